#include "tape/repair/channel_duplicates.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "tape/audio/audio.h"
#include "tape/frame/verdict.h"
#include "tape/timing.h"

enum {
    MAX_LAG_CHARACTERS = 8,
    /* The edge of a fault can yield a digit that is sure, yet wrong. */
    MAX_DISPUTES = 2,
    AGREEMENTS_PER_DISPUTE = 200,
    /* A mix of two versions of a program has some of each. */
    AGREEMENTS_PER_DISPUTE_IN_MIX = 4,
    CROSSTALK_DB = 10,
};

/* How much of a damaged reading must lie within a better one for it to have nothing to add. */
static const double COVERED_BY_SOUND = 0.5;
static const double COVERED_BY_DAMAGED = 0.9;

typedef struct {
    TapeVerdict verdict;
    size_t heard;
    double level_db;
    uint8_t channel;
    bool has_id;
} Merit;

static Merit reading_merit(const Reading *reading, const TapeRecord *record)
{
    Merit merit = {record->verdict, .channel = reading->channel,
                   .has_id = tape_record_has_id(record)};
    for (size_t i = 0; i < reading->count; i++) {
        merit.heard += digit_is_sure(&reading->digits[i]);
        merit.level_db += reading->digits[i].level_db / (double)reading->count;
    }
    return merit;
}

static Merit record_merit(const TapeRecord *record)
{
    return (Merit){record->verdict, tape_record_usable_size(record), .channel = record->channel};
}

/* Compares what the two heard at the same time, if `b` is late by `lag` half characters. */
static bool agree_at_lag(const Reading *a, const Reading *b, int lag)
{
    const double character = 8 * tape_bit_us(a->format) * 1e-6 * BASEBAND_HZ / a->speed;
    const size_t step = reading_character_digits(a);
    size_t agreements = 0;
    size_t disputes = 0;
    for (size_t i = 0, k = 0; i < a->count; i++) {
        const double earliest = a->digits[i].at + (lag / 2.0 - 0.5) * character;
        while (k < b->count && b->digits[k].at < earliest) {
            k += step;
        }
        const size_t other = k + i % step;
        if (other < b->count && b->digits[other].at < earliest + character &&
            digit_is_sure(&a->digits[i]) && digit_is_sure(&b->digits[other])) {
            const bool same = digit_value(&a->digits[i]) == digit_value(&b->digits[other]);
            agreements += same;
            disputes += !same;
        }
    }
    const bool is_mix = a->channel == AUDIO_MIX || b->channel == AUDIO_MIX;
    return disputes <= MAX_DISPUTES + agreements / (is_mix ? AGREEMENTS_PER_DISPUTE_IN_MIX
                                                           : AGREEMENTS_PER_DISPUTE);
}

static bool agree_in_time(const Reading *a, const Reading *b)
{
    for (int lag = -2 * MAX_LAG_CHARACTERS; lag <= 2 * MAX_LAG_CHARACTERS; lag++) {
        if (agree_at_lag(a, b, lag)) {
            return true;
        }
    }
    return false;
}

static double covered_share(const Reading *part, const Reading *whole)
{
    const double shared_s = MIN(part->end_s, whole->end_s) - MAX(part->start_s, whole->start_s);
    return shared_s / (part->end_s - part->start_s);
}

/* As far as both can be read. */
static bool have_same_content(const TapeRecord *a, const TapeRecord *b)
{
    const size_t size = MIN(tape_record_usable_size(a), tape_record_usable_size(b));
    return ((a->id ^ b->id) & ~(a->unheard_id_bits | b->unheard_id_bits)) == 0 &&
           a->address == b->address && memcmp(a->bytes, b->bytes, size) == 0 &&
           (a->size == b->size || a->verdict == TAPE_DAMAGED || b->verdict == TAPE_DAMAGED);
}

/* Even crosstalk may be read here, but the PLL needs the track itself. Among equals the mix comes
 * first, as it has the least noise. */
static bool is_better(Merit a, Merit b)
{
    if (a.verdict != b.verdict) {
        return verdict_outranks(a.verdict, b.verdict);
    }
    if (a.verdict != TAPE_DAMAGED && a.has_id != b.has_id) {
        return a.has_id;
    }
    if (a.verdict == TAPE_DAMAGED && a.heard != b.heard) {
        return a.heard > b.heard;
    }
    return fabs(a.level_db - b.level_db) > CROSSTALK_DB ? a.level_db > b.level_db
                                                        : a.channel < b.channel;
}

static void compare_readings(const Reading *a, const Reading *b, bool *drops_a, bool *drops_b)
{
    TapeRecord first = verdict_make_record(a);
    TapeRecord second = verdict_make_record(b);
    const bool a_wins = is_better(reading_merit(a, &first), reading_merit(b, &second));
    const TapeVerdict best = a_wins ? first.verdict : second.verdict;
    const TapeVerdict worst = a_wins ? second.verdict : first.verdict;
    const double covered = a_wins ? covered_share(b, a) : covered_share(a, b);
    const bool are_twins =
        worst != TAPE_DAMAGED
            ? have_same_content(&first, &second)
            : covered >= (best == TAPE_DAMAGED ? COVERED_BY_DAMAGED : COVERED_BY_SOUND) &&
                  agree_in_time(a, b);
    *(a_wins ? drops_b : drops_a) |= are_twins;
    tape_record_free(&first);
    tape_record_free(&second);
}

void channel_duplicates_drop_readings(Readings *readings, const Progress *progress)
{
    Reading *items = readings->items;
    bool *dropped = memory_new(readings->count + 1, sizeof *dropped);
    size_t kept = 0;
    for (size_t i = 0; i < readings->count; i++) {
        for (size_t k = i + 1;
             k < readings->count && items[k].start_s < items[i].end_s && !dropped[i]; k++) {
            if (!dropped[k] && items[k].channel != items[i].channel &&
                items[k].format == items[i].format && progress_report(progress, 1)) {
                compare_readings(&items[i], &items[k], &dropped[i], &dropped[k]);
            }
        }
        if (dropped[i]) {
            free(items[i].digits);
        } else {
            items[kept++] = items[i];
        }
    }
    readings->count = kept;
    free(dropped);
}

void channel_duplicates_drop_records(TapeRecord *records, size_t *count)
{
    bool *dropped = memory_new(*count + 1, sizeof *dropped);
    size_t kept = 0;
    for (size_t i = 0; i < *count; i++) {
        TapeRecord *a = &records[i];
        for (size_t k = i + 1; k < *count && records[k].start_s < a->end_s && !dropped[i]; k++) {
            const TapeRecord *b = &records[k];
            if (!dropped[k] && a->channel != b->channel && have_same_content(a, b)) {
                const bool a_wins = is_better(record_merit(a), record_merit(b));
                dropped[a_wins ? k : i] = true;
            }
        }
        if (dropped[i]) {
            tape_record_free(a);
        } else {
            records[kept++] = *a;
        }
    }
    *count = kept;
    free(dropped);
}
