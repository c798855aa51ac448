#include "tape/verdict.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "tape/checksum.h"

enum { DROPOUT_DB = 8, NEIGHBOURS = 2, CLEAR_MARGIN = 12 * NAT };

/* The least probability of being right that earns each verdict. */
static const double GOOD_CONFIDENCE = 0.999;
static const double REPAIRED_CONFIDENCE = 0.95;
static const double READABLE_CONFIDENCE = 0.99;
/* A digit with more doubt than this was not read: the checksum supplied it. */
static const double UNREAD_DOUBT = 0.3;

static double doubt_at(const Reading *reading, size_t index)
{
    double probabilities[DIGIT_VALUES];
    return digit_probabilities(&reading->digits[index], probabilities);
}

/* The first digit by which an error has become a real risk; reading->count if there is none. */
static size_t first_unsure_digit(const Reading *reading)
{
    double confidence = 1;
    size_t index = 0;
    while (index < reading->count &&
           (confidence *= 1 - doubt_at(reading, index)) >= READABLE_CONFIDENCE) {
        index++;
    }
    return index;
}

/* When the checksum says that there is an error, even a slight doubt points to it. */
static size_t first_suspect_digit(const Reading *reading)
{
    size_t index = 0;
    while (index < reading->count && digit_margin(&reading->digits[index]) >= CLEAR_MARGIN) {
        index++;
    }
    return index;
}

static int usual_level_db(const Reading *reading)
{
    long total = 0;
    long count = 0;
    for (size_t i = 0; i < reading->count; i++) {
        if (digit_margin(&reading->digits[i]) > 0) {
            total += reading->digits[i].level_db;
            count++;
        }
    }
    return count > 0 ? (int)(total / count) : 0;
}

static TapeCause likely_cause(const Reading *reading, size_t index)
{
    if (index >= reading->count) {
        return reading->has_end ? TAPE_CAUSE_CHECKSUM : TAPE_CAUSE_CUT_OFF;
    }
    const int usual_db = usual_level_db(reading);
    size_t unheard = 0;
    bool slipped = false;
    bool clear_around = true;
    /* The fault reaches as far as the digits stay unsure. */
    size_t end = index + NEIGHBOURS + 1;
    for (size_t i = index - MIN(index, NEIGHBOURS); i < MIN(end, reading->count); i++) {
        const Digit *digit = &reading->digits[i];
        if (digit->level_db <= usual_db - DROPOUT_DB) {
            return TAPE_CAUSE_DROPOUT;
        }
        const unsigned margin = digit_margin(digit);
        unheard += margin == 0;
        slipped |= digit->flaw == DIGIT_SLIPPED;
        clear_around &= margin >= CLEAR_MARGIN || digit->flaw == DIGIT_MISFIT;
        end = margin == 0 ? i + NEIGHBOURS + 1 : end;
    }
    if (!reading->has_end && index + NEIGHBOURS >= reading->count) {
        return TAPE_CAUSE_CUT_OFF;
    }
    if (slipped && unheard < 8) {
        return TAPE_CAUSE_SPEED_JUMP;
    }
    return clear_around ? TAPE_CAUSE_CHARACTER : TAPE_CAUSE_NOISE;
}

static void blame_digit(TapeRecord *record, const Reading *reading, size_t index)
{
    const size_t header = reading_header_digits(reading);
    record->damage = (TapeDamage){
        .cause = likely_cause(reading, index),
        .time_s = index < reading->count ? reading->digits[index].at / (double)BASEBAND_HZ
                                         : reading->end_s,
        .readable_size = index < header ? 0 : MIN((index - header) / 2, record->size),
        .header_lost = index < header && record->verdict == TAPE_DAMAGED,
    };
}

static uint8_t byte_at(const uint8_t *values, size_t index)
{
    return (uint8_t)(values[index] << 4 | values[index + 1]);
}

static void fill_content(TapeRecord *record, const Reading *reading, const uint8_t *values)
{
    const size_t end = reading->count - (reading->has_end ? CHECKSUM_DIGITS : 0);
    const size_t header = reading_header_digits(reading);
    const size_t first = reading->has_start ? MIN(header, end) : reading->has_end ? end % 2 : 0;
    if (reading->has_start && end >= header) {
        record->id = byte_at(values, 0);
        record->address = TAPE_TEXT_ADDRESS;
        if (reading->format != TAPE_TEXT) {
            record->address = (uint16_t)(byte_at(values, 2) | byte_at(values, 4) << 8);
        }
    }
    record->size = MIN((end - first) / 2, TAPE_MAX_RECORD_BYTES);
    record->bytes = memory_new(record->size + 1, 1);
    for (size_t i = 0; i < record->size; i++) {
        record->bytes[i] = byte_at(values, first + 2 * i);
    }
}

static bool is_complete(const Reading *reading)
{
    for (size_t i = 0; i < reading->count; i++) {
        if (reading->digits[i].flaw == DIGIT_SLIPPED) {
            return false;
        }
    }
    return reading->has_start && reading->has_end && reading->count % 2 == 0 &&
           reading->count >= reading_header_digits(reading) + CHECKSUM_DIGITS;
}

/* Applies the checksum to `values`, and names the digit that a verdict other than good is about. */
static TapeVerdict judge(const Reading *reading, uint8_t *values, size_t *fault)
{
    *fault = first_unsure_digit(reading);
    if (!is_complete(reading)) {
        return TAPE_DAMAGED;
    }
    uint8_t *fitted = memory_new(reading->count, 1);
    memcpy(fitted, values, reading->count);
    const double confidence = checksum_fit(reading, fitted);
    TapeVerdict verdict = TAPE_DAMAGED;
    if (confidence >= REPAIRED_CONFIDENCE) {
        size_t supplied = 0;
        while (supplied < reading->count && fitted[supplied] == values[supplied] &&
               doubt_at(reading, supplied) < UNREAD_DOUBT) {
            supplied++;
        }
        const bool as_read = supplied == reading->count;
        verdict = as_read && confidence >= GOOD_CONFIDENCE ? TAPE_GOOD : TAPE_REPAIRED;
        *fault = as_read ? *fault : supplied;
        memcpy(values, fitted, reading->count);
    }
    free(fitted);
    return verdict;
}

TapeRecord verdict_make_record(const Reading *reading)
{
    TapeRecord record = {.format = reading->format,
                         .start_s = reading->start_s,
                         .end_s = reading->end_s,
                         .speed = reading->speed,
                         .channel = reading->channel};
    uint8_t *values = memory_new(reading->count + 1, 1);
    for (size_t i = 0; i < reading->count; i++) {
        values[i] = (uint8_t)digit_value(&reading->digits[i]);
    }
    size_t fault;
    record.verdict = judge(reading, values, &fault);
    fill_content(&record, reading, values);
    free(values);
    if (!reading->has_start) {
        record.damage = (TapeDamage){TAPE_CAUSE_CUT_OFF, reading->start_s, .header_lost = true};
    } else if (record.verdict == TAPE_DAMAGED && reading->has_end && fault == reading->count) {
        blame_digit(&record, reading, first_suspect_digit(reading));
    } else if (record.verdict != TAPE_GOOD) {
        blame_digit(&record, reading, fault);
    }
    record.damage.checksum_lost = record.verdict == TAPE_DAMAGED && !checksum_was_heard(reading);
    return record;
}

TapeVerdict verdict_of(const Reading *reading)
{
    const TapeRecord record = verdict_make_record(reading);
    free(record.bytes);
    return record.verdict;
}
