#include "boards/sym/vias.h"

enum { REGISTER_MASK = 0x0F, PB6 = 0x40, CB2_MODE = 0xE0, CB2_HIGH = 0xE0 };

/* With no signal the comparator lets go of PB6, which is then a pin like the others. */
enum { SILENCE_CYCLES = 20000 };

static SymViaId via_at(uint16_t address)
{
    if (address < SYM_VIA_2) {
        return SYM_USER_VIA;
    }
    return address < SYM_VIA_3 ? SYM_SPARE_VIA : SYM_PROTECTING_VIA;
}

static SignalMask signal_if(unsigned condition, SignalId signal)
{
    return condition ? signal_bit(signal) : 0;
}

static Mos6522Pins user_levels(const SymBoard *sym)
{
    const Signals *signals = &sym->board.sim->signals;
    const bool pb6 = signals_level(signals, sym->pb6) && signals_level(signals, SIGNAL_PLL);
    const int lines = MOS6522_CA2 | (signals_level(signals, sym->ca1) ? MOS6522_CA1 : 0) |
                      (signals_level(signals, sym->cb1) ? MOS6522_CB1 : 0) |
                      (signals_level(signals, sym->cb2) ? MOS6522_CB2 : 0);
    return (Mos6522Pins){port_a_bits(signals->levels),
                         (uint8_t)(port_b_bits(signals->levels) | (pb6 ? PB6 : 0)), (uint8_t)lines};
}

bool sym_power_on_latch_is_set(const SymBoard *sym)
{
    const Mos6522Full *chip = &sym->vias[SYM_USER_VIA].chip;
    return !(mos6522_full_low(chip, sym->board.sim->clock.now).lines & MOS6522_CA2);
}

bool sym_motor_runs(const SymBoard *sym)
{
    return (sym->vias[SYM_USER_VIA].chip.core.peripheral_control & CB2_MODE) == CB2_HIGH;
}

static void drive_pins(void *context)
{
    SymVia *via = context;
    SymBoard *sym = (SymBoard *)via->board;
    Sim *sim = sym->board.sim;
    const Mos6522Pins low = mos6522_full_low(&via->chip, sim->clock.now);
    clock_schedule(&sim->clock, &via->output_changes,
                   mos6522_full_next_change(&via->chip, sim->clock.now));

    SignalMask pulled = signal_if(low.lines & MOS6522_IRQ, SIGNAL_IRQ);
    bool changes_map = false;
    if (via == &sym->vias[SYM_USER_VIA]) {
        pulled |= port_signals(low.a, low.b) | signal_if(low.b & PB6, sym->pb6) |
                  signal_if(low.lines & MOS6522_CB1, sym->cb1) |
                  signal_if(low.lines & MOS6522_CB2, sym->cb2);
        changes_map = sym->rom_is_everywhere == ((low.lines & MOS6522_CA2) != 0);
    } else if (via == &sym->vias[SYM_PROTECTING_VIA]) {
        changes_map = (sym->protected_blocks ^ low.a) & SYM_PROTECTS_USER_RAM;
        sym->protected_blocks = low.a;
    }
    if (changes_map) {
        sym->board.ops->map(&sym->board);
    }
    signals_pull_low(&sim->signals, via->pins, pulled);
}

/* Only the edges of these pins matter between two reads. */
static void user_input_changed(void *context, SignalMask changed)
{
    (void)changed;
    SymBoard *sym = context;
    SymVia *via = &sym->vias[SYM_USER_VIA];
    mos6522_full_set_pins(&via->chip, user_levels(sym), sym->board.sim->clock.now);
    drive_pins(via);
}

static void hear_tape(void *context, SignalMask changed)
{
    (void)changed;
    SymBoard *sym = context;
    Sim *sim = sym->board.sim;
    if (clipper_hear(&sym->tape_input, sim)) {
        clock_schedule(&sim->clock, &sym->tape_falls_silent, sim->clock.now + SILENCE_CYCLES);
        signals_drive(&sim->signals, sym->tape_input_pin, SIGNAL_PLL, sym->tape_input.positive);
    }
}

static void release_tape_input(void *context)
{
    SymBoard *sym = context;
    signals_pull_low(&sym->board.sim->signals, sym->tape_input_pin, 0);
}

/* The chip is given its ports' levels only when it needs them. */
static void take_port_levels(const SymBoard *sym, SymViaId id, Mos6522Full *chip)
{
    if (id == SYM_USER_VIA) {
        const Mos6522Pins levels = user_levels(sym);
        chip->outside.a = levels.a;
        chip->outside.b = levels.b;
    }
}

uint8_t sym_via_peek(const SymBoard *sym, uint16_t address)
{
    Mos6522Full chip = sym->vias[via_at(address)].chip;
    take_port_levels(sym, via_at(address), &chip);
    return mos6522_full_peek(&chip, address & REGISTER_MASK, sym->board.sim->clock.now);
}

uint8_t sym_via_read(SymBoard *sym, uint16_t address)
{
    const Cycle now = sym->board.sim->clock.now;
    const uint8_t offset = address & REGISTER_MASK;
    SymVia *via = &sym->vias[via_at(address)];
    take_port_levels(sym, via_at(address), &via->chip);
    const uint8_t flags = via->chip.core.interrupt_flags & via->chip.core.interrupt_enable;
    const uint8_t value = mos6522_full_read(&via->chip, offset, now);
    if (offset == MOS6522_PORT_B && via_at(address) == SYM_USER_VIA && sym_motor_runs(sym)) {
        sym->board.activity.read_tape_at = now;
    }
    /* A loader reads port B every few cycles, which changes no output unless it ends an IRQ. */
    if (offset != MOS6522_PORT_B || flags) {
        drive_pins(via);
    }
    return value;
}

void sym_via_write(SymBoard *sym, uint16_t address, uint8_t value)
{
    SymVia *via = &sym->vias[via_at(address)];
    mos6522_full_write(&via->chip, address & REGISTER_MASK, value, sym->board.sim->clock.now);
    drive_pins(via);
}

void sym_vias_reset(SymBoard *sym)
{
    for (SymVia *via = sym->vias; via < sym->vias + SYM_VIA_COUNT; via++) {
        mos6522_full_reset(&via->chip, sym->board.sim->clock.now);
        drive_pins(via);
    }
    /* The lines that it has let go of have risen while it was held in reset. */
    mos6522_full_reset(&sym->vias[SYM_USER_VIA].chip, sym->board.sim->clock.now);
}

void sym_vias_init(SymBoard *sym)
{
    static const char *const names[SYM_VIA_COUNT] = {"via-1", "via-2", "via-3"};
    Sim *sim = sym->board.sim;
    for (size_t i = 0; i < SYM_VIA_COUNT; i++) {
        SymVia *via = &sym->vias[i];
        mos6522_full_init(&via->chip);
        via->board = &sym->board;
        via->pins = signals_add_driver(&sim->signals, names[i]);
        clock_add_event(&sim->clock, &via->output_changes, names[i], drive_pins, via);
    }
    sym->pb6 = board_add_signal(&sym->board, "pb6");
    sym->ca1 = board_add_signal(&sym->board, "ca1");
    sym->cb1 = board_add_signal(&sym->board, "cb1");
    sym->cb2 = board_add_signal(&sym->board, "cb2");
    signals_listen(&sim->signals, signals_add_listener(&sim->signals, user_input_changed, sym),
                   sym->board.own_signals | signal_bit(SIGNAL_PLL));

    sym->tape_input_pin = signals_add_driver(&sim->signals, "tape-input");
    clock_add_event(&sim->clock, &sym->tape_falls_silent, "tape-input", release_tape_input, sym);
    signals_listen(&sim->signals, signals_add_listener(&sim->signals, hear_tape, sym),
                   signal_bit(SIGNAL_TAPE_IN));
}

SignalMask sym_output_pins(const Board *board)
{
    const SymBoard *sym = (const SymBoard *)board;
    const Mos6522 *chip = &sym->vias[SYM_USER_VIA].chip.core;
    return port_signals(chip->a.direction, chip->b.direction) |
           signal_if(chip->b.direction & PB6, sym->pb6);
}
