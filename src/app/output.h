/* Standard output under `kimlab run`, which the teletype and the commands' results share. */
#ifndef KIMLAB_APP_OUTPUT_H
#define KIMLAB_APP_OUTPUT_H

#include "app/screen_guard.h"
#include "instruments/teletype/teletype.h"

/* Start it zeroed. */
typedef struct {
    TeletypeReader reader;
    LineFilter filter;
    bool in_line;
    bool as_sent; /* For a terminal, which moves its own carriage. */
    ScreenGuard guard;
    unsigned warned_baud;
} Output;

/* Writes what the teletype has printed since the last call. */
void output_follow(Output *output, const Teletype *teletype);

/* A message, on standard error. Where both go to one place, it gets a line of its own. */
void output_say(Output *output, const char *message);

/* The same, and then the unfinished line again, so that the cursor is behind its prompt. */
void output_say_above(Output *output, const Teletype *teletype, const char *message);

/* Makes what is written next start a line. */
void output_end_line(Output *output);

/* At the end of a run: undoes what the program has done to a terminal. */
void output_close(Output *output);

#endif
