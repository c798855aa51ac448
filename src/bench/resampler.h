/* Turns a signal's cycle-stamped changes into samples without aliases. Each change is added as a
 * band-limited step, so the cost follows the number of changes and not the clock's megahertz.
 *
 * The response is flat up to a third of the sample rate, and 80 dB down from half of it. */
#ifndef KIMLAB_BENCH_RESAMPLER_H
#define KIMLAB_BENCH_RESAMPLER_H

#include <stddef.h>

#include "sim/cycle.h"

enum { RESAMPLER_TAPS = 32, RESAMPLER_PHASES = 128, RESAMPLER_BLOCK = 512 };

/* Sound, in a file or from the speaker. A 5 V step and its ringing stay below full scale. */
enum { SOUND_RATE_HZ = 48000 };
#define SOUND_FULL_SCALE_VOLTS 6.0

typedef void SampleSink(void *context, const float *samples, size_t count);

typedef struct {
    /* Set these before resampler_start. The rate may also change after resampler_advance. */
    double rate_hz;
    SampleSink *sink;
    void *context;

    /* A step's rise from each sample to the next, for each place between two samples. */
    float steps[RESAMPLER_PHASES + 1][RESAMPLER_TAPS];
    float rises[RESAMPLER_BLOCK + RESAMPLER_TAPS];
    double position; /* Of `now` in `rises`. */
    Cycle now;
    double volts, output, retention;
} Resampler;

/* The samples have no DC: they start at 0, lag by RESAMPLER_TAPS / 2, and are in units of
 * SOUND_FULL_SCALE_VOLTS. What is below `high_pass_hz` is removed. */
void resampler_start(Resampler *resampler, Cycle now, double volts, double high_pass_hz);

void resampler_change(Resampler *resampler, Cycle now, double volts);

/* Gives the sink every sample before `now`. */
void resampler_advance(Resampler *resampler, Cycle now);

#endif
