/* Warns when a wire or an instrument drives a pin that the program has made an output. */
#ifndef KIMLAB_LAB_INSTRUMENTS_FIGHTS_H
#define KIMLAB_LAB_INSTRUMENTS_FIGHTS_H

#include "lab/lab.h"

enum { FIGHTS_CHECK_CYCLES = 10000 };

/* Once for a pin, until the bench is cleared. */
void fights_check(Lab *lab);

static inline void fights_watch(Lab *lab)
{
    if (lab_now(lab) - lab->fights_checked_at >= FIGHTS_CHECK_CYCLES) {
        fights_check(lab);
    }
}

#endif
