/* The formats, each a row of one table, and the times and marks that writing and reading share.
 * docs/tape-formats.md explains them. */
#ifndef KIMLAB_TAPE_TIMING_H
#define KIMLAB_TAPE_TIMING_H

#include <stddef.h>
#include <stdint.h>

#include "base/error.h"

/* These numbers are stored in snapshots. */
typedef enum {
    TAPE_STANDARD,
    TAPE_2X,
    TAPE_3X,
    TAPE_HYPER,
    TAPE_TEXT,
    TAPE_TRS80,
    TAPE_SYM,
    TAPE_AIM,
    TAPE_AIM_TEXT,
} TapeFormat;

enum { TAPE_FORMAT_COUNT = TAPE_AIM_TEXT + 1 };

/* How a bit sounds. */
typedef enum {
    TAPE_WAVE_TONES,   /* A high tone, then a low one; the lowest bit first. */
    TAPE_WAVE_PULSES,  /* A clock pulse, and for a 1 another; the highest bit first. */
    TAPE_WAVE_CHANGES, /* A change of level, and for a 1 another; the lowest bit first. */
    TAPE_WAVE_FOURS,   /* A short half-wave, then three short for a 1 or long for a 0. */
} TapeWave;

/* Which characters make a record. Only records of one frame can be copies of each other. */
typedef enum {
    TAPE_FRAME_HEX,    /* ID, address, bytes and checksum, all as hex digits. */
    TAPE_FRAME_TEXT,   /* A name, bytes up to the first 00, and a checksum, all as they are. */
    TAPE_FRAME_PLAIN,  /* Bytes after a sync byte, with no header. */
    TAPE_FRAME_BINARY, /* ID, start, end, bytes and checksum, all as they are. */
    TAPE_FRAME_BLOCKS, /* A named file in numbered blocks, each with a checksum. */
} TapeFrame;

typedef struct {
    const char *name;  /* In commands and listings. */
    const char *title; /* In the window. */

    TapeWave wave;
    uint8_t high_half_waves; /* Of the high tone, in a third of a bit. */
    /* Baseband samples to a point of the search for its bit rate. 0 if that search is not its way
     * in: text is found as Hypertape, and pulses by their leader. */
    uint8_t search_samples;

    TapeFrame frame;
    uint8_t character_digits; /* How many hex digits one character on the tape stands for. */
    uint8_t header_digits;
    bool id_is_name;     /* It is a character, and is summed like the bytes. */
    bool ends_at_zero;   /* So no other byte can be 00. */
    bool has_address;    /* Its records have a place in memory, if only a fixed one. */
    bool stores_address; /* That place is on the tape. */
    bool monitor_reads;
    bool fits_cas;
} TapeFormatRow;

extern const TapeFormatRow tape_formats[TAPE_FORMAT_COUNT];

/* What a .cas file is written in. */
#define TAPE_CAS_FORMAT TAPE_TRS80

bool tape_format_parse(const char *name, TapeFormat *format, Error *error);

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

    SYM_BIT_US = 735,
    SYM_FIRST_HALF_US = 266, /* Of a 1. */
    SYM_GAP_US = 775,        /* The 0 after each character. */

    AIM_SHORT_US = 210,
    AIM_LONG_US = 418,
};

static inline unsigned aim_bit_us(bool one)
{
    return AIM_SHORT_US + 3 * (one ? AIM_SHORT_US : AIM_LONG_US);
}

static inline unsigned aim_character_us(uint8_t character)
{
    const unsigned ones = (unsigned)__builtin_popcount(character);
    return ones * aim_bit_us(true) + (8 - ones) * aim_bit_us(false);
}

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
    if (tape_formats[format].wave == TAPE_WAVE_CHANGES) {
        return SYM_BIT_US;
    }
    if (tape_formats[format].wave == TAPE_WAVE_FOURS) {
        return (int)(aim_bit_us(true) + aim_bit_us(false)) / 2; /* On average. */
    }
    return tape_formats[format].wave == TAPE_WAVE_PULSES
               ? TRS80_CELL_US
               : 3 * tape_high_half_waves(format) * TAPE_HIGH_HALF_WAVE_US;
}

static inline unsigned tape_character_us(TapeFormat format)
{
    return tape_formats[format].wave == TAPE_WAVE_CHANGES ? 8 * SYM_BIT_US + SYM_GAP_US
                                                          : 8 * (unsigned)tape_bit_us(format);
}

static inline uint8_t tape_hex_digit(unsigned value)
{
    return (uint8_t) "0123456789ABCDEF"[value & 0xF];
}

#endif
