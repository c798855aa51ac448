#include "mos65xx/mos6522.h"

enum { T2_COUNTS_PULSES = 0x20, T1_FREE_RUNS = 0x40, T1_DRIVES_PB7 = 0x80 };
enum { FLAG_T2 = 0x20, FLAG_T1 = 0x40, FLAG_ANY = 0x80, ENABLE_SETS = 0x80 };
enum { SELECT_REGISTER = 0x0F, PB7 = 0x80 };

/* A timer shows its latch, counts down to 0, and times out in the cycle that shows FFFF. */
static uint32_t cycles_to_timeout(const Mos6522Timer *timer)
{
    return timer->loading ? timer->latch + 2U : timer->count + 1U;
}

/* Timer 1 takes its latch again after each time-out, in one-shot mode too. */
static void advance_t1(Mos6522 *chip, uint64_t elapsed_cycles)
{
    Mos6522Timer *timer = &chip->t1;
    const uint32_t first_timeout = cycles_to_timeout(timer);
    if (elapsed_cycles < first_timeout) {
        timer->count = (uint16_t)(first_timeout - 1 - elapsed_cycles);
        timer->loading = false;
        return;
    }
    const uint32_t period_cycles = timer->latch + 2U;
    const uint64_t timeouts = (elapsed_cycles - first_timeout) / period_cycles + 1;
    const uint64_t phase = (elapsed_cycles - first_timeout) % period_cycles;
    timer->loading = phase == 0;
    timer->count = timer->loading ? UINT16_MAX : (uint16_t)(timer->latch + 1U - phase);
    if (timer->armed) {
        chip->interrupt_flags |= FLAG_T1;
        timer->armed = chip->auxiliary_control & T1_FREE_RUNS;
        chip->t1_output_low = timer->armed && chip->t1_output_low != (timeouts & 1);
    }
}

/* Timer 2 wraps and counts on. Set to count pulses on PB6, it sees none. */
static void advance_t2(Mos6522 *chip, uint64_t elapsed_cycles)
{
    Mos6522Timer *timer = &chip->t2;
    const uint32_t timeout = cycles_to_timeout(timer);
    if (chip->auxiliary_control & T2_COUNTS_PULSES) {
        timer->count = timer->loading ? timer->latch : timer->count;
    } else {
        timer->count = (uint16_t)(timeout - 1 - elapsed_cycles);
        if (timer->armed && elapsed_cycles >= timeout) {
            chip->interrupt_flags |= FLAG_T2;
            timer->armed = false;
        }
    }
    timer->loading = false;
}

static Mos6522 advanced(const Mos6522 *chip, uint64_t cycle)
{
    Mos6522 later = *chip;
    if (cycle > chip->cycle) {
        advance_t1(&later, cycle - chip->cycle);
        advance_t2(&later, cycle - chip->cycle);
        later.cycle = cycle;
    }
    return later;
}

static void clear_flags(Mos6522 *chip, unsigned flags)
{
    chip->interrupt_flags &= (uint8_t)~flags;
}

static void set_latch_low(Mos6522Timer *timer, uint8_t value)
{
    timer->latch = (uint16_t)((timer->latch & 0xFF00) | value);
}

static void set_latch_high(Mos6522Timer *timer, uint8_t value)
{
    timer->latch = (uint16_t)(value << 8 | (timer->latch & 0x00FF));
}

static void start_timer(Mos6522Timer *timer, uint8_t high)
{
    set_latch_high(timer, high);
    timer->loading = true;
    timer->armed = true;
}

/* Timer 1 takes PB7 over whatever the port's registers say. */
static Mos6522Port driven_port_b(const Mos6522 *chip)
{
    Mos6522Port port = chip->b;
    if (chip->auxiliary_control & T1_DRIVES_PB7) {
        port.direction |= PB7;
        port.data = (uint8_t)((port.data & ~PB7) | (chip->t1_output_low ? 0 : PB7));
    }
    return port;
}

static uint8_t low_pins(Mos6522Port port)
{
    return (uint8_t)(port.direction & ~port.data);
}

/* Port A gives the levels on its pins. For an output, port B gives what it is driving. */
static uint8_t register_value(const Mos6522 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b)
{
    const Mos6522Port b = driven_port_b(chip);
    switch (offset & SELECT_REGISTER) {
    case MOS6522_PORT_B:
        return (uint8_t)((pins_b | b.direction) & ~low_pins(b));
    case MOS6522_DIRECTION_B:
        return chip->b.direction;
    case MOS6522_DIRECTION_A:
        return chip->a.direction;
    case MOS6522_T1_COUNT_LOW:
        return (uint8_t)chip->t1.count;
    case MOS6522_T1_COUNT_HIGH:
        return (uint8_t)(chip->t1.count >> 8);
    case MOS6522_T1_LATCH_LOW:
        return (uint8_t)chip->t1.latch;
    case MOS6522_T1_LATCH_HIGH:
        return (uint8_t)(chip->t1.latch >> 8);
    case MOS6522_T2_COUNT_LOW:
        return (uint8_t)chip->t2.count;
    case MOS6522_T2_COUNT_HIGH:
        return (uint8_t)(chip->t2.count >> 8);
    case MOS6522_SHIFT:
        return chip->shift;
    case MOS6522_AUXILIARY_CONTROL:
        return chip->auxiliary_control;
    case MOS6522_PERIPHERAL_CONTROL:
        return chip->peripheral_control;
    case MOS6522_INTERRUPT_FLAGS:
        return (uint8_t)(chip->interrupt_flags |
                         (chip->interrupt_flags & chip->interrupt_enable ? FLAG_ANY : 0));
    case MOS6522_INTERRUPT_ENABLE:
        return chip->interrupt_enable | ENABLE_SETS;
    default:
        return (uint8_t)(pins_a & ~low_pins(chip->a));
    }
}

void mos6522_init(Mos6522 *chip)
{
    const Mos6522Timer idle = {.count = UINT16_MAX, .latch = UINT16_MAX};
    *chip = (Mos6522){.t1 = idle, .t2 = idle};
}

void mos6522_reset(Mos6522 *chip, uint64_t cycle)
{
    const Mos6522 now = advanced(chip, cycle);
    *chip = (Mos6522){.shift = now.shift, .cycle = now.cycle, .t1 = now.t1, .t2 = now.t2};
    chip->t1.armed = chip->t2.armed = false;
}

uint8_t mos6522_peek(const Mos6522 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b,
                     uint64_t cycle)
{
    const Mos6522 now = advanced(chip, cycle);
    return register_value(&now, offset, pins_a, pins_b);
}

uint8_t mos6522_read(Mos6522 *chip, uint8_t offset, uint8_t pins_a, uint8_t pins_b, uint64_t cycle)
{
    *chip = advanced(chip, cycle);
    if ((offset & SELECT_REGISTER) == MOS6522_T1_COUNT_LOW) {
        clear_flags(chip, FLAG_T1);
    } else if ((offset & SELECT_REGISTER) == MOS6522_T2_COUNT_LOW) {
        clear_flags(chip, FLAG_T2);
    }
    return register_value(chip, offset, pins_a, pins_b);
}

void mos6522_write(Mos6522 *chip, uint8_t offset, uint8_t value, uint64_t cycle)
{
    *chip = advanced(chip, cycle);
    switch (offset & SELECT_REGISTER) {
    case MOS6522_PORT_B:
        chip->b.data = value;
        break;
    case MOS6522_DIRECTION_B:
        chip->b.direction = value;
        break;
    case MOS6522_DIRECTION_A:
        chip->a.direction = value;
        break;
    case MOS6522_T1_COUNT_LOW:
    case MOS6522_T1_LATCH_LOW:
        set_latch_low(&chip->t1, value);
        break;
    case MOS6522_T1_COUNT_HIGH:
        start_timer(&chip->t1, value);
        clear_flags(chip, FLAG_T1);
        chip->t1_output_low = true;
        break;
    case MOS6522_T1_LATCH_HIGH:
        set_latch_high(&chip->t1, value);
        clear_flags(chip, FLAG_T1);
        break;
    case MOS6522_T2_COUNT_LOW:
        set_latch_low(&chip->t2, value);
        break;
    case MOS6522_T2_COUNT_HIGH:
        start_timer(&chip->t2, value);
        clear_flags(chip, FLAG_T2);
        break;
    case MOS6522_SHIFT:
        chip->shift = value;
        break;
    case MOS6522_AUXILIARY_CONTROL:
        chip->auxiliary_control = value;
        break;
    case MOS6522_PERIPHERAL_CONTROL:
        chip->peripheral_control = value;
        break;
    case MOS6522_INTERRUPT_FLAGS:
        clear_flags(chip, value);
        break;
    case MOS6522_INTERRUPT_ENABLE:
        chip->interrupt_enable =
            (uint8_t)(value & ENABLE_SETS ? chip->interrupt_enable | (value & ~ENABLE_SETS)
                                          : chip->interrupt_enable & ~value);
        break;
    default:
        chip->a.data = value;
        break;
    }
}

uint8_t mos6522_low_a(const Mos6522 *chip)
{
    return low_pins(chip->a);
}

uint8_t mos6522_low_b(const Mos6522 *chip, uint64_t cycle)
{
    const Mos6522 now = advanced(chip, cycle);
    return low_pins(driven_port_b(&now));
}

static uint64_t timeout_cycle_if(bool wanted, const Mos6522 *chip, const Mos6522Timer *timer)
{
    return wanted && timer->armed ? chip->cycle + cycles_to_timeout(timer) : UINT64_MAX;
}

uint64_t mos6522_interrupt_cycle(const Mos6522 *chip)
{
    const uint8_t enabled = chip->interrupt_enable;
    if (chip->interrupt_flags & enabled) {
        return chip->cycle;
    }
    const bool t2_runs = !(chip->auxiliary_control & T2_COUNTS_PULSES);
    const uint64_t t1_cycle = timeout_cycle_if(enabled & FLAG_T1, chip, &chip->t1);
    const uint64_t t2_cycle = timeout_cycle_if(t2_runs && (enabled & FLAG_T2), chip, &chip->t2);
    return t1_cycle < t2_cycle ? t1_cycle : t2_cycle;
}

uint64_t mos6522_pb7_change_cycle(const Mos6522 *chip, uint64_t cycle)
{
    const Mos6522 now = advanced(chip, cycle);
    const bool will_change = now.t1_output_low || (now.auxiliary_control & T1_FREE_RUNS);
    return timeout_cycle_if(will_change && (now.auxiliary_control & T1_DRIVES_PB7), &now, &now.t1);
}
