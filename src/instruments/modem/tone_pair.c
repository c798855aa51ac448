/* A spectrum will not do: when the keying is faster than the shift is wide, as in Bell 103, it has
 * one hump. So each few milliseconds vote for their own strongest pitch. Those that lie within a
 * bit agree, and those that straddle two scatter. */
#include "instruments/modem/tone_pair.h"

#include <math.h>

#include "instruments/modem/demodulator.h"

enum {
    BLOCK = 96,
    MOST_BLOCKS = 4000,
    PROBE_HZ = 100,
    FIRST_PROBE = 3,
    LAST_PROBE = 36,
    BIN_HZ = 5,
    BINS = (LAST_PROBE + 1) * PROBE_HZ / BIN_HZ,
    SPREAD_BINS = 8,
    LEAST_SHIFT_BINS = 14,
};

typedef struct {
    double votes[BINS];
    double amplitude_sums[BINS]; /* Weighted as the votes are. */
} Ballot;

/* Goertzel's recurrence, for all the probes at once. */
static void measure_probes(const float *samples, const double window[BLOCK],
                           double powers[LAST_PROBE + 1])
{
    double gain[LAST_PROBE + 1];
    double last[LAST_PROBE + 1] = {0};
    double before[LAST_PROBE + 1] = {0};
    for (size_t probe = 0; probe <= LAST_PROBE; probe++) {
        gain[probe] = 2 * cos(2 * PI * (double)probe * PROBE_HZ / DEMODULATOR_RATE_HZ);
    }
    for (size_t i = 0; i < BLOCK; i++) {
        for (size_t probe = 0; probe <= LAST_PROBE; probe++) {
            double next = samples[i] * window[i] + gain[probe] * last[probe] - before[probe];
            before[probe] = last[probe];
            last[probe] = next;
        }
    }
    for (size_t probe = 0; probe <= LAST_PROBE; probe++) {
        powers[probe] = 1e-20 + last[probe] * last[probe] +
                        before[probe] * (before[probe] - gain[probe] * last[probe]);
    }
}

static void vote(Ballot *ballot, const double powers[LAST_PROBE + 1])
{
    size_t best = FIRST_PROBE;
    for (size_t probe = FIRST_PROBE; probe <= LAST_PROBE; probe++) {
        best = powers[probe] > powers[best] ? probe : best;
    }
    if (best == FIRST_PROBE || best == LAST_PROBE) {
        return;
    }
    double below = log(powers[best] / powers[best - 1]);
    double above = log(powers[best] / powers[best + 1]);
    double between = (below - above) / (2 * (below + above));
    double bin = ((double)best + (isfinite(between) ? between : 0)) * PROBE_HZ / BIN_HZ;
    double amplitude = sqrt(powers[best]) * 4 / BLOCK;
    for (size_t near = (size_t)bin - SPREAD_BINS + 1; near <= (size_t)bin + SPREAD_BINS; near++) {
        double weight = powers[best] * (SPREAD_BINS - fabs((double)near - bin));
        ballot->votes[near] += weight;
        ballot->amplitude_sums[near] += weight * amplitude;
    }
}

/* The peak that rises furthest above the valley between it and the highest. */
static size_t second_peak(const double votes[BINS], size_t highest, double *prominence)
{
    size_t best = highest;
    *prominence = 0;
    for (int direction = -1; direction <= 1; direction += 2) {
        double valley = votes[highest];
        for (size_t bin = highest, away = 0; bin < BINS; bin += (size_t)direction, away++) {
            valley = MIN(valley, votes[bin]);
            if (away >= LEAST_SHIFT_BINS && votes[bin] - valley > *prominence) {
                *prominence = votes[bin] - valley;
                best = bin;
            }
        }
    }
    return best;
}

bool tone_pair_find(const float *samples, size_t count, TonePair *pair)
{
    double window[BLOCK];
    for (size_t i = 0; i < BLOCK; i++) {
        window[i] = 0.5 - 0.5 * cos(2 * PI * ((double)i + 0.5) / BLOCK);
    }
    Ballot ballot = {0};
    size_t hop = MAX(count / MOST_BLOCKS, BLOCK / 8) | 1;
    for (size_t at = 0; at + BLOCK <= count; at += hop) {
        double powers[LAST_PROBE + 1];
        measure_probes(samples + at, window, powers);
        vote(&ballot, powers);
    }
    size_t first = 0;
    for (size_t bin = 0; bin < BINS; bin++) {
        first = ballot.votes[bin] > ballot.votes[first] ? bin : first;
    }
    double prominence = 0;
    size_t second = second_peak(ballot.votes, first, &prominence);
    if (prominence <= ballot.votes[first] / 1000) {
        return false;
    }
    *pair = (TonePair){(double)(MIN(first, second) * BIN_HZ), (double)(MAX(first, second) * BIN_HZ),
                       ballot.amplitude_sums[first] / ballot.votes[first]};
    return true;
}
