/* How a command lets time pass. Each of these fails if the front end cancels, and in the same way
 * if the debugger stops the machine: the command unwinds, but then counts as done, and
 * script/unfinished.h says what is left. */
#ifndef KIMLAB_SCRIPT_WAIT_H
#define KIMLAB_SCRIPT_WAIT_H

#include "lab/lab.h"

/* Lets time pass, up to the first instruction boundary at or after `until`. False if the
 * debugger stopped the machine first. */
bool lab_advance(Lab *lab, Cycle until);

typedef enum { WAIT_DONE, WAIT_TIMED_OUT, WAIT_CANCELLED } WaitEnd;

typedef struct {
    bool (*is_met)(void *context); /* Asked at the start and after each slice. */
    void *context;
    bool each_instruction; /* Asked after each instruction instead. */
} WaitCondition;

bool lab_wait(Lab *lab, Cycle cycles, Error *error);

/* After a reset. A monitor that chooses its console then needs time to point its vectors back at
 * the keypad, or a program that is started at once would find those of the last run. */
bool lab_wait_for_monitor(Lab *lab, const Board *board, Error *error);

/* Fills in the error only when cancelled. */
WaitEnd lab_wait_until(Lab *lab, WaitCondition condition, Cycle limit_cycles, Error *error);

#endif
