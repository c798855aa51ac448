#include "tape/frame/checksum.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/sort.h"

enum {
    MAX_SUSPECTS = 200,
    MAX_SHIFT = 511, /* Of the sum, by all changes together. */
    SHIFTS = 2 * MAX_SHIFT + 1,
};

static const double NEGLIGIBLE = 1e-8;
static const double MAX_EXPECTED_ERRORS = 8;
/* The chance of a fault that the bits' odds know nothing of, such as a bad recording. */
static const double UNFORESEEN = 1e-4;
/* At most this share of the errors that are left out would move the sum by the same amount. */
static const double SAME_SHIFT_SHARE = 1.0 / 8;

typedef struct {
    size_t index;
    double doubt;
} Suspect;

/* For each shift of the sum: the probability of all ways to reach it, and of the best way. */
typedef struct {
    double all[SHIFTS];
    double best[SHIFTS];
} Ways;

static int digit_weight(size_t index)
{
    return index % 2 == 0 ? 16 : 1;
}

/* The sum covers a text record's name, but not an ID. */
static size_t first_summed_digit(const Reading *reading)
{
    return tape_formats[reading->format].id_is_name ? 0 : 2;
}

static int by_falling_doubt(const void *a, const void *b)
{
    const Suspect *first = a;
    const Suspect *second = b;
    if (first->doubt != second->doubt) {
        return first->doubt > second->doubt ? -1 : 1;
    }
    return first->index < second->index ? -1 : 1;
}

static void consider_digit(Ways *ways, const Digit *digit, int weight, uint8_t choices[SHIFTS])
{
    double probabilities[DIGIT_VALUES];
    digit_probabilities(digit, probabilities);
    const Ways before = *ways;
    memset(ways, 0, sizeof *ways);
    for (int value = 0; value < DIGIT_VALUES; value++) {
        const double probability = probabilities[value];
        const int shift = (value - (int)digit_value(digit)) * weight;
        const int end = probability > NEGLIGIBLE ? SHIFTS + MIN(shift, 0) : 0;
        for (int to = MAX(shift, 0); to < end; to++) {
            ways->all[to] += before.all[to - shift] * probability;
            if (before.best[to - shift] * probability > ways->best[to]) {
                ways->best[to] = before.best[to - shift] * probability;
                choices[to] = (uint8_t)value;
            }
        }
    }
}

/* The checksum is recorded low byte first. */
static const unsigned PLACE_SHIFTS[CHECKSUM_DIGITS] = {4, 0, 12, 8};

static uint8_t sum_digit(unsigned sum, size_t place)
{
    return sum >> PLACE_SHIFTS[place] & 0xF;
}

static double fit_suspects(const Reading *reading, const Suspect *suspects, size_t count,
                           unsigned sum, double other_doubt, uint8_t *values)
{
    Ways ways = {.all[MAX_SHIFT] = 1, .best[MAX_SHIFT] = 1};
    uint8_t *choices = memory_new(count + 1, SHIFTS);
    for (size_t i = 0; i < count; i++) {
        const size_t index = suspects[i].index;
        consider_digit(&ways, &reading->digits[index], digit_weight(index), choices + i * SHIFTS);
    }

    const size_t sum_index = reading->count - CHECKSUM_DIGITS;
    double recorded[CHECKSUM_DIGITS][DIGIT_VALUES];
    for (size_t place = 0; place < CHECKSUM_DIGITS; place++) {
        digit_probabilities(&reading->digits[sum_index + place], recorded[place]);
    }
    double all = UNFORESEEN + other_doubt * SAME_SHIFT_SHARE;
    double best = 0;
    int slot = MAX_SHIFT;
    for (int at = 0; at < SHIFTS; at++) {
        double fit = 1;
        for (size_t place = 0; place < CHECKSUM_DIGITS; place++) {
            fit *= recorded[place][sum_digit(sum + (unsigned)(at - MAX_SHIFT), place)];
        }
        all += ways.all[at] * fit;
        if (ways.best[at] * fit > best) {
            best = ways.best[at] * fit;
            slot = at;
        }
    }

    for (size_t place = 0; best > 0 && place < CHECKSUM_DIGITS; place++) {
        values[sum_index + place] = sum_digit(sum + (unsigned)(slot - MAX_SHIFT), place);
    }
    for (size_t i = count; best > 0 && i-- > 0;) {
        const size_t index = suspects[i].index;
        const uint8_t choice = choices[i * SHIFTS + (size_t)slot];
        slot -= (choice - values[index]) * digit_weight(index);
        values[index] = choice;
    }
    free(choices);
    return best / all;
}

double checksum_fit(const Reading *reading, uint8_t *values)
{
    Suspect *suspects = memory_new(reading->count, sizeof *suspects);
    size_t count = 0;
    unsigned sum = 0;
    double expected_errors = 0;
    for (size_t i = first_summed_digit(reading); i < reading->count - CHECKSUM_DIGITS; i++) {
        double probabilities[DIGIT_VALUES];
        const double doubt = digit_probabilities(&reading->digits[i], probabilities);
        if (doubt > NEGLIGIBLE) {
            suspects[count++] = (Suspect){i, doubt};
        }
        expected_errors += doubt;
        sum += values[i] * (unsigned)digit_weight(i);
    }
    double confidence = 0;
    if (expected_errors < MAX_EXPECTED_ERRORS) {
        sort_stable(suspects, count, sizeof *suspects, by_falling_doubt);
        double other_doubt = 0;
        for (; count > MAX_SUSPECTS; count--) {
            other_doubt += suspects[count - 1].doubt;
        }
        confidence = fit_suspects(reading, suspects, count, sum, other_doubt, values);
    }
    free(suspects);
    return confidence;
}

bool checksum_was_heard(const Reading *reading)
{
    bool heard = reading->has_end && reading->count >= CHECKSUM_DIGITS;
    for (size_t i = 1; heard && i <= CHECKSUM_DIGITS; i++) {
        heard = digit_margin(&reading->digits[reading->count - i]) > 0;
    }
    return heard;
}

double checksum_match(const Reading *reading, const TapeRecord *record)
{
    if (!reading->has_end || reading->count < CHECKSUM_DIGITS) {
        return 0;
    }
    unsigned sum = tape_formats[record->format].id_is_name
                       ? record->id
                       : (record->address & 0xFFU) + (record->address >> 8);
    for (size_t i = 0; i < record->size; i++) {
        sum += record->bytes[i];
    }
    double match = 1;
    for (size_t place = 0; place < CHECKSUM_DIGITS; place++) {
        double probabilities[DIGIT_VALUES];
        digit_probabilities(&reading->digits[reading->count - CHECKSUM_DIGITS + place],
                            probabilities);
        match *= probabilities[sum_digit(sum, place)];
    }
    return match;
}

bool checksum_is_reachable(const Reading *reading, const bool *known)
{
    const size_t sum_index = reading->count - CHECKSUM_DIGITS;
    unsigned missing = 0;
    for (size_t place = 0; place < CHECKSUM_DIGITS; place++) {
        if (!known[sum_index + place]) {
            return true;
        }
        missing += digit_value(&reading->digits[sum_index + place]) << PLACE_SHIFTS[place];
    }
    unsigned most = 0;
    for (size_t i = first_summed_digit(reading); i < sum_index; i++) {
        if (known[i]) {
            missing -= digit_value(&reading->digits[i]) * (unsigned)digit_weight(i);
        } else {
            most += (DIGIT_VALUES - 1) * (unsigned)digit_weight(i);
        }
    }
    return (uint16_t)missing <= most;
}
