/* KIM-1 bits as they were heard: each with its time, and with how sure it is. */
#ifndef KIMLAB_TAPE_BITS_SOFT_BITS_H
#define KIMLAB_TAPE_BITS_SOFT_BITS_H

#include "tape/bits/baseband.h"
#include "tape/timing.h"

/* Odds and costs are natural logarithms of probability ratios, in steps of 1/NAT. */
enum { NAT = 4 };

typedef struct {
    uint32_t at;      /* The bit's middle, in baseband samples. */
    int8_t zero_odds; /* Positive for a 0, negative for a 1, and 0 if nothing was heard. */
    int8_t level_db;
    uint8_t share;           /* Of the power, in 255ths: how much the bit accounts for. */
    unsigned sixteenths : 4; /* Of a sample, to add to `at`. */
    bool is_upset : 1;       /* See tape/bits/upset.h. */
    bool jumps : 1;          /* It lies in an upset that ends in another phase than it began. */
} SoftBit;

/* Bits of one format. A gap in the signal holds as many unheard bits as its length suggests. */
typedef struct {
    TapeFormat format;
    SoftBit *bits;
    size_t count;
    size_t capacity;
} SoftBits;

typedef struct {
    SoftBits *items;
    size_t count;
    size_t capacity;
} Passages;

SoftBit soft_bit_make(double position, float zero_log_odds, float power, float share);

static inline double soft_bit_position(SoftBit bit)
{
    return bit.at + bit.sixteenths / 16.0;
}

void soft_bits_add(SoftBits *passage, SoftBit bit);

/* How strongly the eight bits from `index` on speak against being `character`. */
unsigned soft_bits_cost(const SoftBits *passage, size_t index, uint8_t character);

/* Whether all of them were heard, and agree with it. */
bool soft_bits_shows(const SoftBits *passage, size_t index, uint8_t character);

/* The passage for bits that begin at `position`: the last one of this format, with the gap filled,
 * if it ended shortly before; or else a new one. */
SoftBits *passages_resume(Passages *passages, const Baseband *band, TapeFormat format,
                          double position, double period);

void passages_free(Passages *passages);

#endif
