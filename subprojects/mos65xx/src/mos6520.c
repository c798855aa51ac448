#include "mos65xx/mos6520.h"

enum { SELECT_CONTROL = 0x01, SELECT_B = 0x02 };

/* The control register. Bits 3 and 4 have one meaning while line 2 is an input, and another, in
 * LINE_2_MODE, while it is an output. */
enum {
    LINE_1_INTERRUPTS = 0x01,
    LINE_1_ON_RISE = 0x02,
    SELECTS_PORT = 0x04,
    LINE_2_INTERRUPTS = 0x08,
    LINE_2_ON_RISE = 0x10,
    LINE_2_IS_OUTPUT = 0x20,
    FLAG_2 = 0x40,
    FLAG_1 = 0x80,
    FLAGS = FLAG_1 | FLAG_2,
};
enum { LINE_2_MODE = 0x38, MODE_HANDSHAKE = 0x20, MODE_PULSE = 0x28, MODE_LOW = 0x30 };

static void reset_side(Mos6520Side *side)
{
    *side = (Mos6520Side){
        .line_1_low = side->line_1_low, .line_2_low = side->line_2_low, .pulse_cycle = UINT64_MAX};
}

void mos6520_init(Mos6520 *chip)
{
    *chip = (Mos6520){0};
    mos6520_reset(chip);
}

void mos6520_reset(Mos6520 *chip)
{
    reset_side(&chip->a);
    reset_side(&chip->b);
}

static void signal_access(Mos6520Side *side, uint64_t cycle)
{
    side->awaits_answer = (side->control & LINE_2_MODE) == MODE_HANDSHAKE;
    if ((side->control & LINE_2_MODE) == MODE_PULSE) {
        side->pulse_cycle = cycle + 1;
    }
}

/* Port A gives the levels on its pins. For an output, port B gives what it is driving. */
uint8_t mos6520_peek(const Mos6520 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b)
{
    const Mos6520Side *side = offset & SELECT_B ? &chip->b : &chip->a;
    if (offset & SELECT_CONTROL) {
        return side->control;
    }
    if (!(side->control & SELECTS_PORT)) {
        return side->direction;
    }
    return (uint8_t)((offset & SELECT_B ? pins_b | side->direction : pins_a) & ~mos6520_low(side));
}

uint8_t mos6520_read(Mos6520 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b, uint64_t cycle)
{
    Mos6520Side *side = offset & SELECT_B ? &chip->b : &chip->a;
    if (!(offset & SELECT_CONTROL) && side->control & SELECTS_PORT) {
        side->control &= (uint8_t)~FLAGS;
        if (side == &chip->a) {
            signal_access(side, cycle);
        }
    }
    return mos6520_peek(chip, offset, pins_a, pins_b);
}

void mos6520_write(Mos6520 *chip, uint8_t offset, uint8_t value, uint64_t cycle)
{
    Mos6520Side *side = offset & SELECT_B ? &chip->b : &chip->a;
    if (offset & SELECT_CONTROL) {
        const int kept_flags = value & LINE_2_IS_OUTPUT ? FLAG_1 : FLAGS;
        side->control = (uint8_t)((side->control & kept_flags) | (value & ~FLAGS));
        side->awaits_answer &= (value & LINE_2_MODE) == MODE_HANDSHAKE;
    } else if (!(side->control & SELECTS_PORT)) {
        side->direction = value;
    } else {
        side->data = value;
        if (side == &chip->b) {
            signal_access(side, cycle);
        }
    }
}

static bool is_active_edge(bool was_low, bool is_high, bool on_rise)
{
    return was_low == is_high && is_high == on_rise;
}

void mos6520_set_lines(Mos6520Side *side, bool line_1_high, bool line_2_high)
{
    if (is_active_edge(side->line_1_low, line_1_high, side->control & LINE_1_ON_RISE)) {
        side->control |= FLAG_1;
        side->awaits_answer = false;
    }
    if (!(side->control & LINE_2_IS_OUTPUT) &&
        is_active_edge(side->line_2_low, line_2_high, side->control & LINE_2_ON_RISE)) {
        side->control |= FLAG_2;
    }
    side->line_1_low = !line_1_high;
    side->line_2_low = !line_2_high;
}

bool mos6520_line_2_is_low(const Mos6520Side *side, uint64_t cycle)
{
    const int mode = side->control & LINE_2_MODE;
    return mode == MODE_LOW || side->awaits_answer ||
           (mode == MODE_PULSE && cycle == side->pulse_cycle);
}

bool mos6520_interrupts(const Mos6520Side *side)
{
    return (side->control & FLAG_1 && side->control & LINE_1_INTERRUPTS) ||
           (side->control & FLAG_2 && side->control & LINE_2_INTERRUPTS);
}
