/* The 6520, which is also Motorola's 6820 and 6821: two ports, each with two control lines and an
 * interrupt pin. The two sides are alike, but that CA2 signals a read and CB2 a write.
 *
 *   RS0, RS1, D0-D7, R/W   mos6520_read, mos6520_write; mos6520_peek looks without disturbing
 *   PA0-PA7, PB0-PB7       in: `pins_a` and `pins_b` of a read; out: mos6520_low
 *   CA1, CA2, CB1, CB2     in: mos6520_set_lines; out: mos6520_line_2_is_low
 *   IRQA, IRQB             mos6520_interrupts
 *   RES                    mos6520_reset
 *
 *   Offset   Is
 *   0, 2     port A, B if bit 2 of its control register is set; otherwise its direction
 *   1, 3     the control register: 0 line 1 interrupts, 1 on its rising edge; 3-5 line 2's mode;
 *            6 and 7 the flags of lines 2 and 1, which a read of the port clears
 *
 * A Mos6520 holds no pointers.
 */
#ifndef MOS65XX_MOS6520_H
#define MOS65XX_MOS6520_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint8_t data, direction; /* A direction bit of 1 makes the pin an output. */
    uint8_t control;
    bool line_1_low, line_2_low; /* Outside the chip. */
    bool awaits_answer;          /* A handshake holds line 2 low. */
    uint64_t pulse_cycle;        /* The one cycle in which a pulse does; UINT64_MAX for none. */
} Mos6520Side;

typedef struct {
    Mos6520Side a, b;
} Mos6520;

/* Power-on, with every pin open. */
void mos6520_init(Mos6520 *chip);

/* Clears all six registers. */
void mos6520_reset(Mos6520 *chip);

/* `pins_a` and `pins_b` are the levels outside the chip, 1 for an open pin. */
uint8_t mos6520_read(Mos6520 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b, uint64_t cycle);
uint8_t mos6520_peek(const Mos6520 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b);
void mos6520_write(Mos6520 *chip, uint8_t offset, uint8_t value, uint64_t cycle);

/* The levels outside the chip of one side's CA1 and CA2, or CB1 and CB2. */
void mos6520_set_lines(Mos6520Side *side, bool line_1_high, bool line_2_high);

/* The port pins that the chip pulls low. */
static inline uint8_t mos6520_low(const Mos6520Side *side)
{
    return (uint8_t)(side->direction & ~side->data);
}

bool mos6520_line_2_is_low(const Mos6520Side *side, uint64_t cycle);

/* Whether the side's IRQ pin is low. */
bool mos6520_interrupts(const Mos6520Side *side);

#endif
