/* Finds the escape sequences of ECMA-48 in a program's output, for the screens and for the host's
 * terminal alike. An ESC that begins no known sequence is dropped alone, since programs use it as
 * a key and the board echoes it. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_ESCAPE_H
#define KIMLAB_INSTRUMENTS_TELETYPE_ESCAPE_H

#include <stdbool.h>
#include <stdint.h>

enum { ESCAPE_MAX_PARAMETERS = 16 };

typedef enum {
    ESCAPE_TEXT,      /* The character belongs to no sequence. */
    ESCAPE_SWALLOWED, /* It belongs to one that is unfinished, or that nothing obeys. */
    ESCAPE_SHORT,     /* It ends a sequence of two characters, such as ESC 7. */
    ESCAPE_CONTROL,   /* It ends ESC [ and `parameters`. */
    ESCAPE_HIDES_CURSOR,
    ESCAPE_SHOWS_CURSOR,
} EscapeResult;

typedef enum {
    ESCAPE_OUTSIDE,
    ESCAPE_BEGUN,
    ESCAPE_IN_CONTROL,
    ESCAPE_IN_DESIGNATION, /* ESC ( B and its like. */
    ESCAPE_IN_STRING,      /* OSC, DCS, SOS, PM or APC. */
} EscapeStage;

/* All zeroes is the start of a text. */
typedef struct {
    bool only_controls; /* Set by the owner: ESC before anything but [ is a key's echo. */
    EscapeStage stage;
    unsigned parameters[ESCAPE_MAX_PARAMETERS]; /* 0 where one is left out. */
    unsigned last_parameter;
    unsigned length;
    bool is_private; /* It begins with a question mark. */
    bool is_unusual; /* It has other marks, or too many parameters. */
} EscapeParser;

EscapeResult escape_take(EscapeParser *parser, uint8_t character);

#endif
