/* Runs a learner's program under watch, and says in a teacher's words how it went astray. */
#ifndef KIMLAB_LESSON_PROGRAM_TRY_H
#define KIMLAB_LESSON_PROGRAM_TRY_H

#include "lab/lab.h"

typedef enum {
    TRY_ENDS,    /* With BRK, or a jump to the monitor. */
    TRY_RETURNS, /* It is called as a subroutine. */
    TRY_GOES_ON, /* It must still be running when the time is up. */
} TryKind;

typedef struct {
    TryKind kind;
    uint16_t address;
    Cycle limit_cycles;
    Mos6502 registers; /* Only A, X, Y and P count. */
} TryPlan;

typedef struct {
    Cycle cycles;
    unsigned call_count, interrupt_count;
    char fault[TRIAL_TEXT_SIZE]; /* A sentence or two; empty if it behaved as its kind should. */

    /* Returning through a stack that was arranged by hand is a known trick, so this counts only
     * once the answer has turned out wrong. It is then the cause. */
    char suspicion[TRIAL_TEXT_SIZE];
} TryOutcome;

/* False if it was cancelled, or the board is no KIM-1. A program that ends is left standing before
 * its BRK. */
bool program_try(Lab *lab, const TryPlan *plan, TryOutcome *outcome, Error *error);

/* For a program that was left running: true, with the fault, if it runs no longer. */
bool program_try_has_died(Lab *lab, TryOutcome *outcome);

#endif
