#include "mos65xx/mos6532.h"

enum { SELECT_FLAGS = 0x01, SELECT_TIMER = 0x04, SELECT_TIMER_WRITE = 0x10, SELECT_PORT = 0x07 };
enum { DATA_A = 0, DATA_B = 2, EDGE_ON_RISE = 0x01, EDGE_INTERRUPT = 0x02 };
enum { EDGE_FLAG = 0x40, PA7 = 0x80 };

static bool selects_flags(uint8_t offset)
{
    return offset & SELECT_TIMER && offset & SELECT_FLAGS;
}

static bool pa7_is_high(const Mos6532 *chip)
{
    return !chip->pa7_pulled_low && !(mos6532_low_a(chip) & PA7);
}

static void detect_edge(Mos6532 *chip, bool was_high)
{
    const bool is_high = pa7_is_high(chip);
    chip->edge_flag |= is_high != was_high && is_high == chip->edge_on_rise;
}

void mos6532_init(Mos6532 *chip)
{
    *chip = (Mos6532){0};
    mos6530_init(&chip->core);
}

void mos6532_reset(Mos6532 *chip)
{
    mos6530_reset(&chip->core);
    chip->edge_on_rise = chip->edge_interrupt_enabled = false;
}

/* Port A gives the levels on its pins. For an output, port B gives what it is driving. */
uint8_t mos6532_peek(const Mos6532 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b,
                     uint64_t cycle)
{
    if ((offset & SELECT_PORT) == DATA_A) {
        return (uint8_t)(pins_a & ~mos6532_low_a(chip));
    }
    if ((offset & SELECT_PORT) == DATA_B) {
        return (uint8_t)((pins_b | chip->core.b.direction) & ~mos6532_low_b(chip));
    }
    return (uint8_t)(mos6530_peek(&chip->core, offset, pins_a, pins_b, cycle) |
                     (selects_flags(offset) && chip->edge_flag ? EDGE_FLAG : 0));
}

uint8_t mos6532_read(Mos6532 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b, uint64_t cycle)
{
    const uint8_t value = mos6532_peek(chip, offset, pins_a, pins_b, cycle);
    if (selects_flags(offset)) {
        chip->edge_flag = false;
    } else if (offset & SELECT_TIMER) {
        mos6530_read(&chip->core, offset, pins_a, pins_b, cycle);
    }
    return value;
}

void mos6532_write(Mos6532 *chip, uint8_t offset, uint8_t value, uint64_t cycle)
{
    if (offset & SELECT_TIMER && !(offset & SELECT_TIMER_WRITE)) {
        chip->edge_on_rise = offset & EDGE_ON_RISE;
        chip->edge_interrupt_enabled = offset & EDGE_INTERRUPT;
        return;
    }
    const bool was_high = pa7_is_high(chip);
    mos6530_write(&chip->core, offset, value, cycle);
    detect_edge(chip, was_high);
}

void mos6532_set_pa7(Mos6532 *chip, bool high)
{
    const bool was_high = pa7_is_high(chip);
    chip->pa7_pulled_low = !high;
    detect_edge(chip, was_high);
}
