/* Inside src/formats: one line of a dump, an assembler listing or a list of bytes. */
#ifndef KIMLAB_FORMATS_DUMP_LINE_H
#define KIMLAB_FORMATS_DUMP_LINE_H

#include "formats/span.h"

typedef struct {
    bool has_address;
    bool address_is_marked; /* By ':', '$' or "0x", and so not a year or a part number. */
    uint32_t address;
    size_t address_digits;
    Span data; /* Nothing but bytes and what separates them. */
    size_t byte_count;
    Span fault; /* From the first word that is neither a byte nor a remark; empty if none. */
    Span rest;  /* All that follows the bytes, unless it is their text column. */
    bool has_text_column;
    bool has_one_digit_byte;
} DumpLine;

/* With `allows_one_digit`, a byte or an address may have just one, in a row with a colon. */
DumpLine dump_line_parse(Span text, bool allows_one_digit);

typedef enum {
    TEXT_COLUMN_AGREES, /* Or there is none. */
    TEXT_COLUMN_DIFFERS,
    TEXT_COLUMN_IS_SHUFFLED,
} TextColumnVerdict;

/* Whether what follows the bytes is nearly, but not quite, the same bytes as characters. */
TextColumnVerdict dump_line_check_text(const DumpLine *line);

/* Takes the next byte off a line's `data`. */
bool dump_line_next_byte(Span *data, uint8_t *byte);

typedef enum {
    DUMP_LIKENESS_NONE,
    DUMP_LIKENESS_WORDY, /* Mostly bytes, but with a word among them, as in BASIC's DATA lines. */
    DUMP_LIKENESS_CLOSE,
} DumpLikeness;

/* How much a line with a fault looks like a mistyped row, and not like prose. */
DumpLikeness dump_line_likeness(Span line);

/* Whether the first word of `text` could be a mistyped byte. */
bool dump_line_starts_like_byte(Span text);

#endif
