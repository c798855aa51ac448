/* The TRS-80's 500 Bd format: pulses to bits, and bits to records.
 *
 * Most such records have no checksum, so a verdict rests on how clear each pulse was. */
#ifndef KIMLAB_TAPE_TRS80_H
#define KIMLAB_TAPE_TRS80_H

#include "tape/bits/baseband.h"

enum { TRS80_MIN_LEADER_BITS = 24 };

typedef struct {
    uint32_t at; /* The clock pulse, in baseband samples. */
    bool one;
    bool after_pause;
    uint8_t fault; /* A TapeCause. */
} Trs80Bit;

typedef struct {
    Trs80Bit *items;
    size_t count;
    size_t capacity;
} Trs80Bits;

void trs80_bits_add(Trs80Bits *bits, Trs80Bit bit);

/* If there is a leader at `position`, reads bits for as long as the pulses last. */
void trs80_read_pulses(Baseband *band, int64_t position, Trs80Bits *bits);

/* Whether the bits just before `end` are a leader and the sync byte. */
bool trs80_synchronised(const Trs80Bits *bits, size_t end);

/* Finds the next record from bit `*index` on, and moves `*index` past it. */
bool trs80_next_record(const Trs80Bits *bits, size_t *index, TapeRecord *record);

/* Whether these bytes, which follow the sync byte, open a BASIC program, a SYSTEM file or text. */
bool trs80_plausible(const uint8_t *bytes, size_t size);

#endif
