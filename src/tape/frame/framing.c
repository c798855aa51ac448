#include "tape/frame/framing.h"

#include <stdlib.h>

#include "tape/frame/body.h"
#include "tape/frame/verdict.h"
#include "tape/timing.h"

enum {
    MIN_SYNS = 3,
    SYNS_CONSULTED = 12,
    MAX_START_COST = 12 * NAT,
    START_MARGIN = 3 * NAT,
    /* Less would let a dropout move a record; more would lose the headers of hissing tapes. */
    PLACE_MARGIN = 8 * NAT,
    LEADER_FLAW_CHARACTERS = 24,
    /* So many hex digits in a row are a record, even if its start is lost. */
    ORPHAN_DIGITS = 24,
    KIND_SAMPLE_CHARACTERS = 64,
};

/* Its leader begins no sooner than `earliest`. */
static bool at_start_mark(const SoftBits *passage, size_t earliest, size_t index)
{
    unsigned cost = soft_bits_cost(passage, index, TAPE_START_MARK);
    if (cost > MAX_START_COST || cost + START_MARGIN > soft_bits_cost(passage, index, TAPE_SYN)) {
        return false;
    }
    size_t clear_syns = 0;
    for (size_t i = 1; i <= MIN(SYNS_CONSULTED, (index - earliest) / 8); i++) {
        clear_syns += soft_bits_shows(passage, index - 8 * i, TAPE_SYN);
        cost += i <= MIN_SYNS ? MIN(soft_bits_cost(passage, index - 8 * i, TAPE_SYN), 5 * NAT) : 0;
    }
    /* A flaw in the leader can look like `*`, but then the leader goes on. */
    const bool leader_goes_on = soft_bits_shows(passage, index + 16, TAPE_SYN) &&
                                soft_bits_shows(passage, index + 24, TAPE_SYN) &&
                                soft_bits_shows(passage, index + 32, TAPE_SYN);
    return clear_syns >= MIN_SYNS && cost <= MAX_START_COST && !leader_goes_on;
}

/* Returns passage->count if there is none. */
static size_t find_start_mark(const SoftBits *passage, size_t from)
{
    size_t index = from;
    while (index < passage->count && !at_start_mark(passage, from, index)) {
        index++;
    }
    return MIN(index, passage->count);
}

/* Whatever was not heard can pass for `*`. A record that is taken to begin a byte late has the low
 * byte of its address for an ID, and if that is 00 the sum still fits. So the mark counts only if
 * the signal speaks against every other place that leaves the digits in pairs. */
static bool mark_is_placed(const SoftBits *passage, size_t mark, const Reading *reading)
{
    const bool is_paired = reading->has_end && reading->count % 2 == 0;
    const int own = (int)soft_bits_cost(passage, mark, TAPE_START_MARK);
    int as_leader = (int)soft_bits_cost(passage, mark, TAPE_SYN) - own;
    int as_body = (int)body_hex_cost(passage, mark) - own;
    for (size_t i = 1; i <= SYNS_CONSULTED; i++) {
        const size_t later = mark + 8 * i;
        const int as_digit = (int)body_hex_cost(passage, later);
        int rival = as_leader + (int)soft_bits_cost(passage, later, TAPE_START_MARK) - as_digit;
        as_leader += (int)soft_bits_cost(passage, later, TAPE_SYN) - as_digit;
        if (8 * i <= mark) {
            const size_t earlier = mark - 8 * i;
            const int as_syn = (int)soft_bits_cost(passage, earlier, TAPE_SYN);
            const int as_mark = (int)soft_bits_cost(passage, earlier, TAPE_START_MARK);
            rival = MIN(rival, as_body + as_mark - as_syn);
            as_body += (int)body_hex_cost(passage, earlier) - as_syn;
        }
        if ((i % 2 == 0 || !is_paired) && rival < PLACE_MARGIN) {
            return false;
        }
    }
    return true;
}

static size_t find_leader_start(const SoftBits *passage, size_t earliest, size_t mark)
{
    size_t start = mark;
    for (size_t at = mark; at >= earliest + 8 && start - at < 8 * (size_t)LEADER_FLAW_CHARACTERS;) {
        at -= 8;
        if (soft_bits_shows(passage, at, TAPE_SYN) && soft_bits_shows(passage, at + 8, TAPE_SYN)) {
            start = at;
        }
    }
    return start;
}

static void set_times(Reading *reading, const SoftBits *passage, size_t first, size_t end)
{
    const size_t last = CLAMP(end, first + 1, passage->count) - 1;
    const double from_s = passage->bits[first].at / (double)BASEBAND_HZ;
    const double to_s = passage->bits[last].at / (double)BASEBAND_HZ;
    const double nominal_s = tape_bit_us(passage->format) * 1e-6;
    const double bit_s = to_s > from_s ? (to_s - from_s) / (double)(last - first) : nominal_s;
    reading->start_s = MAX(from_s - bit_s / 2, 0);
    reading->end_s = to_s + bit_s / 2;
    reading->speed = nominal_s / bit_s;
}

static bool is_mostly_hex(const Reading *reading)
{
    const size_t count = MIN(reading->count, KIND_SAMPLE_CHARACTERS);
    size_t flawed = 0;
    size_t sound = 0;
    for (size_t i = 0; i < count; i++) {
        flawed += reading->digits[i].flaw != DIGIT_SOUND;
        sound += reading->digits[i].flaw == DIGIT_SOUND && digit_margin(&reading->digits[i]) > 0;
    }
    return 2 * flawed <= sound;
}

/* Text comes at Hypertape's speed, and only its content tells it from hex digits. */
static size_t read_body(const SoftBits *passage, size_t index, Reading *reading)
{
    *reading = (Reading){.format = passage->format, .has_start = true};
    const size_t hex_end = body_read_hex(passage, index, reading);
    if (passage->format != TAPE_HYPER || verdict_of(reading) != TAPE_DAMAGED) {
        return hex_end;
    }
    Reading text = {.format = TAPE_TEXT, .has_start = true};
    size_t text_end = body_read_text(passage, index, false, &text);
    if (verdict_of(&text) == TAPE_DAMAGED) {
        text.count = 0;
        text.has_end = false;
        text_end = body_read_text(passage, index, true, &text);
    }
    if (verdict_of(&text) == TAPE_DAMAGED && is_mostly_hex(reading)) {
        free(text.digits);
        return hex_end;
    }
    free(reading->digits);
    *reading = text;
    return text_end;
}

/* The remains of records whose leader is lost. */
static void find_orphans(const SoftBits *passage, size_t index, Readings *readings)
{
    for (; index < passage->count; index++) {
        if (body_shows_hex(passage, index, ORPHAN_DIGITS)) {
            Reading reading = {.format = passage->format};
            const size_t end = body_read_hex(passage, index, &reading);
            verdict_void_splices(&reading);
            set_times(&reading, passage, index, end);
            readings_add(readings, &reading);
            index = MAX(end, index + 8 * (size_t)ORPHAN_DIGITS);
        }
    }
}

void framing_find_records(const SoftBits *passage, Readings *readings, const Progress *progress)
{
    size_t mark = find_start_mark(passage, 0);
    SoftBits part = *passage; /* Up to the next leader. */
    part.count = mark < passage->count ? find_leader_start(passage, 0, mark) : mark;
    find_orphans(&part, 0, readings);
    while (mark < passage->count && progress_report(progress, 1)) {
        const size_t leader = part.count;
        const size_t body = mark + 8;
        mark = find_start_mark(passage, body);
        part.count = mark < passage->count ? find_leader_start(passage, body, mark) : mark;

        Reading reading;
        const size_t end = read_body(&part, body, &reading);
        set_times(&reading, &part, leader, end);
        if (reading.count > 0) {
            if (tape_formats[reading.format].frame == TAPE_FRAME_HEX &&
                !mark_is_placed(&part, body - 8, &reading)) {
                digit_void(&reading.digits[0]);
            }
            verdict_void_splices(&reading);
            readings_add(readings, &reading);
        } else {
            free(reading.digits);
        }
        find_orphans(&part, MAX(end, body), readings);
    }
}
