/* The lines of the file that `ld65 --dbgfile` writes, as tables by their `id`. */
#ifndef KIMLAB_FORMATS_LD65_RECORDS_H
#define KIMLAB_FORMATS_LD65_RECORDS_H

#include "base/error.h"
#include "formats/span.h"

typedef enum {
    LD65_FILE,
    LD65_LINE,
    LD65_MODULE,
    LD65_SEGMENT,
    LD65_SPAN,
    LD65_SYMBOL,
    LD65_KIND_COUNT,
} Ld65Kind;

#define LD65_NONE UINT32_MAX

/* A record is its fields, as in `id=3,file=0,line=16`. They point into the text that was read. */
typedef struct {
    Span *records[LD65_KIND_COUNT];
    uint32_t counts[LD65_KIND_COUNT];
} Ld65Records;

/* Free the records even on failure. The message begins with `name` and the line. */
bool ld65_records_read(Ld65Records *records, Span text, const char *name, Error *error);
void ld65_records_free(Ld65Records *records);

/* Empty if there is no such record. */
Span ld65_record(const Ld65Records *records, Ld65Kind kind, uint32_t id);

/* Without its quotes; empty if the record has no such field. */
Span ld65_field(Span record, const char *key);
uint32_t ld65_number(Span record, const char *key); /* The first of a list, or LD65_NONE. */

/* Takes the next number off a list such as `39+17`; LD65_NONE at its end. */
uint32_t ld65_take_number(Span *list);

#endif
