/* The ports, timers and interrupt flags of the 6522. The README says what is left out.
 *
 *   RS0-RS3, D0-D7, R/W   mos6522_read, mos6522_write; mos6522_peek looks without disturbing
 *   PA0-PA7, PB0-PB7      in: `pins_a` and `pins_b` of a read; out: mos6522_low_a, mos6522_low_b
 *   PB7 from timer 1      mos6522_pb7_change_cycle
 *   IRQ                   mos6522_interrupt_cycle
 *   RES                   mos6522_reset
 *
 * The timers are never ticked: each call works out where they are at the cycle it is given, which
 * must not be before that of the last read, write or reset. A Mos6522 holds no pointers.
 */
#ifndef MOS65XX_MOS6522_H
#define MOS65XX_MOS6522_H

#include <stdbool.h>
#include <stdint.h>

/* The registers, by their offsets. */
enum {
    MOS6522_PORT_B,
    MOS6522_PORT_A,
    MOS6522_DIRECTION_B,
    MOS6522_DIRECTION_A,
    MOS6522_T1_COUNT_LOW,
    MOS6522_T1_COUNT_HIGH,
    MOS6522_T1_LATCH_LOW,
    MOS6522_T1_LATCH_HIGH,
    MOS6522_T2_COUNT_LOW,
    MOS6522_T2_COUNT_HIGH,
    MOS6522_SHIFT,
    MOS6522_AUXILIARY_CONTROL,
    MOS6522_PERIPHERAL_CONTROL,
    MOS6522_INTERRUPT_FLAGS,
    MOS6522_INTERRUPT_ENABLE,
    MOS6522_PORT_A_NO_HANDSHAKE,
};

typedef struct {
    uint8_t data, direction; /* A direction bit of 1 makes the pin an output. */
} Mos6522Port;

typedef struct {
    uint16_t count, latch;
    bool loading; /* The count takes the latch in the next cycle. */
    bool armed;   /* The next time-out sets the flag. */
} Mos6522Timer;

typedef struct {
    Mos6522Port a, b;
    uint8_t shift, auxiliary_control, peripheral_control;
    uint8_t interrupt_enable;

    uint64_t cycle; /* The fields below are as they were in this cycle. */
    Mos6522Timer t1, t2;
    uint8_t interrupt_flags;
    bool t1_output_low;
} Mos6522;

/* Power-on at cycle 0: all pins are inputs, and neither timer is armed. */
void mos6522_init(Mos6522 *chip);

/* Clears every register but the timers and the shift register. The timers run on, unarmed. */
void mos6522_reset(Mos6522 *chip, uint64_t cycle);

/* `pins_a` and `pins_b` are the levels outside the chip, 1 for an open pin. */
uint8_t mos6522_read(Mos6522 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b, uint64_t cycle);
uint8_t mos6522_peek(const Mos6522 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b,
                     uint64_t cycle);
void mos6522_write(Mos6522 *chip, uint8_t offset, uint8_t value, uint64_t cycle);

/* The pins that the chip pulls low. */
uint8_t mos6522_low_a(const Mos6522 *chip);
uint8_t mos6522_low_b(const Mos6522 *chip, uint64_t cycle);

/* The cycle from which IRQ is low, or UINT64_MAX if it will stay high. If it was low at the last
 * read or write, the cycle of that. Ask again after each. */
uint64_t mos6522_interrupt_cycle(const Mos6522 *chip);

/* The first cycle after `cycle` in which timer 1 changes PB7, or UINT64_MAX. */
uint64_t mos6522_pb7_change_cycle(const Mos6522 *chip, uint64_t cycle);

#endif
