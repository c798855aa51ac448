/* The tones come from tone_pair.c. Which of them is mark, and the speed, are found by trying: each
 * usual speed is demodulated, read as characters both ways up, and scored. */
#include "instruments/modem/broadcast.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "instruments/modem/line_code.h"
#include "instruments/modem/tone_pair.h"

#define SILENCE 0.001
#define SQUELCH_SHARE_OF_TONE 0.12
#define WINDOW_BITS 0.85

/* Chance, or a wrong speed, gives characters whose bits are about this steady. */
#define STEADY_BY_CHANCE 0.85

/* In perfect characters. */
#define LEAST_SCORE 2.5

/* An unbroken run of ASCII has its start and stop bits in place upside down as well. But a
 * transmission opens with mark, and the wrong way up sets the eighth bit of digits and spaces. */
#define OPENS_WITH_SPACE_SHARE 0.9
#define EIGHTH_BIT_SHARE 0.5

enum { SURVEY_SAMPLES = BROADCAST_SURVEY_SECONDS * DEMODULATOR_RATE_HZ, TAPS = 3 };

static const double usual_bauds[] = {45.45, 50, 56.88, 75, 100, 110, 150, 200, 300, 600};

typedef struct {
    float *samples;
    size_t count;
    uint32_t *marks_before; /* For each sample, and for the end. */
} Survey;

double broadcast_sample(Broadcast *broadcast, Cycle since_start)
{
    double sum = 0;
    for (Cycle tap = 0; tap < TAPS; tap++) {
        sum += playback_value(&broadcast->playback,
                              since_start + tap * DEMODULATOR_STEP_CYCLES / TAPS);
    }
    return sum / TAPS;
}

static bool read_first_sound(Broadcast *broadcast, Survey *survey, const Progress *progress)
{
    Cycle length = broadcast->playback.length_cycles;
    for (Cycle at = 0; at < length && survey->count < SURVEY_SAMPLES;
         at += DEMODULATOR_STEP_CYCLES) {
        double value = broadcast_sample(broadcast, at);
        if (survey->count > 0 || fabs(value) > SILENCE) {
            survey->samples[survey->count++] = (float)value;
        }
        if (at % CYCLES_PER_SECOND == 0 && !progress_report(progress, 0)) {
            return false;
        }
    }
    return true;
}

static void demodulate(Survey *survey, const Tuning *tuning)
{
    Demodulator demodulator;
    demodulator_tune(&demodulator, tuning);
    for (size_t i = 0; i < survey->count; i++) {
        demodulator_feed(&demodulator, survey->samples[i]);
        survey->marks_before[i + 1] = survey->marks_before[i] + demodulator.mark;
    }
}

static double mark_share(const Survey *survey, size_t from, size_t to)
{
    return (double)(survey->marks_before[to] - survey->marks_before[from]) / (double)(to - from);
}

/* From -1 to 1, for the character whose start bit begins at this sample. */
static double score_character(const Survey *survey, size_t start, double bit_samples,
                              unsigned frame_bits)
{
    const unsigned eighth_data_bit = 8;
    double steady = 0;
    double weight = 1;
    for (unsigned bit = 0; bit < frame_bits; bit++) {
        double share = mark_share(survey, start + (size_t)(bit * bit_samples),
                                  start + (size_t)((bit + 1) * bit_samples));
        if ((bit == 0 && share > 0.5) || (bit == frame_bits - 1 && share < 0.5)) {
            return -1;
        }
        steady += MAX(share, 1 - share) / frame_bits;
        weight *= bit == eighth_data_bit && share > 0.5 ? EIGHTH_BIT_SHARE : 1;
    }
    return weight * MAX((steady - STEADY_BY_CHANCE) / (1 - STEADY_BY_CHANCE), -1);
}

/* The best stretch's samples in good characters, less those in bad ones; so noise before and after
 * a transmission does not count. A long space does, anywhere: lines rest at mark. */
static double score_reading(const Survey *survey, double baud)
{
    double bit_samples = DEMODULATOR_RATE_HZ / baud;
    unsigned frame_bits = line_code_bits(baud) + 2;
    size_t frame_samples = (size_t)(frame_bits * bit_samples);
    double stretch = 0;
    double best = 0;
    double breaks = 0;
    for (size_t at = 0; at + frame_samples < survey->count; at++) {
        if (survey->marks_before[at + 1] == survey->marks_before[at] &&
            mark_share(survey, at, at + (size_t)(bit_samples / 2)) < 0.5) {
            stretch = MAX(stretch + score_character(survey, at, bit_samples, frame_bits), 0);
            best = MAX(best, stretch);
            breaks += mark_share(survey, at, at + frame_samples) == 0;
            at += frame_samples - (size_t)(bit_samples / 4);
        }
    }
    return best < LEAST_SCORE ? 0 : best * best / (best + breaks) * (double)frame_samples;
}

static bool try_speeds(Broadcast *broadcast, Survey *survey, TonePair pair,
                       const Progress *progress)
{
    const size_t trials = 2 * COUNT_OF(usual_bauds);
    double best = 0;
    for (size_t trial = 0; trial < trials; trial++) {
        double baud = usual_bauds[trial / 2];
        Tuning tuning = {trial % 2 ? pair.low_hz : pair.high_hz,
                         trial % 2 ? pair.high_hz : pair.low_hz, baud, WINDOW_BITS / baud,
                         pair.amplitude * SQUELCH_SHARE_OF_TONE};
        demodulate(survey, &tuning);
        double score = score_reading(survey, baud);
        size_t opening = MIN((size_t)(2 * DEMODULATOR_RATE_HZ / baud), survey->count);
        score *= mark_share(survey, 0, opening) < 0.8 ? OPENS_WITH_SPACE_SHARE : 1;
        if (score > best) {
            best = score;
            broadcast->found = true;
            broadcast->tuning = tuning;
        }
        if (!progress_report(progress, (double)trial / (double)trials)) {
            return false;
        }
    }
    return true;
}

static bool survey_broadcast(Broadcast *broadcast, const Progress *progress)
{
    Survey survey = {memory_new(SURVEY_SAMPLES, sizeof *survey.samples), 0,
                     memory_new(SURVEY_SAMPLES + 1, sizeof *survey.marks_before)};
    TonePair pair;
    bool finished = read_first_sound(broadcast, &survey, progress) &&
                    (!tone_pair_find(survey.samples, survey.count, &pair) ||
                     try_speeds(broadcast, &survey, pair, progress));
    free(survey.samples);
    free(survey.marks_before);
    return finished;
}

bool broadcast_open(Broadcast *broadcast, const char *path, const Progress *progress, Error *error)
{
    Broadcast *fresh = memory_new(1, sizeof *fresh);
    bool ok = playback_open(&fresh->playback, path, error) &&
              (!path[0] || survey_broadcast(fresh, progress) || FAIL(error, "cancelled"));
    playback_close(ok ? &broadcast->playback : &fresh->playback);
    if (ok) {
        *broadcast = *fresh;
    }
    free(fresh);
    return ok;
}
