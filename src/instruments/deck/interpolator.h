/* Finds the sound between the samples of a file, with a windowed sinc. A curve through the nearest
 * samples is not enough for the PLL where a wave of the high tone has only two or three. */
#ifndef KIMLAB_INSTRUMENTS_DECK_INTERPOLATOR_H
#define KIMLAB_INSTRUMENTS_DECK_INTERPOLATOR_H

#include "bench/playback.h"

enum { INTERPOLATOR_TAPS = PLAYBACK_RUN, INTERPOLATOR_PHASES = 64 };

typedef struct {
    float weights[INTERPOLATOR_PHASES + 1][INTERPOLATOR_TAPS];
} Interpolator;

void interpolator_init(Interpolator *interpolator);
double interpolator_value(const Interpolator *interpolator, Playback *playback, uint64_t at_us);

#endif
