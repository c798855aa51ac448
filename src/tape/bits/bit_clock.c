#include "tape/bits/bit_clock.h"

#include <math.h>
#include <stdlib.h>

#include "tape/timing.h"

/* Standard deviations of what may change from one bit to the next. A larger one follows that change
 * sooner, but lets hiss move the clock further, so that it coasts less well through a dropout. */
static const double JITTER_BITS = 0.007;                /* Scrape, and an uneven writer. */
static const double SPEED_DRIFT_PER_ROOT_SECOND = 0.03; /* Wow and flutter. */
static const double TRIM_DRIFT = 1e-4;                  /* One tone's pitch against the speed. */

/* Standard deviations of what the search hands over. Larger ones forgive a poor first guess;
 * smaller ones keep the first noisy bits from spoiling a good one. */
static const double START_TIME_BITS = 0.05;
static const double START_PITCH_SHARE = 0.01;

/* Standard deviations that even a clean measurement has. Smaller ones make the clock quicker on a
 * clean tape, but then it chases the errors that depend on the pattern of the bits. */
static const double LATENESS_FLOOR_BITS = 0.015;
static const double SHARPNESS_FLOOR = 0.002;

/* The variance that noise as strong as the signal adds to a lateness, in bits squared. Less trusts
 * noisy bits and slips in hiss; more lags behind flutter on a hissing tape. */
static const double HYPER_LATENESS_VARIANCE = 0.012;
static const double SLOW_LATENESS_VARIANCE = 0.02;
/* Even silence counts as this much signal to noise. More lets a dropout steer the clock. */
static const double LEAST_SIGNAL_TO_NOISE = 0.01;

/* Wider limits take in odder writers and players, but let the clock wander off in noise, or lock
 * on to another format. */
static const double MAX_CORRECTION_BITS = 0.25;
static const double MAX_TRIM = 0.15;
static const double SLOWEST = 0.5;
static const double FASTEST = 1.7;
/* Less suits a duller head, but then one steady tone can pass for bits. */
static const float MIN_BALANCE = 0.1F;

/* The weight of the latest bit in each running mean. More follows a change of level, treble or hiss
 * sooner; less gives steadier odds. */
static const float BALANCE_PACE = 0.03F;
static const float SCATTER_PACE = 0.01F;
static const float NOISE_PACE_PER_SAMPLE = 0.01F;
static const float MAX_NOISE_PACE = 0.5F;

/* The mean noise is held within these multiples of the latest bit's. Closer to 1, a click is met
 * and forgotten sooner, but the odds share in the scatter of a single bit. */
static const float MAX_NOISE_LAG = 2.5F;
static const float MIN_NOISE_LAG = 0.7F;

/* How far one miss, and all together, may lower the odds. Higher limits are safer under a whistle
 * or an echo, but make the bits after a fault seem doubtful for longer. */
static const float MAX_MISS = 6;
static const float MAX_SCATTER = 3;

/* A run ends when presence has stayed under the threshold by this much in sum. A lower threshold or
 * a higher limit coasts through longer dropouts, but also on past a splice or a record's end. */
static const float PRESENCE_THRESHOLD = 0.3F;
static const float ABSENCE_LIMIT = 12;

static double square(double value)
{
    return value * value;
}

void bit_clock_start(BitClock *clock, const BitShape *shape)
{
    *clock = (BitClock){
        .shape = *shape,
        .balance = shape->weight[TONE_HIGH] / (shape->weight[TONE_HIGH] + shape->weight[TONE_LOW]),
        .scatter = 1,
    };
    clock->covariance[CLOCK_TIME][CLOCK_TIME] = square(START_TIME_BITS);
    clock->covariance[CLOCK_PERIOD][CLOCK_PERIOD] = square(START_PITCH_SHARE);
    for (int tone = 0; tone < TONE_COUNT; tone++) {
        clock->covariance[CLOCK_TRIM + tone][CLOCK_TRIM + tone] = square(START_PITCH_SHARE);
    }
}

static void predict(BitClock *clock, int direction)
{
    double(*covariance)[CLOCK_STATES] = clock->covariance;
    clock->shape.centre += direction * clock->shape.period;
    for (int i = 0; i < CLOCK_STATES; i++) {
        covariance[CLOCK_TIME][i] += direction * covariance[CLOCK_PERIOD][i];
    }
    for (int i = 0; i < CLOCK_STATES; i++) {
        covariance[i][CLOCK_TIME] += direction * covariance[i][CLOCK_PERIOD];
    }
    covariance[CLOCK_TIME][CLOCK_TIME] += square(JITTER_BITS);
    covariance[CLOCK_PERIOD][CLOCK_PERIOD] +=
        square(SPEED_DRIFT_PER_ROOT_SECOND) * clock->shape.period / BASEBAND_HZ;
    for (int tone = 0; tone < TONE_COUNT && clock->shape.format != TAPE_HYPER; tone++) {
        covariance[CLOCK_TRIM + tone][CLOCK_TRIM + tone] += square(TRIM_DRIFT);
    }
}

/* Takes in one measurement of the errors' sum, each weighted by `sensitivity`. */
static void observe(BitClock *clock, const double sensitivity[CLOCK_STATES], double measured,
                    double variance, double errors[CLOCK_STATES])
{
    double spread[CLOCK_STATES] = {0};
    for (int i = 0; i < CLOCK_STATES; i++) {
        for (int k = 0; k < CLOCK_STATES; k++) {
            spread[i] += clock->covariance[i][k] * sensitivity[k];
        }
        variance += sensitivity[i] * spread[i];
        measured -= sensitivity[i] * errors[i];
    }
    const double trust = 1 / variance;
    for (int i = 0; i < CLOCK_STATES; i++) {
        errors[i] += spread[i] * measured * trust;
        for (int k = 0; k < CLOCK_STATES; k++) {
            clock->covariance[i][k] -= spread[i] * spread[k] * trust;
        }
    }
}

static void correct(BitClock *clock, const BitSound *sound, double signal_to_noise)
{
    BitShape *shape = &clock->shape;
    const bool hyper = shape->format == TAPE_HYPER;
    const double doubt =
        1 / (signal_to_noise * square(shape->weight[TONE_HIGH] * shape->weight[TONE_LOW]) +
             LEAST_SIGNAL_TO_NOISE);
    double errors[CLOCK_STATES] = {0};

    double by_pitch[CLOCK_STATES] = {[CLOCK_PERIOD] = -1};
    if (sound->measured_tone != TONE_COUNT) {
        by_pitch[CLOCK_TRIM + sound->measured_tone] = 1;
    }
    observe(clock, by_pitch, sound->sharpness,
            doubt / square(sound->sharpness_radians) + square(SHARPNESS_FLOOR), errors);
    observe(clock, (double[CLOCK_STATES]){[CLOCK_TIME] = 1}, sound->lateness,
            doubt * (hyper ? HYPER_LATENESS_VARIANCE : SLOW_LATENESS_VARIANCE) +
                square(LATENESS_FLOOR_BITS),
            errors);

    const double nominal = tape_bit_us(shape->format) * 1e-6 * BASEBAND_HZ;
    shape->centre +=
        CLAMP(errors[CLOCK_TIME], -MAX_CORRECTION_BITS, MAX_CORRECTION_BITS) * shape->period;
    shape->period =
        CLAMP(shape->period * (1 + errors[CLOCK_PERIOD]), nominal / FASTEST, nominal / SLOWEST);
    for (int tone = 0; tone < TONE_COUNT; tone++) {
        shape->trim[tone] =
            CLAMP(shape->trim[tone] + errors[CLOCK_TRIM + tone], -MAX_TRIM, MAX_TRIM);
    }
}

/* A dull head or a dropout weakens the high tone more than the low. */
static void follow_balance(BitClock *clock, const BitSound *sound)
{
    const float total = sound->amplitude[TONE_HIGH] + sound->amplitude[TONE_LOW];
    if (total > 0 && sound->presence > PRESENCE_THRESHOLD) {
        const float pace = MAX(1 / (float)(clock->bits_read + 2), BALANCE_PACE);
        clock->balance += pace * (sound->amplitude[TONE_HIGH] / total - clock->balance);
    }
    const float high = CLAMP(clock->balance, MIN_BALANCE, 1 - MIN_BALANCE);
    const float scale = sqrtf(2 / (high * high + (1 - high) * (1 - high)));
    clock->shape.weight[TONE_HIGH] = high * scale;
    clock->shape.weight[TONE_LOW] = (1 - high) * scale;
}

SoftBit bit_clock_step(BitClock *clock, const Baseband *band, int direction)
{
    predict(clock, direction);
    const BitSound sound = tones_measure_bit(band, &clock->shape);
    const bool hyper = clock->shape.format == TAPE_HYPER;

    /* A short bit says little about the noise, so that is averaged. But a click counts at once,
     * and is forgotten at once. */
    const float pace =
        clock->bits_read == 0
            ? 1
            : MIN((float)clock->shape.period * NOISE_PACE_PER_SAMPLE, MAX_NOISE_PACE);
    clock->noise += pace * (sound.noise - clock->noise);
    clock->noise = MIN(clock->noise, MAX_NOISE_LAG * sound.noise);
    const float noise = MAX(clock->noise, sound.noise * MIN_NOISE_LAG);

    /* Noise alone gives a level too, and a Hypertape bit is matched over more thirds. */
    const float signal = MAX(sound.level * sound.level - noise * (hyper ? 0.4F : 0.8F), 0);
    const float level = sqrtf(signal);

    /* The noise at the tones can exceed the band's average; the decisions' scatter shows it. */
    const float variance = noise * (hyper ? 0.33F : 1);
    const float miss = fabsf(sound.zeroness) - level;
    clock->scatter += SCATTER_PACE * (MIN(miss * miss / variance, MAX_MISS) - clock->scatter);
    const float log_odds =
        2 * level * sound.zeroness / (variance * CLAMP(clock->scatter, 1, MAX_SCATTER));

    correct(clock, &sound, signal / noise);
    follow_balance(clock, &sound);
    clock->sound = sound;
    clock->bits_read++;
    return soft_bit_make(clock->shape.centre, log_odds, sound.power, sound.share);
}

/* Adds bits to `run` until the signal is lost, leaving out those after the last clear ones. */
static void follow(BitClock clock, Baseband *band, int direction, double earliest, SoftBits *run)
{
    size_t keep = run->count;
    float absence = 0;
    while (absence < ABSENCE_LIMIT) {
        const double next = clock.shape.centre + direction * clock.shape.period;
        if (next < earliest || !baseband_reach(band, next)) {
            break;
        }
        soft_bits_add(run, bit_clock_step(&clock, band, direction));
        absence = MAX(absence + PRESENCE_THRESHOLD - clock.sound.presence, 0);
        keep = absence == 0 ? run->count : keep;
    }
    run->count = keep;
}

double bit_clock_read_run(const BitClock *clock, Baseband *band, double earliest,
                          Passages *passages)
{
    BitClock turned = *clock;
    turned.shape.centre += turned.shape.period;
    SoftBits before = {0};
    follow(turned, band, -1, MAX(earliest, baseband_oldest(band)), &before);

    const double start = before.count ? before.bits[before.count - 1].at : turned.shape.centre;
    SoftBits *run =
        passages_resume(passages, band, clock->shape.format, start, turned.shape.period);
    while (before.count > 0) {
        soft_bits_add(run, before.bits[--before.count]);
    }
    free(before.bits);
    follow(*clock, band, +1, 0, run);
    const double last = run->count ? run->bits[run->count - 1].at : 0;
    return MAX(last, clock->shape.centre) + clock->shape.period / 2;
}
