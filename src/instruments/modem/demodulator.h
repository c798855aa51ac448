/* Turns two tones into a logic level. It measures each tone over the last moments, as a sliding
 * term of a Fourier transform, and the stronger one wins. Without a carrier it rests at mark. */
#ifndef KIMLAB_INSTRUMENTS_MODEM_DEMODULATOR_H
#define KIMLAB_INSTRUMENTS_MODEM_DEMODULATOR_H

#include <complex.h>

#include "sim/cycle.h"
#include "sim/state.h"

enum {
    DEMODULATOR_STEP_CYCLES = 50,
    DEMODULATOR_RATE_HZ = CYCLES_PER_SECOND / DEMODULATOR_STEP_CYCLES,
    DEMODULATOR_MAX_WINDOW = 200,
};

typedef struct {
    double mark_hz, space_hz, baud;
    double window_seconds; /* A longer one bears more noise, a shorter one faster keying. */
    double squelch_volts;  /* A weaker tone is no carrier. */
} Tuning;

typedef struct {
    double complex turn, turn_in_window, sum;
} ToneDetector;

typedef struct {
    ToneDetector tones[2]; /* Space, then mark. */
    size_t window;
    double squelch_volts;
    double space_share; /* Of the peak's power, which a space must reach. */

    double samples[DEMODULATOR_MAX_WINDOW];
    size_t oldest;
    double steady_volts;
    double peak_power;
    size_t carrier_samples;
    bool mark;
} Demodulator;

void demodulator_tune(Demodulator *demodulator, const Tuning *tuning);

/* Once every DEMODULATOR_STEP_CYCLES. The result is in `mark`. */
void demodulator_feed(Demodulator *demodulator, double volts);

static inline bool demodulator_has_carrier(const Demodulator *demodulator)
{
    return demodulator->carrier_samples >= demodulator->window;
}

void demodulator_state(Demodulator *demodulator, State *state);

#endif
