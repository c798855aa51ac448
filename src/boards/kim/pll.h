/* The tape input: clipper, LM565 and comparator. It turns the audio on `tape.in` into the tone on
 * `pll`, which is 1 for the low tone. Level, offset and polarity do not matter.
 *
 * Feed it either the bare edges of a square wave, or samples at most 25 cycles apart. */
#ifndef KIMLAB_BOARDS_KIM_PLL_H
#define KIMLAB_BOARDS_KIM_PLL_H

#include "sim/sim.h"

typedef struct {
    Sim *sim;
    Driver driver;
    Event output_settles;

    Cycle sampled_at;
    double input_volts;
    double offset_volts; /* What the coupling capacitor has charged to. */
    double peak_volts;
    double crossed_at; /* The latest pass through zero, which may yet prove to be noise. */
    double half_wave_began_at;
    bool positive;
    double tone_error_cycles; /* Above zero for the low tone. */
    bool low_tone;
} KimPll;

void kim_pll_init(KimPll *pll, Sim *sim);
void kim_pll_state(KimPll *pll, State *state);

#endif
