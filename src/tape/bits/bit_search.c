#include "tape/bits/bit_search.h"

#include <math.h>

#include "tape/timing.h"

enum {
    POINTS = 256,
    /* The tones drift about 0.4 of a turn apart in this many samples. */
    PITCH_LAG = 4,
    RATE_STEPS = 64,
    PHASE_STEPS = 10,
    PROBE_BITS = 8,
    SETTLING_BITS = 12,
    TRIAL_BITS = 40,
};

static const double SLOWEST = 0.6;
static const double FASTEST = 1.55;
static const double TRIAL_START = 0.4; /* Of the span. */
static const float MIN_PEAK_TO_MEAN = 6;
static const float MIN_PROBE_PRESENCE = 0.3F;
static const float MIN_TRIAL_PRESENCE = 0.5F;
static const float MIN_BALANCE = 0.12F;

static int samples_per_point(TapeFormat format)
{
    return tape_formats[format].search_samples;
}

int bit_search_span(TapeFormat format)
{
    return POINTS * samples_per_point(format);
}

/* The turn of phase over a few samples, which follows the pitch; less its mean, and tapered. */
static void trace_pitch(const Baseband *band, int64_t position, int width,
                        float complex trace[POINTS])
{
    float complex mean = 0;
    for (int point = 0; point < POINTS; point++) {
        float complex sum = 0;
        for (int i = 0; i < width; i++, position++) {
            sum += baseband_at(band, position + PITCH_LAG) * conjf(baseband_at(band, position));
        }
        trace[point] = sum;
        mean += sum / POINTS;
    }
    for (int point = 0; point < POINTS; point++) {
        const float from_middle = 2 * ((float)point + 0.5F) / POINTS - 1;
        trace[point] = (trace[point] - mean) * (1 - from_middle * from_middle);
    }
}

/* Goertzel's recurrence, for all rates at once. */
static void add_spectrum(const float values[POINTS], const float twice_cosine[RATE_STEPS],
                         float power[RATE_STEPS])
{
    float older[RATE_STEPS] = {0};
    float newer[RATE_STEPS] = {0};
    for (int point = 0; point < POINTS; point += 2) {
        for (int step = 0; step < RATE_STEPS; step++) {
            older[step] = values[point] + twice_cosine[step] * newer[step] - older[step];
            newer[step] = values[point + 1] + twice_cosine[step] * older[step] - newer[step];
        }
    }
    for (int step = 0; step < RATE_STEPS; step++) {
        power[step] += older[step] * older[step] + newer[step] * newer[step] -
                       twice_cosine[step] * older[step] * newer[step];
    }
}

static double speed_at(double step)
{
    return SLOWEST + (FASTEST - SLOWEST) * step / (RATE_STEPS - 1);
}

static bool find_period(const Baseband *band, int64_t position, BitShape *shape)
{
    const int width = samples_per_point(shape->format);
    const double nominal = tape_bit_us(shape->format) * 1e-6 * BASEBAND_HZ;
    float complex trace[POINTS];
    trace_pitch(band, position, width, trace);

    float twice_cosine[RATE_STEPS];
    for (int step = 0; step < RATE_STEPS; step++) {
        twice_cosine[step] = 2 * cosf((float)(2 * PI * width * speed_at(step) / nominal));
    }
    float parts[2][POINTS];
    for (int point = 0; point < POINTS; point++) {
        parts[0][point] = crealf(trace[point]);
        parts[1][point] = cimagf(trace[point]);
    }
    float power[RATE_STEPS] = {0};
    add_spectrum(parts[0], twice_cosine, power);
    add_spectrum(parts[1], twice_cosine, power);

    int peak = 1;
    float total = 0;
    for (int step = 1; step < RATE_STEPS - 1; step++) {
        peak = power[step] > power[peak] ? step : peak;
        total += power[step];
    }
    if (!(power[peak] > MIN_PEAK_TO_MEAN * total / RATE_STEPS)) {
        return false;
    }
    const float before = sqrtf(power[peak - 1]);
    const float after = sqrtf(power[peak + 1]);
    const float curve = 2 * sqrtf(power[peak]) - before - after;
    const float offset = curve > 0 ? (after - before) / (2 * curve) : 0;
    shape->period = nominal / speed_at((float)peak + CLAMP(offset, -1, 1));
    return true;
}

static bool find_phase(const Baseband *band, BitShape *shape)
{
    const double first = shape->centre;
    float best = 0;
    for (int step = 0; step < PHASE_STEPS; step++) {
        BitShape probe = *shape;
        const double centre = first + shape->period * step / PHASE_STEPS;
        float presence = 0;
        for (int bit = 0; bit < PROBE_BITS; bit++) {
            probe.centre = centre + bit * probe.period;
            presence += tones_measure_bit(band, &probe).presence / PROBE_BITS;
        }
        if (presence > best) {
            best = presence;
            shape->centre = centre;
        }
    }
    return best > MIN_PROBE_PRESENCE;
}

/* Other writers round the half-waves to their own clocks, which moves each tone by itself. */
static void find_pitch(const Baseband *band, BitShape *shape, Tone tone)
{
    BitShape probe = *shape;
    float best = 0;
    for (int percent = -10; percent <= 10; percent++) {
        probe.trim[tone] = percent / 100.0;
        float power = 0;
        for (int bit = 0; bit < PROBE_BITS; bit++) {
            probe.centre = shape->centre + bit * probe.period;
            power += tones_measure_fixed_third(band, &probe, tone);
        }
        if (power > best) {
            best = power;
            shape->trim[tone] = probe.trim[tone];
        }
    }
}

/* Returns the share of the power that the bits account for, or 0 if they are no characters: those
 * have both kinds of bit and both tones, which a note or a buzz has not. */
static float run_trial(const Baseband *band, BitClock *clock)
{
    for (int bit = 0; bit < SETTLING_BITS; bit++) {
        bit_clock_step(clock, band, +1);
    }
    float presence = 0;
    float share = 0;
    int ones = 0;
    for (int bit = 0; bit < TRIAL_BITS; bit++) {
        ones += bit_clock_step(clock, band, +1).zero_odds < 0;
        presence += clock->sound.presence / TRIAL_BITS;
        share += clock->sound.share / TRIAL_BITS;
    }
    const bool mixed = ones >= TRIAL_BITS / 10 && ones <= TRIAL_BITS * 4 / 5;
    const bool balanced = clock->balance > MIN_BALANCE && clock->balance < 1 - MIN_BALANCE;
    return presence > MIN_TRIAL_PRESENCE && mixed && balanced ? share : 0;
}

/* Returns as run_trial does. */
static float try_format(const Baseband *band, TapeFormat format, int64_t position, BitClock *clock)
{
    BitShape shape = {.format = format,
                      .centre = (double)position + bit_search_span(format) * TRIAL_START,
                      .weight = {1, 1}};
    if (!find_period(band, position, &shape) || !find_phase(band, &shape)) {
        return 0;
    }
    if (format != TAPE_HYPER) {
        find_pitch(band, &shape, TONE_HIGH);
        find_pitch(band, &shape, TONE_LOW);
    }
    bit_clock_start(clock, &shape);
    return run_trial(band, clock);
}

bool bit_search(Baseband *band, TapeFormat format, int64_t position, BitClock *clock)
{
    baseband_reach(band, (double)position + 2 * bit_search_span(TAPE_STANDARD));
    float best = try_format(band, format, position, clock);
    if (best == 0) {
        return false;
    }
    /* One format at the wrong speed can pass for another: 3x has the bit rate of 2x played half as
     * fast again, and one of its tones. So the others are tried on the same stretch. */
    const double middle = clock->shape.centre - clock->shape.period * TRIAL_BITS / 2;
    for (TapeFormat rival = TAPE_STANDARD; rival <= TAPE_HYPER; rival++) {
        for (int part = 1; part <= 2 && rival != format; part++) {
            const double from = middle - bit_search_span(rival) * TRIAL_START * part;
            BitClock other;
            const float share = try_format(band, rival, MAX((int64_t)from, position), &other);
            if (share > best) {
                best = share;
                *clock = other;
            }
        }
    }
    return true;
}
