/* Inside src/formats: the ways in which assemblers, monitors and magazines lay out their rows. */
#ifndef KIMLAB_FORMATS_LISTING_H
#define KIMLAB_FORMATS_LISTING_H

#include "formats/dump_line.h"

/* What only the whole text can tell. */
typedef struct {
    bool numbers_lines_first; /* "0003  0200  A2 00  LDX #0", as by MOS Technology's assembler. */
    bool numbers_lines_later; /* "0200 A200   5  ldx #0", as by crasm. */
    bool has_columns;
    bool is_for_woz_monitor; /* Where a byte may have one digit, and an address too. */
    bool allows_one_digit;   /* The same, or else no byte is padded. */
    bool pads_bytes;         /* Some byte is written with a leading zero. */
} ListingLayout;

ListingLayout listing_survey(Span text);

/* What the text is, if it is a listing that leaves bytes out; otherwise NULL. */
const char *listing_incomplete_kind(Span text);

/* Takes the leftmost column off `line`. */
Span listing_next_column(const ListingLayout *layout, Span *line);

/* Takes the line number off `column`, and parses the rest. */
DumpLine listing_parse(const ListingLayout *layout, Span *column);

/* Takes the Woz monitor's "0200R" off the end of `line`. */
bool listing_take_run_command(Span *line, uint32_t *address);

/* 64tass's "; ...repeated 17 times (272 bytes)..." gives 272, and any other line 0. */
uint32_t listing_repeated_bytes(Span line);

#endif
