/* A cheap band-pass around the tones, for judging what a channel holds. */
#ifndef KIMLAB_TAPE_AUDIO_TONE_BAND_H
#define KIMLAB_TAPE_AUDIO_TONE_BAND_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    double gain;
    double feedback[2];
} ToneBand;

/* Sums over samples. */
typedef struct {
    size_t count;
    double power;
    double power_squared;
    double input_power; /* With the bass left out. */
} ToneLevels;

ToneBand tone_band_make(uint32_t rate_hz);

/* Filters `count` samples that lie `stride` apart into `band`, and adds them to `levels`. */
void tone_band_filter(const ToneBand *filter, const float *samples, size_t stride, size_t count,
                      float *band, ToneLevels *levels);

bool tone_levels_are_silent(const ToneLevels *levels);

/* The fourth moment of noise, speech and music lies at or a little above 3, that of a tone at 1.5,
 * that of sparse pulses far above. */
double tone_levels_moment(const ToneLevels *levels);

#endif
