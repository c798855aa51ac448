/* Keeps emulated time in step with the host's. Each frame adds the cycles that are due, and running
 * pays them off. No fraction is rounded away, so the rate is as exact as the host's clock. */
#ifndef KIMLAB_UI_SHELL_PACER_H
#define KIMLAB_UI_SHELL_PACER_H

#include <stdbool.h>

#include "sim/cycle.h"

typedef struct {
    double owed_cycles;
    double speed_mhz; /* At which they came to be owed. */
    double refilled_seconds;
    Cycle counted_to;

    double measured_mhz;
    double measured_cycles, measuring_since_seconds;
} Pacer;

void pacer_start(Pacer *pacer, Cycle now, double now_seconds);

/* A speed of 0 owes nothing: for a pause, or for warp, which needs no pace. */
void pacer_refill(Pacer *pacer, double now_seconds, double speed_mhz);

/* What was owed at a high speed is forgiven when slow motion takes over. */
void pacer_heed_speed(Pacer *pacer, double speed_mhz);

/* Call after each slice. */
void pacer_count(Pacer *pacer, Cycle now);

static inline bool pacer_is_behind(const Pacer *pacer)
{
    return pacer->owed_cycles > 0;
}

#endif
