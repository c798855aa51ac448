#include "tape/repair/salvage.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "tape/frame/checksum.h"
#include "tape/repair/gap.h"

enum {
    /* Characters out of step can pass for good ones, and text has only bit 7 to give them away. */
    MIN_HEX_RUN = 8,
    MIN_TEXT_RUN = 32,
};

typedef struct {
    DigitRange *items;
    size_t count;
    size_t capacity;
} Runs;

typedef struct {
    const Reading *reading;
    bool *known; /* For each digit: whether it lies in a run. */
    Runs runs;
    size_t head_end;   /* The runs before this one are tied to the record's start. */
    size_t tail_first; /* Those from this one on are tied to its end. */
} Salvage;

static bool is_clean(const Reading *reading, size_t index)
{
    const Digit *digit = &reading->digits[index];
    return digit->flaw == DIGIT_SOUND && digit_is_sure(digit) &&
           (tape_formats[reading->format].frame != TAPE_FRAME_TEXT || index % 2 == 1 ||
            digit_value(digit) < 8 ||
            (reading->has_end && index + CHECKSUM_DIGITS >= reading->count));
}

static void add_run(Salvage *salvage, DigitRange run)
{
    Runs *runs = &salvage->runs;
    runs->items = memory_grow(runs->items, &runs->capacity, runs->count + 1, sizeof run);
    runs->items[runs->count++] = run;
    for (size_t i = run.first; i < run.end; i++) {
        salvage->known[i] = true;
    }
}

/* The character next to a fault may be partly the fault's work, so it is left out. */
static void find_runs(Salvage *salvage, size_t from)
{
    const Reading *reading = salvage->reading;
    const bool is_text = tape_formats[reading->format].frame == TAPE_FRAME_TEXT;
    const size_t edge = reading_character_digits(reading);
    for (size_t first = from, end; first < reading->count; first = end + 1) {
        end = first;
        while (end < reading->count && is_clean(reading, end)) {
            end++;
        }
        const bool closes = end == reading->count && reading->has_end;
        const bool slips = end < reading->count && reading->digits[end].flaw == DIGIT_SLIPPED;
        if (end - first >= (is_text && !closes ? MIN_TEXT_RUN : MIN_HEX_RUN) &&
            !(is_text && slips)) {
            add_run(salvage, (DigitRange){first + first % edge + edge,
                                          closes ? end : end - end % edge - edge});
        }
    }
}

/* The digits that the verdict has found readable. */
static size_t leading_digits(const Reading *reading, const TapeRecord *record)
{
    if (!record->damage.header_lost) {
        return MIN(reading_header_digits(reading) + 2 * record->damage.readable_size,
                   reading->count);
    }
    size_t count = 0;
    while (reading->has_start && count < reading->count && is_clean(reading, count)) {
        count++;
    }
    return count - count % reading_character_digits(reading);
}

static bool adds_up(const Salvage *salvage)
{
    const Reading *reading = salvage->reading;
    return reading->count % 2 == 0 && checksum_is_reachable(reading, salvage->known);
}

static void tie_runs(Salvage *salvage, bool has_head)
{
    const Reading *reading = salvage->reading;
    const DigitRange *runs = salvage->runs.items;
    const size_t count = salvage->runs.count;
    size_t chain = 0; /* The first of the runs that are tied to the latest. */
    salvage->head_end = has_head ? count : 0;
    for (size_t i = 1; i < count; i++) {
        const DigitRange before = {runs[chain].first, runs[i - 1].end};
        if (!gap_is_counted(reading, salvage->known, before, runs[i])) {
            salvage->head_end = MIN(salvage->head_end, i);
            chain = i;
        }
    }
    salvage->tail_first = count;
    if (!reading->has_end || count == 0) {
        return;
    }
    if (salvage->head_end == count && count > 1 && !adds_up(salvage)) {
        /* One of the counts is wrong, and nothing tells which. */
        salvage->head_end = 1;
        chain = count - 1;
    }
    /* A fault in the checksum alone cannot have moved the end mark. */
    if (salvage->head_end < count &&
        runs[count - 1].end + CHECKSUM_DIGITS + reading_character_digits(reading) >=
            reading->count) {
        salvage->tail_first = chain;
    }
}

static void mark_run(const Salvage *salvage, size_t index, TapeRecord *record)
{
    const Reading *reading = salvage->reading;
    const DigitRange run = salvage->runs.items[index];
    const TapeByteState state = index < salvage->head_end     ? TAPE_BYTE_READABLE
                                : index < salvage->tail_first ? TAPE_BYTE_ADRIFT
                                                              : TAPE_BYTE_TAIL;
    const size_t header = reading->has_start ? reading_header_digits(reading) : 0;
    const size_t end = MIN(run.end, reading->count - (reading->has_end ? CHECKSUM_DIGITS : 0));
    /* The digits of a tail pair up from the end. */
    const size_t parity = state == TAPE_BYTE_TAIL ? reading->count % 2 : 0;
    size_t at = MAX(run.first, header);
    for (at += (at + parity) % 2; at + 1 < end && (at - header) / 2 < record->size; at += 2) {
        const size_t offset = (at - header) / 2;
        record->bytes[offset] = (uint8_t)(digit_value(&reading->digits[at]) << 4 |
                                          digit_value(&reading->digits[at + 1]));
        record->damage.byte_states[offset] = (uint8_t)state;
    }
}

/* Without a header nothing has an address, so the tail is as good as any other part. The record
 * then begins with the first byte heard, which makes its size the distance from there to the end.
 */
static void promote_tail(TapeRecord *record)
{
    uint8_t *states = record->damage.byte_states;
    for (size_t i = 0; i < record->size; i++) {
        states[i] = states[i] == TAPE_BYTE_TAIL ? (uint8_t)TAPE_BYTE_READABLE : states[i];
    }
    TapeStretch lost = {0};
    if (tape_record_next_stretch(record, TAPE_BYTE_LOST, &lost) && lost.offset == 0 &&
        lost.size < record->size) {
        record->size -= lost.size;
        memmove(record->bytes, record->bytes + lost.size, record->size);
        memmove(states, states + lost.size, record->size);
    }
}

void salvage_record(const Reading *reading, TapeRecord *record)
{
    Salvage salvage = {reading, .known = memory_new(reading->count + 1, sizeof(bool))};
    const size_t leading = leading_digits(reading, record);
    if (leading > 0) {
        add_run(&salvage, (DigitRange){0, leading});
    }
    find_runs(&salvage, leading);
    tie_runs(&salvage, leading > 0);

    record->damage.byte_states = memory_new(record->size + 1, 1);
    for (size_t i = 0; i < salvage.runs.count; i++) {
        mark_run(&salvage, i, record);
    }
    if (record->damage.header_lost && tape_record_count_bytes(record, TAPE_BYTE_READABLE) == 0) {
        promote_tail(record);
    }
    free(salvage.known);
    free(salvage.runs.items);
}
