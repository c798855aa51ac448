/* The ports, the timer and the edge detector of the 6532. Its RAM is plain memory, left to the
 * board.
 *
 *   A0-A4, D0-D7, R/W   mos6532_read, mos6532_write; mos6532_peek looks without disturbing
 *   PA0-PA7, PB0-PB7    in: `pins_a` and `pins_b` of a read; out: mos6532_low_a, mos6532_low_b
 *   PA7, for its edges  mos6532_set_pa7
 *   IRQ                 mos6532_interrupt_cycle
 *   RES                 mos6532_reset
 *
 *   A4-A0       Write                                      Read
 *   x x 0 p 0   data of port A, B                          port A, B
 *   x x 0 p 1   direction of port A, B                     the same
 *   1 e 1 d d   start at /1, /8, /64, /1024; e: interrupt
 *   0 x 1 i r   edge detector: r rising; i: interrupt
 *   x e 1 x 0                                              count; e: interrupt
 *   x x 1 x 1                                              flags: bit 7 timer, bit 6 edge
 *
 * The timer is that of the 6530, and is never ticked. A Mos6532 holds no pointers.
 */
#ifndef MOS65XX_MOS6532_H
#define MOS65XX_MOS6532_H

#include "mos65xx/mos6530.h"

typedef struct {
    Mos6530 core;        /* The port registers and the timer; mos6530_timer describes that. */
    bool pa7_pulled_low; /* From outside. */
    bool edge_on_rise, edge_interrupt_enabled, edge_flag;
} Mos6532;

/* Power-on at cycle 0: all pins are inputs, and the timer runs from FF at /1024. */
void mos6532_init(Mos6532 *chip);

/* Clears the port registers and the interrupt enables, and chooses the falling edge. */
void mos6532_reset(Mos6532 *chip);

/* `pins_a` and `pins_b` are the levels outside the chip, 1 for an open pin. */
uint8_t mos6532_read(Mos6532 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b, uint64_t cycle);
uint8_t mos6532_peek(const Mos6532 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b,
                     uint64_t cycle);
void mos6532_write(Mos6532 *chip, uint8_t offset, uint8_t value, uint64_t cycle);

/* The level outside the chip. The edges that it makes itself, as an output, count too. */
void mos6532_set_pa7(Mos6532 *chip, bool high);

/* The cycle from which IRQ is low, 0 if an edge holds it low, or UINT64_MAX if it stays high. */
static inline uint64_t mos6532_interrupt_cycle(const Mos6532 *chip)
{
    return chip->edge_flag && chip->edge_interrupt_enabled ? 0
                                                           : mos6530_interrupt_cycle(&chip->core);
}

/* The pins that the chip pulls low. */
static inline uint8_t mos6532_low_a(const Mos6532 *chip)
{
    return mos6530_low_a(&chip->core);
}

static inline uint8_t mos6532_low_b(const Mos6532 *chip)
{
    return (uint8_t)(chip->core.b.direction & ~chip->core.b.data);
}

#endif
