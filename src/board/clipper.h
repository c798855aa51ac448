/* The first stage of a tape input: a coupling capacitor and a comparator, which square the audio on
 * `tape.in`. Level, offset and polarity do not matter.
 *
 * Feed it either the bare edges of a square wave, or samples at most 25 cycles apart. */
#ifndef KIMLAB_BOARD_CLIPPER_H
#define KIMLAB_BOARD_CLIPPER_H

#include "sim/sim.h"

/* All zeroes is one that has heard nothing. */
typedef struct {
    Cycle sampled_at;
    double input_volts;
    double offset_volts; /* What the coupling capacitor has charged to. */
    double peak_volts;
    double crossed_at; /* The latest pass through zero, which may yet prove to be noise. */
    bool positive;
} Clipper;

/* For each change of `tape.in`. True if `positive` has changed. */
bool clipper_hear(Clipper *clipper, const Sim *sim);

void clipper_state(Clipper *clipper, State *state);

#endif
