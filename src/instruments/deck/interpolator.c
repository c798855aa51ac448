#include "instruments/deck/interpolator.h"

#include <math.h>

enum { TAPS_BEFORE = INTERPOLATOR_TAPS / 2 - 1 };

/* A mild window, since at 8 kHz the high tone lies only 750 Hz from its image. */
static double weight_at(double distance)
{
    const double across = 2 * distance / INTERPOLATOR_TAPS;
    return distance == 0 ? 1 : sin(PI * distance) / (PI * distance) * (1 - across * across);
}

void interpolator_init(Interpolator *interpolator)
{
    for (int phase = 0; phase <= INTERPOLATOR_PHASES; phase++) {
        for (int tap = 0; tap < INTERPOLATOR_TAPS; tap++) {
            interpolator->weights[phase][tap] =
                (float)weight_at(tap - TAPS_BEFORE - (double)phase / INTERPOLATOR_PHASES);
        }
    }
}

double interpolator_value(const Interpolator *interpolator, Playback *playback, uint64_t at_us)
{
    const double position = (double)at_us * playback->samples_per_cycle;
    const uint64_t index = (uint64_t)position;
    if (index < TAPS_BEFORE) {
        return 0;
    }
    const float *samples = playback_run(playback, index - TAPS_BEFORE);
    const float *weights =
        interpolator->weights[lrint((position - (double)index) * INTERPOLATOR_PHASES)];
    float sum = 0;
    for (int tap = 0; tap < INTERPOLATOR_TAPS; tap++) {
        sum += samples[tap] * weights[tap];
    }
    return sum;
}
