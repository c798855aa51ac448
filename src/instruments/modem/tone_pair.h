/* Finds the two pitches that a stretch of FSK audio moves between. */
#ifndef KIMLAB_INSTRUMENTS_MODEM_TONE_PAIR_H
#define KIMLAB_INSTRUMENTS_MODEM_TONE_PAIR_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double low_hz, high_hz;
    double amplitude;
} TonePair;

/* The samples are at DEMODULATOR_RATE_HZ. False unless two pitches stand out. */
bool tone_pair_find(const float *samples, size_t count, TonePair *pair);

#endif
