/* The whole 6522: the ports and timers of mos6522.h, with the control lines, input latching, the
 * shift register and pulse counting.
 *
 *   RS0-RS3, D0-D7, R/W    mos6522_full_read, mos6522_full_write, mos6522_full_peek
 *   PA, PB, CA1 to CB2     in: mos6522_full_set_pins; out: mos6522_full_low
 *   IRQ                    mos6522_full_low
 *   RES                    mos6522_full_reset
 *
 * After each access or change of the pins, take the outputs from mos6522_full_low, and take them
 * again at mos6522_full_next_change. Nothing is ticked: each call works out where the chip is at
 * the cycle it is given, which must not be before that of the last call that changed it. A
 * Mos6522Full holds no pointers.
 */
#ifndef MOS65XX_MOS6522_FULL_H
#define MOS65XX_MOS6522_FULL_H

#include "mos65xx/mos6522.h"

/* The bits of `lines`. */
enum {
    MOS6522_CA1 = 0x01,
    MOS6522_CA2 = 0x02,
    MOS6522_CB1 = 0x04,
    MOS6522_CB2 = 0x08,
    MOS6522_IRQ = 0x10,
};

typedef struct {
    uint8_t a, b, lines;
} Mos6522Pins;

/* One port's share of the control logic. */
typedef struct {
    uint8_t latched;      /* The port's pins at the last active edge of CA1 or CB1. */
    bool awaits_answer;   /* A handshake holds CA2 or CB2 low. */
    uint64_t pulse_cycle; /* The one cycle in which a pulse does; UINT64_MAX for none. */
} Mos6522Handshake;

typedef struct {
    uint8_t bits_left;   /* Until the flag is set. */
    bool clock_low;      /* CB1, while the clock is the chip's own. */
    bool data_low;       /* CB2, while shifting out. */
    uint64_t edge_cycle; /* The next edge of that clock; UINT64_MAX while it stands still. */
} Mos6522Shifter;

typedef struct {
    Mos6522 core; /* All of the registers. Its `cycle` holds for the fields below too. */
    Mos6522Pins outside;
    Mos6522Handshake a, b;
    Mos6522Shifter shifter;
} Mos6522Full;

/* Power-on at cycle 0, with every pin open. */
void mos6522_full_init(Mos6522Full *chip);
void mos6522_full_reset(Mos6522Full *chip, uint64_t cycle);

uint8_t mos6522_full_read(Mos6522Full *chip, uint8_t offset, uint64_t cycle);
uint8_t mos6522_full_peek(const Mos6522Full *chip, uint8_t offset, uint64_t cycle);
void mos6522_full_write(Mos6522Full *chip, uint8_t offset, uint8_t value, uint64_t cycle);

/* The levels outside the chip from `cycle` on, 1 for an open pin. They may include what the chip
 * itself pulls low. An edge of a control line meets the new levels of the others. */
void mos6522_full_set_pins(Mos6522Full *chip, Mos6522Pins levels, uint64_t cycle);

/* The pins that the chip pulls low. */
Mos6522Pins mos6522_full_low(const Mos6522Full *chip, uint64_t cycle);

/* No output changes by itself after `cycle` and before the result, which may be UINT64_MAX. */
uint64_t mos6522_full_next_change(const Mos6522Full *chip, uint64_t cycle);

#endif
