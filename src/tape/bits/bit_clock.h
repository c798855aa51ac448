/* Follows a run of KIM-1 bits, forwards or backwards, as its speed, pitch and level drift.
 *
 * A Kalman filter holds the time, the period and the two pitches. It trusts each bit as far as
 * the noise around it allows, so it is quick on a clean tape and coasts through a dropout. */
#ifndef KIMLAB_TAPE_BITS_BIT_CLOCK_H
#define KIMLAB_TAPE_BITS_BIT_CLOCK_H

#include "tape/bits/soft_bits.h"
#include "tape/bits/tones.h"

enum { CLOCK_TIME, CLOCK_PERIOD, CLOCK_TRIM, CLOCK_STATES = CLOCK_TRIM + TONE_COUNT };

typedef struct {
    BitShape shape; /* These two are of the bit that was read last. */
    BitSound sound;
    double covariance[CLOCK_STATES][CLOCK_STATES];
    float balance; /* The high tone's share of the two amplitudes. */
    float noise;
    float scatter; /* The variance of the decisions, in units of `noise`. */
    unsigned bits_read;
} BitClock;

void bit_clock_start(BitClock *clock, const BitShape *shape);

/* Moves one bit on (+1) or back (-1), and reads it. */
SoftBit bit_clock_step(BitClock *clock, const Baseband *band, int direction);

/* Reads the whole run that the clock is in, going back no further than `earliest`, and adds it to
 * `passages`. Returns the position where it ends. */
double bit_clock_read_run(const BitClock *clock, Baseband *band, double earliest,
                          Passages *passages);

#endif
