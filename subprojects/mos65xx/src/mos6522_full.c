#include "mos65xx/mos6522_full.h"

enum { LATCHES_A = 0x01, LATCHES_B = 0x02, SHIFT_MODE = 0x1C, T2_COUNTS_PULSES = 0x20 };
enum { FLAG_CA2 = 0x01, FLAG_CA1 = 0x02, FLAG_SHIFT = 0x04, FLAG_CB2 = 0x08, FLAG_CB1 = 0x10 };
enum { FLAG_T2 = 0x20, SELECT_REGISTER = 0x0F, PB6 = 0x40 };

typedef enum {
    SHIFT_OFF,
    SHIFT_IN_BY_T2,
    SHIFT_IN_BY_CLOCK,
    SHIFT_IN_BY_CB1,
    SHIFT_OUT_FOR_EVER,
    SHIFT_OUT_BY_T2,
    SHIFT_OUT_BY_CLOCK,
    SHIFT_OUT_BY_CB1,
} ShiftMode;

enum { SHIFT_BITS = 8, SHIFT_EDGES = 2 * SHIFT_BITS, FIRST_FAST_EDGE_CYCLES = 2 };

/* The modes of CA2 and CB2. Those below the first of these make it an input. */
enum { LINE_HANDSHAKE = 4, LINE_PULSE, LINE_LOW, LINE_HIGH };
enum { INPUT_IS_INDEPENDENT = 1, INPUT_ON_RISE = 2 };

/* What tells port A's control logic from port B's. */
typedef struct {
    unsigned control_shift;
    uint8_t line_1, line_2, flag_1, flag_2;
} Side;

static const Side side_a = {0, MOS6522_CA1, MOS6522_CA2, FLAG_CA1, FLAG_CA2};
static const Side side_b = {4, MOS6522_CB1, MOS6522_CB2, FLAG_CB1, FLAG_CB2};

static uint64_t earlier(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static unsigned line_2_mode(const Mos6522Full *chip, const Side *side)
{
    return chip->core.peripheral_control >> (side->control_shift + 1) & 7;
}

static ShiftMode shift_mode(const Mos6522Full *chip)
{
    return (ShiftMode)((chip->core.auxiliary_control & SHIFT_MODE) >> 2);
}

static bool shifts_out(ShiftMode mode)
{
    return mode >= SHIFT_OUT_FOR_EVER;
}

static bool is_clocked_by_cb1(ShiftMode mode)
{
    return mode == SHIFT_IN_BY_CB1 || mode == SHIFT_OUT_BY_CB1;
}

static bool has_own_clock(ShiftMode mode)
{
    return mode != SHIFT_OFF && !is_clocked_by_cb1(mode);
}

static uint32_t cycles_between_edges(const Mos6522Full *chip)
{
    const ShiftMode mode = shift_mode(chip);
    const bool is_fast = mode == SHIFT_IN_BY_CLOCK || mode == SHIFT_OUT_BY_CLOCK;
    return is_fast ? 1 : (chip->core.t2.latch & 0xFFU) + 2;
}

/* A bit goes out at the falling edge, and comes in or is counted at the rising one. */
static void shift_at_edge(Mos6522Full *chip, bool rises)
{
    const ShiftMode mode = shift_mode(chip);
    Mos6522Shifter *shifter = &chip->shifter;
    uint8_t *byte = &chip->core.shift;
    if (!rises) {
        if (shifts_out(mode)) {
            shifter->data_low = !(*byte >> 7);
            *byte = (uint8_t)(*byte << 1 | *byte >> 7);
        }
        return;
    }
    if (!shifts_out(mode)) {
        *byte = (uint8_t)(*byte << 1 | ((chip->outside.lines & MOS6522_CB2) != 0));
    }
    if (mode != SHIFT_OUT_FOR_EVER && shifter->bits_left > 0 && --shifter->bits_left == 0) {
        chip->core.interrupt_flags |= FLAG_SHIFT;
        shifter->bits_left = is_clocked_by_cb1(mode) ? SHIFT_BITS : 0;
        shifter->edge_cycle = UINT64_MAX;
    }
}

static void advance_shifter(Mos6522Full *chip, uint64_t cycle)
{
    Mos6522Shifter *shifter = &chip->shifter;
    const uint64_t step_cycles = cycles_between_edges(chip);
    const uint64_t round_cycles = SHIFT_EDGES * step_cycles;
    /* Only the endless mode gets this far, and each round leaves it as the one before did. */
    for (unsigned edges = 1; shifter->edge_cycle <= cycle; edges++) {
        if (edges > SHIFT_EDGES) {
            shifter->edge_cycle += (cycle - shifter->edge_cycle) / round_cycles * round_cycles;
        }
        shifter->edge_cycle += step_cycles;
        shifter->clock_low = !shifter->clock_low;
        shift_at_edge(chip, !shifter->clock_low);
    }
}

static void advance(Mos6522Full *chip, uint64_t cycle)
{
    mos6522_read(&chip->core, MOS6522_SHIFT, 0, 0, cycle); /* To the core this is plain memory. */
    advance_shifter(chip, cycle);
}

static void start_shifting(Mos6522Full *chip, uint64_t cycle)
{
    Mos6522Shifter *shifter = &chip->shifter;
    shifter->bits_left = SHIFT_BITS;
    if (has_own_clock(shift_mode(chip)) && shifter->edge_cycle == UINT64_MAX) {
        const uint32_t step_cycles = cycles_between_edges(chip);
        shifter->edge_cycle = cycle + (step_cycles == 1 ? FIRST_FAST_EDGE_CYCLES : step_cycles);
    }
}

static void change_shift_mode(Mos6522Full *chip, uint64_t cycle)
{
    chip->shifter = (Mos6522Shifter){.data_low = chip->shifter.data_low, .edge_cycle = UINT64_MAX};
    if (shift_mode(chip) == SHIFT_OUT_FOR_EVER) {
        start_shifting(chip, cycle);
    }
}

static void access_port(Mos6522Full *chip, const Side *side, Mos6522Handshake *handshake,
                        bool signals, uint64_t cycle)
{
    const unsigned mode = line_2_mode(chip, side);
    const bool is_independent = mode < LINE_HANDSHAKE && mode & INPUT_IS_INDEPENDENT;
    chip->core.interrupt_flags &= (uint8_t) ~(side->flag_1 | (is_independent ? 0 : side->flag_2));
    if (signals && mode == LINE_HANDSHAKE) {
        handshake->awaits_answer = true;
    } else if (signals && mode == LINE_PULSE) {
        handshake->pulse_cycle = cycle + 1;
    }
}

/* What a read and a write both do, besides what the core knows of. */
static void note_access(Mos6522Full *chip, uint8_t offset, bool is_write, uint64_t cycle)
{
    switch (offset & SELECT_REGISTER) {
    case MOS6522_PORT_A:
        access_port(chip, &side_a, &chip->a, true, cycle);
        break;
    case MOS6522_PORT_B:
        access_port(chip, &side_b, &chip->b, is_write, cycle);
        break;
    case MOS6522_SHIFT:
        chip->core.interrupt_flags &= (uint8_t)~FLAG_SHIFT;
        start_shifting(chip, cycle);
        break;
    default:
        break;
    }
}

static bool pb6_is_high(const Mos6522Full *chip)
{
    return chip->outside.b & ~(chip->core.b.direction & ~chip->core.b.data) & PB6;
}

static void count_pulse(Mos6522Full *chip, bool pb6_was_high)
{
    Mos6522Timer *timer = &chip->core.t2;
    if (pb6_was_high && !pb6_is_high(chip) && chip->core.auxiliary_control & T2_COUNTS_PULSES &&
        !timer->loading && timer->count-- == 0 && timer->armed) {
        chip->core.interrupt_flags |= FLAG_T2;
        timer->armed = false;
    }
}

static void forget_handshakes(Mos6522Full *chip)
{
    chip->a = chip->b = (Mos6522Handshake){.pulse_cycle = UINT64_MAX};
    chip->shifter = (Mos6522Shifter){.edge_cycle = UINT64_MAX};
}

void mos6522_full_init(Mos6522Full *chip)
{
    mos6522_init(&chip->core);
    chip->outside = (Mos6522Pins){0xFF, 0xFF, 0xFF};
    forget_handshakes(chip);
}

void mos6522_full_reset(Mos6522Full *chip, uint64_t cycle)
{
    advance(chip, cycle);
    mos6522_reset(&chip->core, cycle);
    forget_handshakes(chip);
}

/* A latch holds its pins for as long as the flag of the edge that closed it is set. */
static bool is_latched(const Mos6522Full *chip, uint8_t latches, uint8_t flag)
{
    return chip->core.auxiliary_control & latches && chip->core.interrupt_flags & flag;
}

uint8_t mos6522_full_read(Mos6522Full *chip, uint8_t offset, uint64_t cycle)
{
    advance_shifter(chip, cycle);
    const uint8_t pins_b =
        is_latched(chip, LATCHES_B, FLAG_CB1) ? chip->b.latched : chip->outside.b;
    uint8_t value = mos6522_read(&chip->core, offset, chip->outside.a, pins_b, cycle);
    const bool is_port_a = (offset & SELECT_REGISTER) == MOS6522_PORT_A ||
                           (offset & SELECT_REGISTER) == MOS6522_PORT_A_NO_HANDSHAKE;
    if (is_port_a && is_latched(chip, LATCHES_A, FLAG_CA1)) {
        value = chip->a.latched;
    }
    note_access(chip, offset, false, cycle);
    return value;
}

uint8_t mos6522_full_peek(const Mos6522Full *chip, uint8_t offset, uint64_t cycle)
{
    Mos6522Full copy = *chip;
    return mos6522_full_read(&copy, offset, cycle);
}

void mos6522_full_write(Mos6522Full *chip, uint8_t offset, uint8_t value, uint64_t cycle)
{
    advance_shifter(chip, cycle);
    const ShiftMode old_mode = shift_mode(chip);
    const bool pb6_was_high = pb6_is_high(chip);
    mos6522_write(&chip->core, offset, value, cycle);
    count_pulse(chip, pb6_was_high);
    if (shift_mode(chip) != old_mode) {
        change_shift_mode(chip, cycle);
    }
    chip->a.awaits_answer &= line_2_mode(chip, &side_a) == LINE_HANDSHAKE;
    chip->b.awaits_answer &= line_2_mode(chip, &side_b) == LINE_HANDSHAKE;
    note_access(chip, offset, true, cycle);
}

static void note_edges(Mos6522Full *chip, const Side *side, Mos6522Handshake *handshake,
                       uint8_t changed, uint8_t port_pins)
{
    const uint8_t levels = chip->outside.lines;
    const bool line_1_on_rise = chip->core.peripheral_control >> side->control_shift & 1;
    if (changed & side->line_1 && ((levels & side->line_1) != 0) == line_1_on_rise) {
        chip->core.interrupt_flags |= side->flag_1;
        handshake->latched = port_pins;
        handshake->awaits_answer = false;
    }
    const unsigned mode = line_2_mode(chip, side);
    if (changed & side->line_2 && mode < LINE_HANDSHAKE &&
        ((levels & side->line_2) != 0) == ((mode & INPUT_ON_RISE) != 0)) {
        chip->core.interrupt_flags |= side->flag_2;
    }
}

void mos6522_full_set_pins(Mos6522Full *chip, Mos6522Pins levels, uint64_t cycle)
{
    advance(chip, cycle);
    const ShiftMode mode = shift_mode(chip);
    const int outputs =
        (has_own_clock(mode) ? MOS6522_CB1 : 0) | (shifts_out(mode) ? MOS6522_CB2 : 0);
    const uint8_t changed = (uint8_t)((chip->outside.lines ^ levels.lines) & ~outputs);
    const bool pb6_was_high = pb6_is_high(chip);
    chip->outside = levels;
    count_pulse(chip, pb6_was_high);
    note_edges(chip, &side_a, &chip->a, changed, levels.a & (uint8_t)~mos6522_low_a(&chip->core));
    note_edges(chip, &side_b, &chip->b, changed, levels.b);
    if (changed & MOS6522_CB1 && is_clocked_by_cb1(mode)) {
        shift_at_edge(chip, levels.lines & MOS6522_CB1);
    }
}

static bool line_2_is_low(const Mos6522Full *chip, const Side *side,
                          const Mos6522Handshake *handshake, uint64_t cycle)
{
    const unsigned mode = line_2_mode(chip, side);
    return mode == LINE_LOW || handshake->awaits_answer ||
           (mode == LINE_PULSE && cycle == handshake->pulse_cycle);
}

Mos6522Pins mos6522_full_low(const Mos6522Full *chip, uint64_t cycle)
{
    Mos6522Full now = *chip;
    advance(&now, cycle);
    const ShiftMode mode = shift_mode(&now);
    const bool cb2_is_low = mode == SHIFT_OFF ? line_2_is_low(&now, &side_b, &now.b, cycle)
                                              : shifts_out(mode) && now.shifter.data_low;
    const int lines = (line_2_is_low(&now, &side_a, &now.a, cycle) ? MOS6522_CA2 : 0) |
                      (now.shifter.clock_low ? MOS6522_CB1 : 0) | (cb2_is_low ? MOS6522_CB2 : 0) |
                      (now.core.interrupt_flags & now.core.interrupt_enable ? MOS6522_IRQ : 0);
    return (Mos6522Pins){mos6522_low_a(&now.core), mos6522_low_b(&now.core, cycle), (uint8_t)lines};
}

static uint64_t next_pulse_edge(const Mos6522Handshake *handshake, uint64_t cycle)
{
    if (handshake->pulse_cycle < cycle) {
        return UINT64_MAX;
    }
    return handshake->pulse_cycle + (handshake->pulse_cycle == cycle);
}

uint64_t mos6522_full_next_change(const Mos6522Full *chip, uint64_t cycle)
{
    Mos6522Full now = *chip;
    advance(&now, cycle);
    const uint64_t interrupt_cycle = mos6522_interrupt_cycle(&now.core);
    const uint64_t by_timers = earlier(interrupt_cycle > cycle ? interrupt_cycle : UINT64_MAX,
                                       mos6522_pb7_change_cycle(&now.core, cycle));
    const uint64_t by_pulses =
        earlier(next_pulse_edge(&now.a, cycle), next_pulse_edge(&now.b, cycle));
    return earlier(earlier(by_timers, by_pulses), now.shifter.edge_cycle);
}
