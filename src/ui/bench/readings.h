/* The bench as an eye follows it: what changes too fast to see is averaged, or held for a moment.
 * All zeroes will do to begin with. */
#ifndef KIMLAB_UI_BENCH_READINGS_H
#define KIMLAB_UI_BENCH_READINGS_H

#include "ui/pane.h"

typedef struct {
    SignalMask switching; /* Logic signals that have changed in each of the last few frames. */

    /* Renewed a few times a second. */
    double volts[SIGNALS_MAX];
    SignalMask held_levels;

    SignalMask stirred_before[2];
    Cycle looked_at;
    double renewed_at_seconds;
} Readings;

void readings_update(Readings *readings, Lab *lab, double seconds);

/* 1 for high, 0 for low, and between them for a signal that is switching. */
float readings_glow(const Readings *readings, const Signals *signals, SignalId signal);

#endif
