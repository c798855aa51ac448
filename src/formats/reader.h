/* Inside src/formats: what the readers of the single formats share. */
#ifndef KIMLAB_FORMATS_READER_H
#define KIMLAB_FORMATS_READER_H

#include "formats/formats.h"
#include "formats/span.h"

typedef struct {
    const char *name;
    ProgramFile *file;
    Error *error;
    size_t line; /* From 1; 0 where there are no lines. */
    size_t warning_count;
    bool is_given_address; /* By the user. */
    bool has_addresses;    /* Of its own. */
    bool has_overwritten;
} Reader;

/* Both put the file and the line in front. */
void reader_error(Reader *reader, const char *format, ...) PRINTF_LIKE(2, 3);
void reader_warn(Reader *reader, const char *format, ...) PRINTF_LIKE(2, 3);

#define READER_FAIL(reader, ...) (reader_error(reader, __VA_ARGS__), false)

/* Fails past FFFF, and warns when an earlier byte is changed. */
bool reader_store(Reader *reader, uint64_t address, const uint8_t *bytes, size_t size);

/* Takes the next line off `text`, and counts it. */
bool reader_next_line(Reader *reader, Span *text, Span *line);

/* Text without checksums. Recognising is generous, so that reading can name the damage. */
bool keystrokes_recognise(Span text);
bool keystrokes_read(Reader *reader, Span text);
bool dump_recognise(Span text, Format *format); /* FORMAT_DUMP or FORMAT_BYTE_LIST */
bool dump_read(Reader *reader, Span text);

bool mame_kim_recognise(const uint8_t *bytes, size_t size);
bool mame_kim_read(Reader *reader, const uint8_t *bytes, size_t size);
bool mame_kim_write(const Image *image, uint8_t tape_id, Buffer *out, Error *error);

#endif
