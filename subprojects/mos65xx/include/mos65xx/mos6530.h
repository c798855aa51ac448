/* The ports and the timer of the 6530. Its ROM and RAM are plain memory, left to the board.
 *
 *   A0-A3, D0-D7, R/W   mos6530_read, mos6530_write; mos6530_peek looks without disturbing
 *   PA0-PA7, PB0-PB7    in: `pins_a` and `pins_b` of a read; out: mos6530_low_a, mos6530_low_b
 *   IRQ (on PB7)        mos6530_interrupt_cycle
 *   RES                 mos6530_reset
 *
 *   Offset   Write                             Read
 *   0, 2     data of port A, B                 port A, B
 *   1, 3     direction of port A, B            the same
 *   4-7      start at /1, /8, /64, /1024       even: count; odd: flag in bit 7
 *
 * A3 of a timer write or a count read enables the interrupt; the ports ignore it.
 *
 * The timer is never ticked: its state follows from the cycle that each call is given, which must
 * not be before that of the last read or write. A Mos6530 holds no pointers.
 */
#ifndef MOS65XX_MOS6530_H
#define MOS65XX_MOS6530_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint8_t data, direction; /* A direction bit of 1 makes the pin an output. */
} Mos6530Port;

typedef struct {
    Mos6530Port a, b;
    uint64_t timeout_cycle; /* The count passes from 00 to FF, and the flag is set from here on. */
    uint8_t divider_select; /* A0 and A1 of the last timer write. */
    bool interrupt_enabled;
} Mos6530;

/* The timer as a debugger shows it. */
typedef struct {
    uint16_t divider; /* As last written. While the flag is set the count falls every cycle. */
    uint8_t count;
    bool flag;
    bool interrupt_enabled;
} Mos6530Timer;

/* Power-on at cycle 0: all pins are inputs, and the timer runs from FF at /1024. */
void mos6530_init(Mos6530 *chip);

/* Clears the port registers and the interrupt enable. The timer runs on. */
void mos6530_reset(Mos6530 *chip);

/* `pins_a` and `pins_b` are the levels outside the chip, 1 for an open pin. */
uint8_t mos6530_read(Mos6530 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b, uint64_t cycle);
uint8_t mos6530_peek(const Mos6530 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b,
                     uint64_t cycle);
void mos6530_write(Mos6530 *chip, uint8_t offset, uint8_t value, uint64_t cycle);

Mos6530Timer mos6530_timer(const Mos6530 *chip, uint64_t cycle);

/* The cycle from which the timer pulls PB7 low, or UINT64_MAX while its interrupt is disabled. */
static inline uint64_t mos6530_interrupt_cycle(const Mos6530 *chip)
{
    return chip->interrupt_enabled ? chip->timeout_cycle : UINT64_MAX;
}

/* The pins that the chip pulls low. */
static inline uint8_t mos6530_low_a(const Mos6530 *chip)
{
    return (uint8_t)(chip->a.direction & ~chip->a.data);
}

static inline uint8_t mos6530_low_b(const Mos6530 *chip, uint64_t cycle)
{
    const int timer_pull = chip->interrupt_enabled && cycle >= chip->timeout_cycle ? 0x80 : 0;
    return (uint8_t)((chip->b.direction & ~chip->b.data) | timer_pull);
}

#endif
