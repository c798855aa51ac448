#include "ui/sound/bell.h"

#include <math.h>

#include "bench/resampler.h"

#define PITCH_HZ 1900.0
#define OVERTONE_RATIO 2.76 /* Of a small struck gong. */
#define DECAY_SECONDS 0.09
#define LOUDNESS 0.3

enum { RING_SAMPLES = SOUND_RATE_HZ * 6 / 10 };

void bell_follow(Bell *bell, const Teletype *teletype, bool muffled)
{
    for (uint8_t byte = 0; teletype_read(teletype, &bell->reader, &byte);) {
        if ((byte & ASCII_MASK) == ASCII_BELL && !muffled) {
            bell->samples_left = RING_SAMPLES;
        }
    }
}

void bell_mix(Bell *bell, float gain, float *samples, size_t count)
{
    for (size_t i = 0; i < count && bell->samples_left > 0; i++) {
        const double seconds = (double)(RING_SAMPLES - bell->samples_left--) / SOUND_RATE_HZ;
        const double phase = 2 * PI * PITCH_HZ * seconds;
        const double strength = exp(-seconds / DECAY_SECONDS);
        const double tone = strength * (sin(phase) + strength * sin(OVERTONE_RATIO * phase) / 2);
        samples[i] = (float)CLAMP(samples[i] + gain * LOUDNESS * tone, -1.0, 1.0);
    }
}
