#include "tape/frame/body.h"

#include <limits.h>

#include "tape/timing.h"

enum {
    MISFIT_COST = 8 * NAT,
    /* Of a character that is no digit, any bit may be the wrong one. */
    MISFIT_MAX_COST = 2 * NAT,
    END_MARGIN = 5 * NAT,
    MIN_END_CHARACTERS = 4, /* Of the seven from `/` on. */
    DIGITS_THAT_GO_ON = 4,
    SLIP_MARGIN = 30 * NAT,
    /* Characters out of step can pass for good ones, so those just before a slip are void. */
    HEX_SLIP_DIGITS = 4,
    TEXT_SLIP_DIGITS = 16,
    LEADER_SYNS = 4,
    MAX_DIGITS = 2 * (TAPE_MAX_RECORD_BYTES + 3),
};

unsigned body_hex_cost(const SoftBits *passage, size_t index)
{
    unsigned least = UINT_MAX;
    for (unsigned value = 0; value < DIGIT_VALUES && least > 0; value++) {
        const unsigned cost = soft_bits_cost(passage, index, tape_hex_digit(value));
        least = MIN(least, cost);
    }
    return least;
}

bool body_shows_hex(const SoftBits *passage, size_t index, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        unsigned value = 0;
        while (!soft_bits_shows(passage, index + 8 * i, tape_hex_digit(value))) {
            if (++value == DIGIT_VALUES) {
                return false;
            }
        }
    }
    return true;
}

static Digit blank_digit(const SoftBits *passage, size_t index)
{
    const size_t first = MIN(index, passage->count - 1);
    Digit digit = {.at = passage->bits[first].at, .level_db = INT8_MAX};
    for (size_t i = first; i < MIN(first + 8, passage->count); i++) {
        digit.level_db = (int8_t)MIN(digit.level_db, passage->bits[i].level_db);
        digit.is_upset |= passage->bits[i].is_upset;
        digit.jumps |= passage->bits[i].jumps;
    }
    return digit;
}

static Digit hex_digit(const SoftBits *passage, size_t index)
{
    Digit digit = blank_digit(passage, index);
    unsigned costs[DIGIT_VALUES];
    for (unsigned value = 0; value < DIGIT_VALUES; value++) {
        costs[value] = soft_bits_cost(passage, index, tape_hex_digit(value));
    }
    digit_set_costs(&digit, costs);
    if (costs[digit_value(&digit)] > MISFIT_COST) {
        digit.flaw = DIGIT_MISFIT;
        for (unsigned value = 0; value < DIGIT_VALUES; value++) {
            digit.cost[value] = (uint8_t)MIN(digit.cost[value], MISFIT_MAX_COST);
        }
    }
    return digit;
}

static void void_last_digits(Reading *reading, size_t count)
{
    for (size_t i = reading->count - MIN(count, reading->count); i < reading->count; i++) {
        digit_void(&reading->digits[i]);
    }
}

/* How much better `/`, four digits and two EOT fit here than more digits do. The EOT characters
 * can only help, since a loader does not wait for them and a recording may lack them. */
static int end_evidence(const SoftBits *passage, size_t index)
{
    int closing = 0;
    for (size_t i = 1 + CHECKSUM_DIGITS; i < 3 + CHECKSUM_DIGITS; i++) {
        const size_t at = index + 8 * i;
        closing += (int)body_hex_cost(passage, at) - (int)soft_bits_cost(passage, at, TAPE_EOT);
    }
    return (int)body_hex_cost(passage, index) - (int)soft_bits_cost(passage, index, TAPE_END_MARK) +
           MAX(closing, 0);
}

static bool at_end_mark(const SoftBits *passage, size_t index)
{
    const size_t after = index + 8 * (size_t)(1 + CHECKSUM_DIGITS);
    size_t shown = (size_t)soft_bits_shows(passage, index, TAPE_END_MARK) +
                   soft_bits_shows(passage, after, TAPE_EOT) +
                   soft_bits_shows(passage, after + 8, TAPE_EOT);
    if (shown == 0) {
        return false;
    }
    for (size_t i = 1; i <= CHECKSUM_DIGITS; i++) {
        shown += body_shows_hex(passage, index + 8 * i, 1);
    }
    /* A fault can look like `/`, but then the digits go on, in step or out of it. */
    for (size_t shift = 0; shift < 8; shift++) {
        if (body_shows_hex(passage, after + shift, DIGITS_THAT_GO_ON)) {
            return false;
        }
    }
    const int evidence = end_evidence(passage, index);
    return shown >= MIN_END_CHARACTERS && evidence >= END_MARGIN &&
           evidence >= end_evidence(passage, index + 8);
}

static bool at_leader(const SoftBits *passage, size_t index)
{
    for (size_t shift = 0; shift < 8; shift++) {
        size_t syns = 0;
        while (syns < LEADER_SYNS && soft_bits_shows(passage, index + shift + 8 * syns, TAPE_SYN)) {
            syns++;
        }
        if (syns == LEADER_SYNS) {
            return true;
        }
    }
    return false;
}

/* How strongly the characters from `index` on speak against being in step. */
typedef unsigned StepCost(const SoftBits *passage, size_t index);

static unsigned hex_step_cost(const SoftBits *passage, size_t index)
{
    unsigned total = 0;
    for (size_t i = 0; i < 12; i++, index += 8) {
        const unsigned as_hex = body_hex_cost(passage, index);
        const unsigned as_mark = soft_bits_cost(passage, index, TAPE_END_MARK);
        const unsigned as_eot = soft_bits_cost(passage, index, TAPE_EOT);
        total += MIN(as_hex, MIN(as_mark, as_eot));
    }
    return total;
}

/* All that marks ASCII is that bit 7 is 0. */
static unsigned top_bit_cost(const SoftBits *passage, size_t index)
{
    return index + 7 < passage->count ? (unsigned)MAX(-passage->bits[index + 7].zero_odds, 0) : 0;
}

static unsigned text_step_cost(const SoftBits *passage, size_t index)
{
    unsigned total = 0;
    for (size_t i = 0; i < 32; i++) {
        total += top_bit_cost(passage, index + 8 * i);
    }
    return total;
}

/* Where the next character begins, given that one was expected at `index`. If that is elsewhere,
 * the last `void_count` digits are marked. */
static size_t keep_step(const SoftBits *passage, size_t index, StepCost *step_cost,
                        Reading *reading, size_t void_count)
{
    const unsigned in_step = step_cost(passage, index);
    size_t best = index;
    unsigned least = in_step;
    for (size_t at = index - 4; at < index + 4; at++) {
        const unsigned cost = step_cost(passage, at);
        if (cost < least) {
            least = cost;
            best = at;
        }
    }
    if (in_step <= 3 * least + SLIP_MARGIN) {
        return index;
    }
    void_last_digits(reading, void_count);
    return best;
}

/* A record that just stops is followed by nothing, or by something else. */
static size_t drop_unheard_tail(Reading *reading, size_t index)
{
    while (reading->count > 0 && (digit_margin(&reading->digits[reading->count - 1]) == 0 ||
                                  reading->digits[reading->count - 1].flaw != DIGIT_SOUND)) {
        reading->count--;
        index -= MIN(index, 8 / reading_character_digits(reading));
    }
    return index;
}

size_t body_read_hex(const SoftBits *passage, size_t index, Reading *reading)
{
    for (; index + 8 <= passage->count && reading->count <= MAX_DIGITS; index += 8) {
        if (at_end_mark(passage, index)) {
            const size_t end = index + 8 * (size_t)(1 + CHECKSUM_DIGITS);
            /* The very last bit may have gone with the signal's end. */
            reading->has_end = end <= passage->count + 1;
            for (size_t i = 1; reading->has_end && i <= CHECKSUM_DIGITS; i++) {
                reading_add(reading, hex_digit(passage, index + 8 * i));
            }
            return end + 16;
        }
        const Digit digit = hex_digit(passage, index);
        if (digit.flaw == DIGIT_MISFIT && at_leader(passage, index)) {
            break;
        }
        reading_add(reading, digit);
        if (digit.flaw == DIGIT_MISFIT) {
            index = keep_step(passage, index + 8, hex_step_cost, reading, HEX_SLIP_DIGITS) - 8;
        }
    }
    return drop_unheard_tail(reading, index);
}

static uint8_t add_byte(const SoftBits *passage, size_t index, Reading *reading)
{
    unsigned byte = 0;
    for (int shift = 4; shift >= 0; shift -= 4) {
        Digit digit = blank_digit(passage, index);
        unsigned costs[DIGIT_VALUES];
        for (unsigned value = 0; value < DIGIT_VALUES; value++) {
            costs[value] = soft_bits_cost(passage, index, (uint8_t)(value << shift));
        }
        digit_set_costs(&digit, costs);
        reading_add(reading, digit);
        byte |= digit_value(&digit) << shift;
    }
    return (uint8_t)byte;
}

static bool at_text_end(const SoftBits *passage, size_t index, unsigned sum)
{
    if (soft_bits_cost(passage, index, 0) > MISFIT_COST) {
        return false;
    }
    const bool summed = soft_bits_shows(passage, index + 8, (uint8_t)sum) &&
                        soft_bits_shows(passage, index + 16, (uint8_t)(sum >> 8));
    const size_t eot = index + 24;
    return summed ||
           (soft_bits_cost(passage, eot, TAPE_EOT) + soft_bits_cost(passage, eot + 8, TAPE_EOT) <
                MISFIT_COST &&
            (soft_bits_shows(passage, eot, TAPE_EOT) ||
             soft_bits_shows(passage, eot + 8, TAPE_EOT)));
}

size_t body_read_text(const SoftBits *passage, size_t index, bool ascii, Reading *reading)
{
    unsigned sum = add_byte(passage, index, reading);
    for (index += 8; index + 8 <= passage->count && reading->count < MAX_DIGITS - 4; index += 8) {
        if (at_text_end(passage, index, sum)) {
            for (size_t i = 0; i < 3; i++) {
                add_byte(passage, index + 8 * i, reading);
            }
            reading->has_end = true;
            return index + 40;
        }
        if (ascii && at_leader(passage, index)) {
            break;
        }
        sum += add_byte(passage, index, reading);
        if (ascii && top_bit_cost(passage, index) > MISFIT_COST / 2) {
            index = keep_step(passage, index + 8, text_step_cost, reading, TEXT_SLIP_DIGITS) - 8;
        }
    }
    return drop_unheard_tail(reading, index);
}
