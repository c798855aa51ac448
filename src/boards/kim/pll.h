/* The tape input: clipper, LM565 and comparator. It turns the audio on `tape.in` into the tone on
 * `pll`, which is 1 for the low tone. */
#ifndef KIMLAB_BOARDS_KIM_PLL_H
#define KIMLAB_BOARDS_KIM_PLL_H

#include "board/clipper.h"

typedef struct {
    Sim *sim;
    Driver driver;
    Listener input;
    Event output_settles;

    Clipper clipper;
    double half_wave_began_at;
    double tone_error_cycles; /* Above zero for the low tone. */
    bool low_tone;
} KimPll;

void kim_pll_init(KimPll *pll, Sim *sim);

/* Without the circuit nothing is heard, and `pll` is high. */
void kim_pll_fit(KimPll *pll, bool is_fitted);

void kim_pll_state(KimPll *pll, State *state);

#endif
