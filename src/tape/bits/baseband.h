/* The decoder's front end. It turns audio of any rate into the analytic signal of the band that
 * the tones can lie in, at one fixed rate. Hum and offset fall outside that band.
 *
 * Audio is pulled as it is needed, and the last 80 s are kept, so a reader may look back. */
#ifndef KIMLAB_TAPE_BITS_BASEBAND_H
#define KIMLAB_TAPE_BITS_BASEBAND_H

#include <complex.h>
#include <stdbool.h>

#include "base/macros.h"
#include "tape/source.h"

enum {
    BASEBAND_HZ = 12000,
    BASEBAND_LOW_HZ = 900,
    BASEBAND_HIGH_HZ = 6400,
    BASEBAND_KEPT = 1 << 20,
    /* How far beyond a position that has been reached, or before the oldest, one may read. */
    BASEBAND_MARGIN = 1 << 13,
};

/* Hears every sample once, in order. */
typedef void BasebandListener(void *context, int64_t position, const float complex *samples,
                              size_t count);

typedef struct {
    float complex *kept;
    int64_t made;   /* Past the end of the audio, silence is made. */
    int64_t length; /* INT64_MAX until the end has been seen. */

    BasebandListener *listener;
    void *listener_context;

    TapeSource source;
    float *input;
    int64_t input_start; /* The source's sample number of input[0]. */
    size_t input_count;
    float *taps; /* For each phase, the real parts and then the imaginary. */
    size_t tap_count;
    size_t phase_count;
} Baseband;

void baseband_open(Baseband *band, const TapeSource *source, BasebandListener *listener,
                   void *listener_context);
void baseband_close(Baseband *band);

/* Makes the samples around `position` readable. False if it lies past the end. */
bool baseband_reach(Baseband *band, double position);

/* The earliest position that is still kept. */
double baseband_oldest(const Baseband *band);

static inline float complex baseband_at(const Baseband *band, int64_t position)
{
    return band->kept[(uint64_t)position % BASEBAND_KEPT];
}

static inline float baseband_power(float complex value)
{
    return crealf(value) * crealf(value) + cimagf(value) * cimagf(value);
}

float baseband_mean_power(const Baseband *band, double from, double to);

#endif
