/* Inside src/formats: paper tape, Intel hex and S-records are all a mark followed by hex pairs,
 * with a count in front and a checksum behind. records.c finds and checks such records among
 * whatever else the text holds; a RecordSyntax says what they mean. */
#ifndef KIMLAB_FORMATS_RECORDS_H
#define KIMLAB_FORMATS_RECORDS_H

#include "formats/reader.h"

enum { RECORD_MAX_BYTES = 255 + 5 };

typedef struct {
    char type;                       /* The digit after an S-record's mark. */
    uint8_t bytes[RECORD_MAX_BYTES]; /* From the count to the checksum. */
    size_t size;
    size_t digit_count; /* Less than two a byte if the record breaks off. */
    Span rest;          /* What follows the last digit taken. */
} Record;

typedef struct RecordSyntax RecordSyntax;

/* One file may hold several tapes, each closed by an end record. */
typedef struct {
    Reader *reader;
    const RecordSyntax *syntax;
    size_t open_count; /* Data records since the last end record. */
    uint32_t base_address;
    size_t base_line;
} RecordRun;

struct RecordSyntax {
    Format format;
    const char *marks;
    bool has_type_digit;
    size_t uncounted_bytes;
    size_t checksum_bytes;

    /* From the sum of all bytes before the checksum. */
    uint32_t (*checksum)(uint32_t sum);

    /* Sees every record first, whole or not, since end records are written in many ways.
     * True if it was one. */
    bool (*take_end)(RecordRun *run, const Record *record);

    /* Any other record, whole and checked. */
    bool (*take)(RecordRun *run, const Record *record);

    void (*write)(const Image *image, Buffer *out);
};

extern const RecordSyntax PAPER_TAPE_SYNTAX;
extern const RecordSyntax INTEL_HEX_SYNTAX;
extern const RecordSyntax S_RECORD_SYNTAX;

/* How much of a text speaks for a syntax, in characters. */
typedef struct {
    size_t sound_size;
    size_t damaged_size;
} RecordEvidence;

RecordEvidence records_weigh(const RecordSyntax *syntax, Span text);
bool records_read(const RecordSyntax *syntax, Reader *reader, Span text);

/* High byte first. */
uint32_t record_field(const Record *record, size_t offset, size_t size);

/* Whether it stops early at the end of its line, and not at some wrong character. */
bool record_is_cut_off(const Record *record);

bool record_store(RecordRun *run, uint64_t address, const uint8_t *bytes, size_t size);

/* Writes `start`, the bytes, their checksum and a line end. */
void record_write(const RecordSyntax *syntax, const char *start, const uint8_t *head,
                  size_t head_size, const uint8_t *data, size_t data_size, Buffer *out);

#endif
