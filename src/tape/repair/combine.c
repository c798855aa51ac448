#include "tape/repair/combine.h"

#include <stdlib.h>

#include "tape/frame/verdict.h"

enum {
    MAX_DISTANCE = 100, /* In records. */
    MAX_COPIES = 8,
    DISPUTED_COST = 6 * NAT,
    MIN_AGREEMENTS = 10,
    MAX_DISPUTES = 3,
    COMPARED_DIGITS = 400,
    GAP_CLOSING_DIGITS = 4,
    MAX_MISCOUNT = 16, /* Digits; a long gap adds a share of its length. */
};

typedef struct {
    size_t agreements;
    size_t disputes; /* Both digits are sure, and not the same. Hiss does that now and then. */
    bool differs;    /* Some digits are further apart than that. */
} Likeness;

/* The digits of one copy that have not been used yet. */
typedef struct {
    const Digit *next;
    size_t left;
} Cursor;

static Cursor skip(Cursor cursor, size_t count)
{
    count = MIN(count, cursor.left);
    return (Cursor){cursor.next + count, cursor.left - count};
}

/* From a digit that was not heard, to the next few in a row that were. */
static size_t gap_length(Cursor cursor)
{
    size_t length = 0;
    for (size_t i = 0; i < MIN(cursor.left, length + GAP_CLOSING_DIGITS); i++) {
        if (digit_margin(&cursor.next[i]) == 0 || cursor.next[i].flaw != DIGIT_SOUND) {
            length = i + 1;
        }
    }
    return length;
}

static void compare_digits(const Digit *a, const Digit *b, Likeness *likeness)
{
    if (digit_is_sure(a) && digit_is_sure(b)) {
        const bool same = digit_value(a) == digit_value(b);
        likeness->agreements += same;
        likeness->disputes += !same;
    }
    likeness->differs |= verdict_digits_differ(a, b);
}

/* Up to the next gap in either, beyond which they may be out of step again. */
static long score_alignment(Cursor a, Cursor b)
{
    Likeness likeness = {0};
    const size_t count = MIN(MIN(a.left, b.left), COMPARED_DIGITS);
    for (size_t i = 0; i < count && likeness.disputes <= MAX_DISPUTES; i++) {
        if (digit_margin(&a.next[i]) == 0 || digit_margin(&b.next[i]) == 0) {
            break;
        }
        compare_digits(&a.next[i], &b.next[i], &likeness);
    }
    return (long)likeness.agreements - COMPARED_DIGITS * (long)likeness.disputes;
}

/* How many digits of `whole` stand for a gap that was taken to be `guess` long, judging by the
 * digits that come `after` it. */
static size_t measure_gap(Cursor whole, Cursor after, size_t guess, size_t leeway)
{
    size_t best = guess;
    long best_score = score_alignment(skip(whole, guess), after);
    if (best_score >= MIN_AGREEMENTS) {
        return MIN(guess, whole.left);
    }
    best_score = MAX(best_score, best_score < 0 ? 0 : MIN_AGREEMENTS);
    for (size_t step = 2; step < 2 * leeway + 2; step++) {
        const size_t length = step % 2 ? guess - step / 2 : guess + step / 2;
        const long score = length <= whole.left ? score_alignment(skip(whole, length), after) : 0;
        if (score > best_score) {
            best_score = score;
            best = length;
        }
    }
    return MIN(best, whole.left);
}

static void take_digits(Reading *merged, Cursor *cursor, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        reading_add(merged, cursor->next[i]);
    }
    *cursor = skip(*cursor, count);
}

/* The length of a gap is only an estimate, so the other copy decides it. */
static void bridge_gap(Reading *merged, Cursor *gapped, Cursor *whole, Likeness *likeness)
{
    const size_t length = gap_length(*gapped);
    const Cursor after = skip(*gapped, length);
    const size_t measured = measure_gap(*whole, after, length, MAX_MISCOUNT + length / 8);
    bool slipped = false;
    for (size_t i = 0; i < length; i++) {
        slipped |= gapped->next[i].flaw == DIGIT_SLIPPED;
    }
    for (size_t i = 0; !slipped && measured == length && i < length; i++) {
        likeness->differs |= verdict_digits_differ(&gapped->next[i], &whole->next[i]);
    }
    /* In a run of zeros the copies agree at any distance, unless what follows it is there too. */
    const bool fits_otherwise = score_alignment(skip(*whole, measured + 2), after) >= 0;
    *gapped = after;
    take_digits(merged, whole, measured);
    if (slipped && fits_otherwise && merged->count > 0 &&
        verdict_is_among_zeros(merged, merged->count - 1)) {
        digit_void(&merged->digits[merged->count - 1]);
    }
}

static Digit merge_digits(const Digit *a, const Digit *b)
{
    Likeness likeness = {0};
    compare_digits(a, b, &likeness);
    unsigned costs[DIGIT_VALUES];
    for (unsigned value = 0; value < DIGIT_VALUES; value++) {
        const unsigned in_either = MIN(a->cost[value], b->cost[value]);
        costs[value] =
            likeness.disputes ? MIN(in_either, DISPUTED_COST) : a->cost[value] + b->cost[value];
    }
    Digit merged = *a;
    merged.flaw = DIGIT_SOUND;
    digit_set_costs(&merged, costs);
    return merged;
}

/* Two versions of a program may differ in no more than the order of two bytes. */
static bool are_copies(const Reading *a, const Reading *b, Likeness likeness)
{
    Likeness sums = {0};
    for (size_t i = 1; a->has_end && b->has_end && i <= CHECKSUM_DIGITS; i++) {
        compare_digits(&a->digits[a->count - i], &b->digits[b->count - i], &sums);
    }
    Likeness headers = {0};
    const size_t header = MIN(reading_header_digits(a), MIN(a->count, b->count));
    for (size_t i = 0; a->has_start && b->has_start && i < header; i++) {
        compare_digits(&a->digits[i], &b->digits[i], &headers);
    }
    return likeness.agreements >= MIN_AGREEMENTS && !likeness.differs &&
           headers.disputes + sums.disputes == 0 &&
           likeness.disputes <= (sums.agreements == CHECKSUM_DIGITS ? MAX_DISPUTES : 0);
}

/* `a` must have its start. The caller frees the digits of `merged` in any case. */
static bool merge(const Reading *a, const Reading *b, Reading *merged, bool *is_disputed)
{
    *merged = (Reading){.format = a->format, .has_start = true};
    Cursor first = {a->digits, a->count};
    Cursor second = {b->digits, b->count};
    if (!b->has_start) {
        const size_t lost = a->count - MIN(b->count, a->count);
        take_digits(merged, &first, measure_gap(first, second, lost, a->count));
    }
    Likeness likeness = {0};
    while (first.left > 0 && second.left > 0 && likeness.disputes <= MAX_DISPUTES) {
        if (digit_margin(first.next) == 0) {
            bridge_gap(merged, &first, &second, &likeness);
        } else if (digit_margin(second.next) == 0) {
            bridge_gap(merged, &second, &first, &likeness);
        } else {
            compare_digits(first.next, second.next, &likeness);
            reading_add(merged, merge_digits(first.next, second.next));
            first = skip(first, 1);
            second = skip(second, 1);
        }
    }
    if ((a->has_end && second.left > 0) || (b->has_end && first.left > 0) ||
        !are_copies(a, b, likeness)) {
        return false;
    }
    take_digits(merged, &first, first.left);
    take_digits(merged, &second, second.left);
    *is_disputed |= likeness.disputes > 0;
    merged->has_end = a->has_end || b->has_end;
    return true;
}

/* Returns whether the record is now beyond doubt. It keeps the ID that it was heard to have: one
 * program is often saved under several. */
static bool adopt_if_better(TapeRecord *record, const Reading *own, const Reading *merged,
                            bool is_disputed)
{
    const TapeRecord result = verdict_make_record(merged);
    const TapeVerdict verdict = verdict_of_copies(own, &result, is_disputed);
    if (!verdict_outranks(verdict, record->verdict)) {
        free(result.bytes);
        return false;
    }
    free(record->bytes);
    record->id ^= (record->id ^ result.id) & record->unheard_id_bits;
    if (tape_formats[result.format].id_is_name) {
        record->id = result.id;
        record->unheard_id_bits = 0;
    }
    record->address = result.address;
    record->bytes = result.bytes;
    record->size = result.size;
    record->verdict = verdict;
    record->damage.header_lost = false;
    record->damage.checksum_lost = false;
    return record->verdict == TAPE_COMBINED;
}

/* What two channels have heard at one time may share its noise, which must not count twice. */
static bool is_beside_any(const Reading *reading, const Reading *const *others, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (others[i]->channel != reading->channel && others[i]->start_s < reading->end_s &&
            reading->start_s < others[i]->end_s) {
            return true;
        }
    }
    return false;
}

void combine_copies(const Readings *readings, size_t index, TapeRecord *record)
{
    Reading known = readings->items[index];
    if (!known.has_end) {
        return;
    }
    Digit *owned = NULL;
    const Reading *used[MAX_COPIES] = {&readings->items[index]};
    size_t copies = 1;
    bool mended = false;
    bool is_disputed = false;
    for (size_t step = 2; step < 2 * (size_t)MAX_DISTANCE && copies < MAX_COPIES && !mended;
         step++) {
        const size_t at = step % 2 ? index - step / 2 : index + step / 2;
        if (at >= readings->count) {
            continue;
        }
        const Reading *other = &readings->items[at];
        if (tape_formats[other->format].frame != tape_formats[known.format].frame ||
            (!other->has_start && !known.has_start) || is_beside_any(other, used, copies)) {
            continue;
        }
        Reading merged;
        if (known.has_start ? merge(&known, other, &merged, &is_disputed)
                            : merge(other, &known, &merged, &is_disputed)) {
            free(owned);
            owned = merged.digits;
            known = merged;
            used[copies++] = other;
            mended = adopt_if_better(record, &readings->items[index], &known, is_disputed);
        } else {
            free(merged.digits);
        }
    }
    free(owned);
}
