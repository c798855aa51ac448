#include "mos65xx/mos6530.h"

enum { DATA_A, DIRECTION_A, DATA_B, DIRECTION_B };
enum { SELECT_FLAG = 0x01, SELECT_REGISTER = 0x03, SELECT_TIMER = 0x04, SELECT_INTERRUPT = 0x08 };
enum { DIVIDE_BY_1024 = 3 };

static unsigned divider_shift(const Mos6530 *chip)
{
    static const uint8_t shifts[] = {0, 3, 6, 10};
    return shifts[chip->divider_select & SELECT_REGISTER];
}

/* The first decrement comes in the very next cycle, so a count of 0 times out there. */
static void start_timer(Mos6530 *chip, uint8_t count, uint64_t cycle)
{
    chip->timeout_cycle = cycle + ((uint64_t)count << divider_shift(chip)) + 1;
}

static bool timer_flag(const Mos6530 *chip, uint64_t cycle)
{
    return cycle >= chip->timeout_cycle;
}

/* After the time-out the divider is bypassed. */
static uint8_t timer_count(const Mos6530 *chip, uint64_t cycle)
{
    const uint64_t cycles_left = chip->timeout_cycle - 1 - cycle;
    return (uint8_t)(timer_flag(chip, cycle) ? cycles_left : cycles_left >> divider_shift(chip));
}

static uint8_t port_value(Mos6530Port port, uint8_t pins)
{
    return (uint8_t)((port.data & port.direction) | (pins & ~port.direction));
}

void mos6530_init(Mos6530 *chip)
{
    *chip = (Mos6530){.divider_select = DIVIDE_BY_1024};
    start_timer(chip, 0xFF, 0);
}

void mos6530_reset(Mos6530 *chip)
{
    chip->a = chip->b = (Mos6530Port){0};
    chip->interrupt_enabled = false;
}

uint8_t mos6530_peek(const Mos6530 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b,
                     uint64_t cycle)
{
    if (offset & SELECT_TIMER) {
        if (offset & SELECT_FLAG) {
            return timer_flag(chip, cycle) ? 0x80 : 0x00;
        }
        return timer_count(chip, cycle);
    }
    switch (offset & SELECT_REGISTER) {
    case DATA_A:
        return port_value(chip->a, pins_a);
    case DIRECTION_A:
        return chip->a.direction;
    case DATA_B:
        return (uint8_t)(port_value(chip->b, pins_b) & ~mos6530_low_b(chip, cycle));
    default:
        return chip->b.direction;
    }
}

uint8_t mos6530_read(Mos6530 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b, uint64_t cycle)
{
    const uint8_t value = mos6530_peek(chip, offset, pins_a, pins_b, cycle);
    if ((offset & (SELECT_TIMER | SELECT_FLAG)) == SELECT_TIMER) {
        chip->interrupt_enabled = offset & SELECT_INTERRUPT;
        /* Clears the flag and brings the divider back, except in the cycle of the time-out. */
        if (cycle > chip->timeout_cycle) {
            start_timer(chip, value, cycle);
        }
    }
    return value;
}

void mos6530_write(Mos6530 *chip, uint8_t offset, uint8_t value, uint64_t cycle)
{
    if (offset & SELECT_TIMER) {
        chip->divider_select = offset & SELECT_REGISTER;
        chip->interrupt_enabled = offset & SELECT_INTERRUPT;
        start_timer(chip, value, cycle);
        return;
    }
    switch (offset & SELECT_REGISTER) {
    case DATA_A:
        chip->a.data = value;
        break;
    case DIRECTION_A:
        chip->a.direction = value;
        break;
    case DATA_B:
        chip->b.data = value;
        break;
    default:
        chip->b.direction = value;
        break;
    }
}

Mos6530Timer mos6530_timer(const Mos6530 *chip, uint64_t cycle)
{
    return (Mos6530Timer){
        .divider = (uint16_t)(1U << divider_shift(chip)),
        .count = timer_count(chip, cycle),
        .flag = timer_flag(chip, cycle),
        .interrupt_enabled = chip->interrupt_enabled,
    };
}
