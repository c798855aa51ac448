/* TRS-80 bits as they were heard: each with its time, and with what was wrong with its pulses. */
#ifndef KIMLAB_TAPE_BITS_TRS80_BITS_H
#define KIMLAB_TAPE_BITS_TRS80_BITS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    TRS80_MIN_LEADER_BITS = 24,
    /* What is left of the sync byte when its first clock pulse is missing, as it is with the
     * KIM-1 writer as printed. */
    TRS80_SYNC_WITHOUT_CLOCK = 0x65,
};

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

/* The eight bits from `index` on. */
uint8_t trs80_byte_at(const Trs80Bits *bits, size_t index);

/* Counts back from `index`, but not past `earliest`. */
size_t trs80_zeros_before(const Trs80Bits *bits, size_t index, size_t earliest);

/* Whether the bits just before `end` are a leader and the sync byte. */
bool trs80_synchronised(const Trs80Bits *bits, size_t end);

#endif
