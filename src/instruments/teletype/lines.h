/* Turns what a teletype is sent into a host's text: no NULs, and one LF where a line ends. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_LINES_H
#define KIMLAB_INSTRUMENTS_TELETYPE_LINES_H

#include <stdbool.h>
#include <stdint.h>

enum {
    ASCII_BELL = 0x07,
    ASCII_ESCAPE = 0x1B,
    ASCII_RUBOUT = 0x7F,
    ASCII_MASK = 0x7F,
};

/* All zeroes is the start of a line. */
typedef struct {
    bool in_line;
    bool ended_by_cr; /* An LF that follows belongs to the same line end. */
} LineFilter;

/* The character to write for this one, or NUL for none. */
char line_filter_pass(LineFilter *filter, uint8_t byte);

#endif
