#include "tape/bits/tones.h"

#include <math.h>

#include "tape/timing.h"

/* Keeps digital silence from dividing by zero; far below the step of 24-bit audio. */
static const float TINY = 1e-18F;

typedef struct {
    const Baseband *band;
    double start;
    double third;
    float radians[TONE_COUNT]; /* For each sample. */
    float complex step[TONE_COUNT];
} Matcher;

static float complex turn(float radians)
{
    return cosf(radians) + sinf(radians) * I;
}

static float magnitude(float complex value)
{
    return sqrtf(baseband_power(value));
}

static Matcher make_matcher(const Baseband *band, const BitShape *shape)
{
    const int half_waves[TONE_COUNT] = {tape_high_half_waves(shape->format),
                                        tape_low_half_waves(shape->format)};
    Matcher matcher = {
        .band = band, .start = shape->centre - shape->period / 2, .third = shape->period / 3};
    for (int tone = 0; tone < TONE_COUNT; tone++) {
        matcher.radians[tone] =
            (float)(PI * half_waves[tone] * (1 + shape->trim[tone]) / matcher.third);
        matcher.step[tone] = turn(matcher.radians[tone]);
    }
    return matcher;
}

/* The tone's amplitude over one third that begins `thirds` after the start of the bit, and its
 * phase at that beginning. Samples at the ends count by the share that lies inside. */
static float complex match(const Matcher *matcher, Tone tone, double thirds)
{
    const double from = matcher->start + thirds * matcher->third;
    const double to = from + matcher->third;
    const int64_t first = (int64_t)floor(from + 0.5);
    const int64_t last = (int64_t)floor(to + 0.5);
    const float complex step = matcher->step[tone];
    float complex sum = baseband_at(matcher->band, first) * (float)((double)first + 0.5 - from);
    for (int64_t i = first + 1; i < last; i++) {
        sum = sum * step + baseband_at(matcher->band, i);
    }
    sum = sum * step + baseband_at(matcher->band, last) * (float)(to + 0.5 - (double)last);
    return sum * turn(matcher->radians[tone] * (float)(from - (double)last)) /
           (float)matcher->third;
}

/* How many independent noise values the band holds in a third. */
static float noise_dimensions(const Matcher *matcher)
{
    return (float)matcher->third * (BASEBAND_HIGH_HZ - BASEBAND_LOW_HZ) / BASEBAND_HZ;
}

/* A match that straddles the border between two bits holds as much of one tone as of the other
 * when the clock is right. */
static float lateness_at_border(const Matcher *matcher, const BitShape *shape, double border)
{
    const float beat =
        (matcher->radians[TONE_HIGH] - matcher->radians[TONE_LOW]) * (float)matcher->third;
    const float complex leak = (turn(beat / 2) - 1) / (beat * I);
    const float *weight = shape->weight;
    const float high = magnitude(match(matcher, TONE_HIGH, border - 0.5)) /
                       magnitude(weight[TONE_HIGH] / 2 + weight[TONE_LOW] * leak);
    const float low = magnitude(match(matcher, TONE_LOW, border - 0.5)) /
                      magnitude(weight[TONE_LOW] / 2 + weight[TONE_HIGH] * leak);
    const float slope_per_bit = 9;
    return (low - high) / (low + high + TINY) / slope_per_bit;
}

/* In the slower formats a third is long enough to tell the tones apart. The middle third carries
 * on the tone of one neighbour without a break, so it is matched in that neighbour's phase. */
static BitSound measure_slow_bit(const Matcher *matcher, const BitShape *shape)
{
    const float third = (float)matcher->third;
    const float complex high_turn = turn(-matcher->radians[TONE_HIGH] * third);
    const float complex low_turn = turn(-matcher->radians[TONE_LOW] * third);
    const float complex first = match(matcher, TONE_HIGH, 0);
    const float complex middle_high = match(matcher, TONE_HIGH, 1) * high_turn;
    const float complex middle_low = match(matcher, TONE_LOW, 1);
    const float complex last = match(matcher, TONE_LOW, 2) * low_turn;
    const float high = shape->weight[TONE_HIGH];
    const float low = shape->weight[TONE_LOW];

    BitSound sound = {.amplitude = {magnitude(first), magnitude(last)}};
    sound.level = (high * sound.amplitude[TONE_HIGH] + low * sound.amplitude[TONE_LOW]) / 2;
    sound.zeroness = high * (magnitude(first + middle_high) - sound.amplitude[TONE_HIGH]) -
                     low * (magnitude(middle_low + last) - sound.amplitude[TONE_LOW]) -
                     sound.level * (high * high - low * low) / 2;
    const bool zero = sound.zeroness > 0;

    const float fitting = baseband_power(first) + baseband_power(last);
    const float misplaced =
        baseband_power(match(matcher, TONE_LOW, 0)) + baseband_power(match(matcher, TONE_HIGH, 2));
    sound.presence = (fitting - misplaced) / (fitting + misplaced + TINY);
    sound.power = baseband_mean_power(matcher->band, matcher->start, matcher->start + 3 * third);
    const float explained = (fitting + baseband_power(zero ? middle_high : middle_low)) / 3;
    sound.noise = MAX(sound.power - explained, 0) / (noise_dimensions(matcher) - 1) + TINY;

    sound.lateness =
        (lateness_at_border(matcher, shape, 0) + lateness_at_border(matcher, shape, 3)) / 2;
    sound.measured_tone = zero ? TONE_HIGH : TONE_LOW;
    sound.sharpness_radians = matcher->radians[sound.measured_tone] * third;
    sound.sharpness = cargf(zero ? middle_high * conjf(first) : last * conjf(middle_low)) /
                      sound.sharpness_radians;
    return sound;
}

/* A Hypertape third is too short to tell the tones apart in noise. But a 0 has eight half-waves
 * and a 1 has seven, so a 1 turns over all that follows. The bit is therefore matched as a whole,
 * together with the third before and the third after it. */
static BitSound measure_hyper_bit(const Matcher *matcher, const BitShape *shape)
{
    const float high = shape->weight[TONE_HIGH];
    const float low = shape->weight[TONE_LOW];
    const float complex previous = match(matcher, TONE_LOW, -1);
    const float complex first = match(matcher, TONE_HIGH, 0);
    const float complex last = match(matcher, TONE_LOW, 2);
    const float complex next = match(matcher, TONE_HIGH, 3);
    const float complex opening = low * previous + high * first;
    const float complex closing = low * last + high * next;
    const float as_zero = magnitude(opening - high * match(matcher, TONE_HIGH, 1) + closing);
    const float as_one = magnitude(opening - low * match(matcher, TONE_LOW, 1) - closing);
    const float zero_energy = 4 + high * high;
    const float one_energy = 4 + low * low;

    BitSound sound = {.amplitude = {(magnitude(first) + magnitude(next)) / 2,
                                    (magnitude(previous) + magnitude(last)) / 2}};
    const float zero_fit = as_zero / sqrtf(zero_energy);
    const float one_fit = as_one / sqrtf(one_energy);
    const bool zero = zero_fit > one_fit;
    const float clean_difference = 2;
    sound.zeroness = (zero_fit - one_fit) / clean_difference;
    sound.level = zero ? as_zero / zero_energy : as_one / one_energy;

    sound.power = baseband_mean_power(matcher->band, matcher->start - matcher->third,
                                      matcher->start + 4 * matcher->third);
    const float explained = MAX(zero_fit, one_fit) * MAX(zero_fit, one_fit) / 5;
    const float chance_share = 0.2F;
    sound.presence = MIN((explained / (sound.power + TINY) - chance_share) / (1 - chance_share), 1);
    sound.noise = MAX(sound.power - explained, sound.power / 50) /
                      (noise_dimensions(matcher) - chance_share) +
                  TINY;

    /* The tones are in phase at a border, and drift apart by half a turn in a third. */
    sound.lateness = cargf(previous * conjf(first) + last * conjf(next)) / (3 * (float)PI);
    sound.measured_tone = TONE_COUNT;
    sound.sharpness_radians = (zero ? 8 : 7) * (float)PI;
    sound.sharpness = cargf((zero ? closing : -closing) * conjf(opening)) / sound.sharpness_radians;
    return sound;
}

BitSound tones_measure_bit(const Baseband *band, const BitShape *shape)
{
    const Matcher matcher = make_matcher(band, shape);
    BitSound sound = shape->format == TAPE_HYPER ? measure_hyper_bit(&matcher, shape)
                                                 : measure_slow_bit(&matcher, shape);
    sound.share = MAX(1 - sound.noise * noise_dimensions(&matcher) / (sound.power + TINY), 0);
    return sound;
}

float tones_measure_fixed_third(const Baseband *band, const BitShape *shape, Tone tone)
{
    const Matcher matcher = make_matcher(band, shape);
    return baseband_power(match(&matcher, tone, tone == TONE_HIGH ? 0 : 2));
}
