/* The times and marks that writing and reading share. docs/tape-formats.md explains them. */
#ifndef KIMLAB_TAPE_TIMING_H
#define KIMLAB_TAPE_TIMING_H

#include "tape/format.h"

enum {
    TAPE_HIGH_HALF_WAVE_US = 138,
    TAPE_LOW_HALF_WAVE_US = 207,

    TAPE_SYN = 0x16,
    TAPE_START_MARK = '*',
    TAPE_END_MARK = '/',
    TAPE_EOT = 0x04,

    TRS80_CELL_US = 2000,
    TRS80_PULSE_US = 125, /* Each of its two lobes. */
    TRS80_SYNC = 0xA5,
    TRS80_END = 0x0D,
};

/* Half-waves of the high tone in a third of a bit. */
static inline int tape_high_half_waves(TapeFormat format)
{
    return tape_formats[format].high_half_waves;
}

static inline int tape_low_half_waves(TapeFormat format)
{
    return tape_high_half_waves(format) * 2 / 3;
}

static inline int tape_bit_us(TapeFormat format)
{
    return tape_formats[format].wave == TAPE_WAVE_PULSES
               ? TRS80_CELL_US
               : 3 * tape_high_half_waves(format) * TAPE_HIGH_HALF_WAVE_US;
}

static inline uint8_t tape_hex_digit(unsigned value)
{
    return (uint8_t) "0123456789ABCDEF"[value & 0xF];
}

#endif
