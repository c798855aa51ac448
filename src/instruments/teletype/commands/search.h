/* `until tty`: looks for text in what the teletype has printed since the last match. Bit 7 and
 * NULs are ignored. A line end is "\n", as on standard output, unless the text has a CR in it. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_COMMANDS_SEARCH_H
#define KIMLAB_INSTRUMENTS_TELETYPE_COMMANDS_SEARCH_H

#include "instruments/teletype/teletype.h"
#include "lab/lab.h"

enum { SEARCH_MAX_BYTES = 4096 };

typedef struct {
    Teletype *teletype;
    char wanted[SEARCH_MAX_BYTES];
    size_t wanted_size;
    bool as_sent;
    uint64_t position;
    LineFilter filter;
    char latest[2 * SEARCH_MAX_BYTES];
    size_t latest_size;
    char instead[96]; /* For the message, if it never comes. */
} TtySearch;

bool tty_search_start(TtySearch *search, Lab *lab, const char *text, size_t size, Error *error);

/* A WaitCondition. A match is used up. */
bool tty_search_is_met(void *context);

#endif
