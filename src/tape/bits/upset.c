#include "tape/bits/upset.h"

#include <math.h>
#include <stdlib.h>

enum {
    /* More bits give a steadier idea of what is usual; fewer follow a tape whose quality varies. */
    BLOCK_BITS = 128,
    SURROUNDING_BITS = 256,
    /* The clock needs these to come to rest once the signal fits again. */
    SETTLING_BITS = 4,
    /* Over one character the writer's own unevenness cancels; over more, flutter gets in. */
    PACE_BITS = 8,
    /* After a longer upset the speed is too little known to say anything of the phase. */
    LONGEST_MEASURED_BITS = 96,
    MIN_COMPARISONS = 16,
    /* A click spoils fewer bits than this, and other faults change the level by more. */
    MIN_OUT_OF_PHASE_BITS = 4,
    SAME_LEVEL_DB = 1,
    /* With more upsets than this nearby, they are the work of a scraping tape or of an echo. */
    MAX_NEIGHBOURS = 2,
};

/* How far a bit's share must fall below the usual one, and by how many standard deviations. Less
 * would take hiss for upsets; more would miss a splice on a hissing tape. */
static const double UPSET_FALL = 0.2;
static const double UPSET_DEVIATIONS = 5;
/* An upset reaches on both sides as far as the share stays this low. */
static const double EDGE_FALL = 0.04;
static const double EDGE_DEVIATIONS = 2;

/* A jump must be this large, and so many times what wow and flutter feign nearby (RMS). Less would
 * condemn sound records for a click; more would let neater splices through. */
static const double MIN_JUMP_BITS = 0.1;
static const double JUMP_DEVIATIONS = 4;
/* Where only a larger jump than this would show, the times cannot clear an upset. */
static const double TELLING_JUMP_BITS = 0.15;

typedef struct {
    size_t first;
    size_t end;
} BitRange;

typedef struct {
    double upset;
    double edge;
} ShareLimits;

static BitRange surroundings(const SoftBits *passage, BitRange range, size_t reach)
{
    return (BitRange){range.first - MIN(range.first, reach),
                      MIN(range.end + reach, passage->count)};
}

static double quantile(const size_t tally[UINT8_MAX + 1], size_t rank)
{
    unsigned share = 0;
    for (size_t below = tally[0]; below <= rank && share < UINT8_MAX; below += tally[share]) {
        share++;
    }
    return share / (double)UINT8_MAX;
}

/* From the better half of the bits that were heard, which the upsets themselves do not reach. */
static ShareLimits find_limits(const SoftBits *passage, BitRange range)
{
    size_t tally[UINT8_MAX + 1] = {0};
    size_t count = 0;
    for (size_t i = range.first; i < range.end; i++) {
        const bool is_heard = passage->bits[i].zero_odds != 0;
        tally[passage->bits[i].share] += is_heard;
        count += is_heard;
    }
    const double usual = quantile(tally, count / 2);
    const double deviation = quantile(tally, count * 84 / 100) - usual;
    return (ShareLimits){usual - MAX(UPSET_FALL, UPSET_DEVIATIONS * deviation),
                         usual - MAX(EDGE_FALL, EDGE_DEVIATIONS * deviation)};
}

static bool falls_below(const SoftBits *passage, size_t index, double limit)
{
    return passage->bits[index].share < limit * UINT8_MAX;
}

/* Returns the end of the upset that the bit at `index` lies in. */
static size_t mark_upset(SoftBits *passage, size_t index, double edge)
{
    BitRange range = {index, index + 1};
    while (range.first > 0 && !passage->bits[range.first - 1].is_upset &&
           falls_below(passage, range.first - 1, edge)) {
        range.first--;
    }
    while (range.end < passage->count && falls_below(passage, range.end, edge)) {
        range.end++;
    }
    for (size_t i = range.first; i < range.end; i++) {
        passage->bits[i].is_upset = true;
    }
    return range.end;
}

/* Upsets too close together for the pace to be taken between them count as one. */
static bool next_upset(const SoftBits *passage, BitRange *upset)
{
    size_t at = upset->end;
    while (at < passage->count && !passage->bits[at].is_upset) {
        at++;
    }
    *upset = (BitRange){at, at};
    for (; at < MIN(passage->count, upset->end + PACE_BITS + 2 * (size_t)SETTLING_BITS); at++) {
        upset->end = passage->bits[at].is_upset ? at + 1 : upset->end;
    }
    return upset->end > upset->first;
}

static double elapsed(const SoftBits *passage, size_t from, size_t to)
{
    return soft_bit_position(passage->bits[to]) - soft_bit_position(passage->bits[from]);
}

/* By how many bits the time over `length` bits differs from what the pace on both sides foretells.
 * False unless both sides are there, and calm. */
static bool measure_jump(const SoftBits *passage, size_t from, size_t length, double *jump_bits)
{
    const size_t to = from + length;
    if (from < PACE_BITS || to + PACE_BITS >= passage->count) {
        return false;
    }
    for (size_t i = 0; i <= PACE_BITS; i++) {
        if (passage->bits[from - i].is_upset || passage->bits[to + i].is_upset) {
            return false;
        }
    }
    const double period =
        (elapsed(passage, from - PACE_BITS, from) + elapsed(passage, to, to + PACE_BITS)) /
        (2 * PACE_BITS);
    *jump_bits = elapsed(passage, from, to) / period - (double)length;
    return period > 0;
}

/* The least jump that stands out from those measured in the same way on both sides of `range`. */
static double least_telling_jump(const SoftBits *passage, BitRange range)
{
    const size_t length = range.end - range.first;
    const BitRange around = surroundings(passage, range, SURROUNDING_BITS + length);
    double squares = 0;
    size_t count = 0;
    size_t calm = 0;
    for (size_t to = around.first; to < around.end; to++) {
        calm = passage->bits[to].is_upset ? 0 : calm + 1;
        double jump_bits;
        if (calm > length + SETTLING_BITS + PACE_BITS &&
            measure_jump(passage, to - length, length, &jump_bits)) {
            squares += jump_bits * jump_bits;
            count++;
        }
    }
    return count < MIN_COMPARISONS
               ? (double)INFINITY
               : MAX(JUMP_DEVIATIONS * sqrt(squares / (double)count), MIN_JUMP_BITS);
}

/* A signal that is as strong as ever, yet does not fit, is out of phase with the clock. */
static bool keeps_its_level(const SoftBits *passage, BitRange range)
{
    const int8_t level_db = passage->bits[range.first].level_db;
    for (size_t i = range.first; i <= range.end; i++) {
        if (abs(passage->bits[i].level_db - level_db) > SAME_LEVEL_DB) {
            return false;
        }
    }
    return true;
}

static size_t count_neighbours(const SoftBits *passage, BitRange upset)
{
    const BitRange around = surroundings(passage, upset, SURROUNDING_BITS);
    SoftBits part = *passage;
    part.count = around.end;
    size_t count = 0;
    for (BitRange other = {.end = around.first}; next_upset(&part, &other);) {
        count += other.end <= upset.first || other.first >= upset.end;
    }
    return count;
}

static bool has_jump(const SoftBits *passage, BitRange upset, size_t neighbours)
{
    const BitRange range = surroundings(passage, upset, SETTLING_BITS);
    const size_t length = range.end - range.first;
    double jump_bits;
    if (length > LONGEST_MEASURED_BITS || !measure_jump(passage, range.first, length, &jump_bits)) {
        return false;
    }
    const double least_bits = least_telling_jump(passage, range);
    return fabs(jump_bits) >= least_bits ||
           (least_bits > TELLING_JUMP_BITS && neighbours == 0 &&
            upset.end - upset.first >= MIN_OUT_OF_PHASE_BITS && keeps_its_level(passage, range));
}

void upset_mark(SoftBits *passage)
{
    for (size_t at = 0; at < passage->count;) {
        const BitRange block = {at, MIN(at + BLOCK_BITS, passage->count)};
        const ShareLimits limits =
            find_limits(passage, surroundings(passage, block, SURROUNDING_BITS));
        while (at < block.end) {
            at = falls_below(passage, at, limits.upset) ? mark_upset(passage, at, limits.edge)
                                                        : at + 1;
        }
    }
    for (BitRange upset = {0}; next_upset(passage, &upset);) {
        const size_t neighbours = count_neighbours(passage, upset);
        const bool jumps = neighbours <= MAX_NEIGHBOURS && has_jump(passage, upset, neighbours);
        for (size_t i = upset.first; i < upset.end; i++) {
            passage->bits[i].jumps = jumps;
        }
    }
}
