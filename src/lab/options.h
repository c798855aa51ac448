/* How to start a lab: the command line, once it is parsed. */
#ifndef KIMLAB_LAB_OPTIONS_H
#define KIMLAB_LAB_OPTIONS_H

#include "assembler/options.h"
#include "board/board.h"

#define SPEED_MAX 0.0

typedef struct {
    const BoardOps *board; /* NULL for the first of the catalog. */
    unsigned ram;          /* An index into its `ram_layouts`. */
    const char *rom;       /* FILE or FILE,FILE; NULL for our monitor. */
    Mos65xxProcessor processor;
    const char *setup; /* A replica's name, or NULL. */
    bool bare;
    const char *tty_baud; /* NULL leaves the jumper open. */
    const char *serial;   /* pty, tcp:PORT or NULL. */
    bool watch;
    AsmOptions for_sources;
    double speed; /* In MHz, or SPEED_MAX. */

    const char **items;
    size_t item_count;
    const char **commands;
    size_t command_count;
} Options;

#define SPEED_ADVICE "max, or MHz up to 1000, or a rate such as 50kHz or 1Hz"
bool options_parse_speed(const char *text, double *speed);

#endif
