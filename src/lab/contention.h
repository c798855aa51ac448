/* Warns when a wire or an instrument drives a pin that the program has made an output. */
#ifndef KIMLAB_LAB_CONTENTION_H
#define KIMLAB_LAB_CONTENTION_H

#include "lab/lab.h"

enum { CONTENTION_CHECK_CYCLES = 10000 };

/* Once for a pin, until the bench is cleared. */
void contention_check(Lab *lab);

static inline void contention_watch(Lab *lab)
{
    if (lab_now(lab) - lab->contention_checked_at >= CONTENTION_CHECK_CYCLES) {
        contention_check(lab);
    }
}

#endif
