#include "tape/frame/verdict.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "tape/frame/checksum.h"

enum { DROPOUT_DB = 8, NEIGHBOURS = 2, CLEAR_MARGIN = 12 * NAT, ID_DIGITS = 2 };

/* What a digit needs in a sudden fault, if no sum backs it up. */
enum { UPSET_MARGIN = 2 * CLEAR_MARGIN };

/* The least probability of being right that earns each verdict. Higher ones hand over fewer wrong
 * records, and fewer right ones. */
static const double GOOD_CONFIDENCE = 0.999;
static const double REPAIRED_CONFIDENCE = 0.95;
static const double UNCERTAIN_CONFIDENCE = 0.9;
static const double READABLE_CONFIDENCE = 0.99;
/* In steady hiss the odds err on the safe side; where a sudden fault took a digit they need not.
 * A whole byte that the sum supplies seldom reaches this, as little of the sum is left to check. */
static const double REPAIRED_LOST_CONFIDENCE = 0.99;
/* A digit with more doubt than this was not read: the checksum supplied it. */
static const double UNREAD_DOUBT = 0.3;
/* More than one digit that was not heard can give by chance, which is 1/16. */
static const double MIN_CHECKSUM_MATCH = 0.1;

static double doubt_at(const Reading *reading, size_t index)
{
    double probabilities[DIGIT_VALUES];
    return digit_probabilities(&reading->digits[index], probabilities);
}

/* The name of a text record is summed like its bytes. */
static size_t id_digits(const Reading *reading)
{
    return reading->has_start && !tape_formats[reading->format].id_is_name
               ? MIN(ID_DIGITS, reading->count)
               : 0;
}

static uint8_t find_unheard_id_bits(const Reading *reading)
{
    unsigned bits = reading->has_start ? 0 : 0xFF;
    for (size_t i = 0; i < id_digits(reading); i++) {
        const Digit *digit = &reading->digits[i];
        if (doubt_at(reading, i) > 1 - GOOD_CONFIDENCE ||
            (digit->is_upset && digit_margin(digit) < UPSET_MARGIN)) {
            bits |= 0xF0U >> 4 * i;
        }
    }
    return (uint8_t)bits;
}

/* A fault in the ID concerns the rest only if it has put the count of digits in doubt. */
static size_t skip_id(const Reading *reading)
{
    size_t index = 0;
    while (index < id_digits(reading) && reading->digits[index].flaw != DIGIT_SLIPPED) {
        index++;
    }
    return index;
}

/* The first digit by which an error has become a real risk; reading->count if there is none. */
static size_t first_unsure_digit(const Reading *reading)
{
    double confidence = 1;
    size_t index = skip_id(reading);
    while (index < reading->count &&
           (confidence *= 1 - doubt_at(reading, index)) >= READABLE_CONFIDENCE) {
        index++;
    }
    return index;
}

/* When the checksum says that there is an error, even a slight doubt points to it. */
static size_t first_suspect_digit(const Reading *reading)
{
    size_t index = skip_id(reading);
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
        if (tape_formats[reading->format].stores_address) {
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

static bool was_lost(const Reading *reading, size_t index)
{
    return reading->digits[index].is_upset && doubt_at(reading, index) > 0.5;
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
    if (confidence >= UNCERTAIN_CONFIDENCE) {
        size_t supplied = reading->count;
        double needed = REPAIRED_CONFIDENCE;
        for (size_t i = id_digits(reading); i < reading->count; i++) {
            if (fitted[i] != values[i] || doubt_at(reading, i) >= UNREAD_DOUBT) {
                supplied = MIN(supplied, i);
                needed = was_lost(reading, i) ? REPAIRED_LOST_CONFIDENCE : needed;
            }
        }
        const bool as_read = supplied == reading->count;
        verdict = confidence >= needed ? TAPE_REPAIRED : TAPE_UNCERTAIN;
        verdict = as_read && confidence >= GOOD_CONFIDENCE ? TAPE_GOOD : verdict;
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
                         .channel = reading->channel,
                         .unheard_id_bits = find_unheard_id_bits(reading)};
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

bool verdict_outranks(TapeVerdict a, TapeVerdict b)
{
    static const uint8_t ranks[] = {[TAPE_DAMAGED] = 0,
                                    [TAPE_UNCERTAIN] = 1,
                                    [TAPE_REPAIRED] = 2,
                                    [TAPE_COMBINED] = 3,
                                    [TAPE_GOOD] = 4};
    return ranks[a] > ranks[b];
}

static bool may_be_zero(const Digit *digit)
{
    return digit->cost[0] < CLEAR_MARGIN;
}

bool verdict_is_among_zeros(const Reading *reading, size_t index)
{
    const size_t end = MIN(index + NEIGHBOURS + 1, reading->count);
    for (size_t i = index - MIN(index, NEIGHBOURS); i + 1 < end; i++) {
        if (may_be_zero(&reading->digits[i]) && may_be_zero(&reading->digits[i + 1])) {
            return !tape_formats[reading->format].ends_at_zero;
        }
    }
    return false;
}

void verdict_void_splices(Reading *reading)
{
    bool jumps = false;
    bool sum_is_blind = false;
    for (size_t i = 0; i < reading->count; i++) {
        if (reading->digits[i].jumps) {
            jumps = true;
            sum_is_blind |= i < id_digits(reading) || verdict_is_among_zeros(reading, i);
        }
    }
    if (!jumps || (!sum_is_blind && verdict_of(reading) == TAPE_GOOD)) {
        return;
    }
    for (size_t i = 0; i < reading->count; i++) {
        if (reading->digits[i].jumps) {
            digit_void(&reading->digits[i]);
        }
    }
}

bool verdict_digits_differ(const Digit *a, const Digit *b)
{
    for (unsigned value = 0; value < DIGIT_VALUES; value++) {
        if (a->cost[value] < CLEAR_MARGIN && b->cost[value] < CLEAR_MARGIN) {
            return false;
        }
    }
    return true;
}

/* Only a record's own checksum can vouch for it: a later version of a program is like the earlier
 * one up to the first change. */
TapeVerdict verdict_of_copies(const Reading *own, const TapeRecord *result, bool is_disputed)
{
    if (result->verdict == TAPE_DAMAGED || checksum_match(own, result) < MIN_CHECKSUM_MATCH) {
        return TAPE_DAMAGED;
    }
    return result->verdict == TAPE_GOOD && !is_disputed ? TAPE_COMBINED : TAPE_UNCERTAIN;
}
