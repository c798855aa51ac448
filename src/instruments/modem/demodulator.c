#include "instruments/modem/demodulator.h"

#include <math.h>
#include <string.h>

enum { SHORTEST_WINDOW = 8 };

/* For each sample: a coupling capacitor with its corner near 300 Hz, and a peak that is forgotten
 * in a tenth of a second. */
#define COUPLING 0.09
#define PEAK_DECAY 0.999

/* Ratios of power. */
#define CARRIER_SHARE_OF_PEAK 0.02
#define HYSTERESIS 1.15

/* Lets what is left of a tone reach zero, as denormal numbers are slow. */
#define NEGLIGIBLE 1e-12

/* The click with which a tone ends must not pass for a space. The more periods of the shift there
 * are in the window, the less of it is heard, and the weaker a true space may be. */
static double least_space_share(const Tuning *tuning, double window)
{
    double periods = fabs(tuning->mark_hz - tuning->space_hz) * window / DEMODULATOR_RATE_HZ;
    double amplitude = 0.5 / CLAMP(periods, 1, 2.5);
    return amplitude * amplitude;
}

void demodulator_tune(Demodulator *demodulator, const Tuning *tuning)
{
    double window = round(tuning->window_seconds * DEMODULATOR_RATE_HZ);
    window = CLAMP(window, SHORTEST_WINDOW, DEMODULATOR_MAX_WINDOW);
    *demodulator = (Demodulator){
        .window = (size_t)window,
        .squelch_volts = tuning->squelch_volts,
        .space_share = least_space_share(tuning, window),
        .mark = true,
    };
    for (size_t mark = 0; mark < 2; mark++) {
        double angle = 2 * PI * (mark ? tuning->mark_hz : tuning->space_hz) / DEMODULATOR_RATE_HZ;
        demodulator->tones[mark].turn = cexp(I * angle);
        demodulator->tones[mark].turn_in_window = cexp(I * angle * (double)demodulator->window);
    }
}

static double slide(ToneDetector *tone, double newest, double oldest)
{
    tone->sum = tone->sum * tone->turn + newest - oldest * tone->turn_in_window;
    return creal(tone->sum) * creal(tone->sum) + cimag(tone->sum) * cimag(tone->sum);
}

static void decide(Demodulator *demodulator, double space_power, double mark_power)
{
    double power = MAX(space_power, mark_power);
    double squelch = demodulator->squelch_volts * (double)demodulator->window / 2;
    demodulator->peak_power = MAX(power, demodulator->peak_power * PEAK_DECAY) + NEGLIGIBLE;
    if (power < MAX(squelch * squelch, demodulator->peak_power * CARRIER_SHARE_OF_PEAK)) {
        demodulator->carrier_samples = 0;
    } else if (!demodulator_has_carrier(demodulator)) {
        demodulator->carrier_samples++;
    }
    if (!demodulator_has_carrier(demodulator) || mark_power > space_power * HYSTERESIS) {
        demodulator->mark = true;
    } else if (space_power >
               MAX(mark_power * HYSTERESIS, demodulator->peak_power * demodulator->space_share)) {
        demodulator->mark = false;
    }
}

void demodulator_feed(Demodulator *demodulator, double volts)
{
    double newest = volts - demodulator->steady_volts;
    newest = fabs(newest) < NEGLIGIBLE ? 0 : newest;
    demodulator->steady_volts += newest * COUPLING;
    double oldest = demodulator->samples[demodulator->oldest];
    demodulator->samples[demodulator->oldest++] = newest;
    if (demodulator->oldest == demodulator->window) {
        demodulator->oldest = 0;
    }
    decide(demodulator, slide(&demodulator->tones[0], newest, oldest),
           slide(&demodulator->tones[1], newest, oldest));
}

void demodulator_state(Demodulator *demodulator, State *state)
{
    state_enter(state, "demodulator");
    state_reals(state, "space_sum", (double *)&demodulator->tones[0].sum, 2);
    state_reals(state, "mark_sum", (double *)&demodulator->tones[1].sum, 2);
    state_array(state, "samples", demodulator->samples, DEMODULATOR_MAX_WINDOW);
    STATE_BELOW(state, "oldest", demodulator->oldest, DEMODULATOR_MAX_WINDOW);
    state_value(state, "steady", &demodulator->steady_volts);
    state_value(state, "peak_power", &demodulator->peak_power);
    STATE_BELOW(state, "carrier_samples", demodulator->carrier_samples, DEMODULATOR_MAX_WINDOW + 1);
    state_value(state, "mark", &demodulator->mark);
    size_t window = demodulator->window;
    STATE_BELOW(state, "window", window, DEMODULATOR_MAX_WINDOW + 1);
    state_leave(state);

    /* Tuned otherwise, since its recording has gone: it starts from silence. */
    if (window != demodulator->window || demodulator->oldest >= window) {
        memset(demodulator->samples, 0, sizeof demodulator->samples);
        demodulator->tones[0].sum = demodulator->tones[1].sum = 0;
        demodulator->oldest = 0;
    }
}
