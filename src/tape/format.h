/* The cassette formats, each a row of one table. docs/tape-formats.md describes them. */
#ifndef KIMLAB_TAPE_FORMAT_H
#define KIMLAB_TAPE_FORMAT_H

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
} TapeFormat;

enum { TAPE_FORMAT_COUNT = TAPE_TRS80 + 1 };

/* How a bit sounds. */
typedef enum {
    TAPE_WAVE_TONES,  /* A high tone, then a low one; the lowest bit first. */
    TAPE_WAVE_PULSES, /* A clock pulse, and for a 1 another; the highest bit first. */
} TapeWave;

/* Which characters make a record. Only records of one frame can be copies of each other. */
typedef enum {
    TAPE_FRAME_HEX,   /* ID, address, bytes and checksum, all as hex digits. */
    TAPE_FRAME_TEXT,  /* A name, bytes up to the first 00, and a checksum, all as they are. */
    TAPE_FRAME_PLAIN, /* Bytes after a sync byte, with no header. */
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

#endif
