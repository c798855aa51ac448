/* The cycles that something has taken note of, so that a replay gives it only those that it lacks.
 * `Coverage coverage = {0}` has none. */
#ifndef KIMLAB_HISTORY_COVERAGE_H
#define KIMLAB_HISTORY_COVERAGE_H

#include "sim/sim.h"

typedef struct {
    Cycle start, end; /* `end` is not part of it. */
} CycleSpan;

typedef struct {
    CycleSpan *spans; /* In order of time. */
    size_t count, capacity;
} Coverage;

/* Adds the cycles of one instruction. False if they were there already. What is no replay is always
 * new, and voids the later cycles: those were of a future that has been discarded. */
bool coverage_claim(Coverage *coverage, CycleSpan span, bool is_replay);

/* Leaves it empty. */
void coverage_free(Coverage *coverage);

#endif
