#include "boards/aim/vias.h"

#include "boards/aim/printer.h"

enum { REGISTER_MASK = 0x0F, CA2_MODE = 0x0E, CA2_LOW = 0x0C, CA2_HIGH = 0x0E, PB6 = 0x40 };

/* Port B of the system's. */
enum { HEATERS = 0x03, TTY_OUT = 0x04, AT_KEYBOARD = 0x08, RECORDER_1 = 0x10, RECORDER_2 = 0x20 };
enum { TTY_IN = 0x40, TAPE = 0x80 };

enum { SILENCE_CYCLES = 20000 };

static SignalMask signal_if(unsigned condition, SignalId signal)
{
    return condition ? signal_bit(signal) : 0;
}

static unsigned bit_if_high(const AimBoard *aim, SignalId signal, unsigned bit)
{
    return signals_level(&aim->board.sim->signals, signal) ? bit : 0;
}

bool aim_reads_tape(const AimBoard *aim)
{
    return (aim->system.chip.core.peripheral_control & CA2_MODE) == CA2_HIGH;
}

bool aim_writes_tape(const AimBoard *aim)
{
    return (aim->system.chip.core.peripheral_control & CA2_MODE) == CA2_LOW;
}

static Mos6522Pins user_levels(const AimBoard *aim)
{
    const SignalMask levels = aim->board.sim->signals.levels;
    const unsigned lines =
        bit_if_high(aim, aim->ca1, MOS6522_CA1) | bit_if_high(aim, aim->ca2, MOS6522_CA2) |
        bit_if_high(aim, aim->cb1, MOS6522_CB1) | bit_if_high(aim, aim->cb2, MOS6522_CB2);
    return (Mos6522Pins){port_a_bits(levels),
                         (uint8_t)(port_b_bits(levels) | bit_if_high(aim, aim->pb6, PB6)),
                         (uint8_t)lines};
}

static Mos6522Pins system_levels(const AimBoard *aim)
{
    const unsigned b = HEATERS | TTY_OUT | RECORDER_1 | RECORDER_2 |
                       (aim->board.tty_jumper ? 0 : AT_KEYBOARD) |
                       bit_if_high(aim, SIGNAL_TTY_RX, TTY_IN) |
                       (aim_writes_tape(aim) ? TAPE : bit_if_high(aim, SIGNAL_PLL, TAPE));
    return (Mos6522Pins){0xFF, (uint8_t)b,
                         (uint8_t)(aim_printer_lines(&aim->printer) | MOS6522_CA2 | MOS6522_CB2)};
}

static Mos6522Pins take_outputs(AimBoard *aim, AimVia *via)
{
    Clock *clock = &aim->board.sim->clock;
    clock_schedule(clock, &via->output_changes, mos6522_full_next_change(&via->chip, clock->now));
    return mos6522_full_low(&via->chip, clock->now);
}

static void drive_user_pins(void *context)
{
    AimBoard *aim = context;
    const Mos6522Pins low = take_outputs(aim, &aim->user);
    signals_pull_low(&aim->board.sim->signals, aim->user.pins,
                     port_signals(low.a, low.b) | signal_if(low.b & PB6, aim->pb6) |
                         signal_if(low.lines & MOS6522_CA2, aim->ca2) |
                         signal_if(low.lines & MOS6522_CB1, aim->cb1) |
                         signal_if(low.lines & MOS6522_CB2, aim->cb2) |
                         signal_if(low.lines & MOS6522_IRQ, SIGNAL_IRQ));
}

static void drive_system_pins(void *context)
{
    AimBoard *aim = context;
    Sim *sim = aim->board.sim;
    Mos6522Full *chip = &aim->system.chip;
    const Mos6522Pins first = mos6522_full_low(chip, sim->clock.now);
    aim_printer_drive(aim, first.lines & MOS6522_CB2,
                      ~(unsigned)(first.a | (first.b & HEATERS) << 8));
    mos6522_full_set_pins(chip, system_levels(aim), sim->clock.now);

    const Mos6522Pins low = take_outputs(aim, &aim->system);
    const bool is_tape_low = low.lines & MOS6522_CA2 && low.b & TAPE;
    if (is_tape_low || low.b & TTY_OUT) {
        aim->was_busy_at = sim->clock.now;
    }
    signals_pull_low(&sim->signals, aim->system.pins,
                     signal_if(low.b & TTY_OUT, SIGNAL_TTY_TX) |
                         signal_if(low.b & TTY_OUT, SIGNAL_TTY_PB0) |
                         signal_if(is_tape_low, SIGNAL_TAPE_OUT) |
                         signal_if(low.b & RECORDER_1, aim->remotes[0]) |
                         signal_if(low.b & RECORDER_2, aim->remotes[1]) |
                         signal_if(low.lines & MOS6522_IRQ, SIGNAL_IRQ));
}

static void move_printer(void *aim)
{
    aim_printer_move(aim);
    drive_system_pins(aim);
}

/* Only the edges of these pins matter between two reads. */
static void user_input_changed(void *context, SignalMask changed)
{
    (void)changed;
    AimBoard *aim = context;
    mos6522_full_set_pins(&aim->user.chip, user_levels(aim), aim->board.sim->clock.now);
    drive_user_pins(aim);
}

static void system_input_changed(void *context, SignalMask changed)
{
    AimBoard *aim = context;
    Sim *sim = aim->board.sim;
    if (changed & signal_bit(SIGNAL_TTY_RX)) {
        drive_system_pins(aim);
    }
    if (changed & signal_bit(SIGNAL_TAPE_IN) && clipper_hear(&aim->tape_input, sim)) {
        clock_schedule(&sim->clock, &aim->tape_falls_silent, sim->clock.now + SILENCE_CYCLES);
        signals_drive(&sim->signals, aim->tape_input_pin, SIGNAL_PLL, aim->tape_input.positive);
        if (aim_reads_tape(aim)) {
            aim->was_busy_at = sim->clock.now;
        }
    }
}

static void release_tape_input(void *context)
{
    AimBoard *aim = context;
    signals_pull_low(&aim->board.sim->signals, aim->tape_input_pin, 0);
}

static bool is_system(uint16_t address)
{
    return address >= AIM_SYSTEM_VIA;
}

/* A chip is given its ports' levels only when it needs them. */
static void take_port_levels(const AimBoard *aim, uint16_t address, Mos6522Full *chip)
{
    const Mos6522Pins levels = is_system(address) ? system_levels(aim) : user_levels(aim);
    chip->outside.a = levels.a;
    chip->outside.b = levels.b;
}

uint8_t aim_via_peek(const AimBoard *aim, uint16_t address)
{
    Mos6522Full chip = is_system(address) ? aim->system.chip : aim->user.chip;
    take_port_levels(aim, address, &chip);
    return mos6522_full_peek(&chip, address & REGISTER_MASK, aim->board.sim->clock.now);
}

uint8_t aim_via_read(AimBoard *aim, uint16_t address)
{
    Board *board = &aim->board;
    const Cycle now = board->sim->clock.now;
    const uint8_t offset = address & REGISTER_MASK;
    if (is_system(address) && offset == MOS6522_PORT_B) {
        board->activity.read_serial_at = now;
        if (aim_reads_tape(aim)) {
            board->activity.read_tape_at = now;
        }
        if (board->serial_polled) {
            board->serial_polled(board->serial_polled_context);
        }
    }
    Mos6522Full *chip = is_system(address) ? &aim->system.chip : &aim->user.chip;
    take_port_levels(aim, address, chip);
    const uint8_t value = mos6522_full_read(chip, offset, now);
    /* Loops poll these two, which changes no output unless it ends an IRQ. */
    if (offset != MOS6522_INTERRUPT_FLAGS &&
        (offset != MOS6522_PORT_B || chip->core.interrupt_enable)) {
        (is_system(address) ? drive_system_pins : drive_user_pins)(aim);
    }
    return value;
}

void aim_via_write(AimBoard *aim, uint16_t address, uint8_t value)
{
    const Cycle now = aim->board.sim->clock.now;
    const uint8_t offset = address & REGISTER_MASK;
    if (is_system(address)) {
        if (offset == MOS6522_PORT_B) {
            aim->board.activity.wrote_port_at = now;
        }
        mos6522_full_write(&aim->system.chip, offset, value, now);
        drive_system_pins(aim);
    } else {
        mos6522_full_write(&aim->user.chip, offset, value, now);
        drive_user_pins(aim);
    }
}

/* The lines that a chip lets go of rise while it is still held in reset. */
void aim_vias_reset(AimBoard *aim)
{
    for (int pass = 0; pass < 2; pass++) {
        mos6522_full_reset(&aim->user.chip, aim->board.sim->clock.now);
        mos6522_full_reset(&aim->system.chip, aim->board.sim->clock.now);
        drive_user_pins(aim);
        drive_system_pins(aim);
    }
}

static void add_via(AimBoard *aim, AimVia *via, const char *name, void (*drive)(void *aim))
{
    Sim *sim = aim->board.sim;
    mos6522_full_init(&via->chip);
    via->pins = signals_add_driver(&sim->signals, name);
    clock_add_event(&sim->clock, &via->output_changes, name, drive, aim);
}

void aim_vias_init(AimBoard *aim)
{
    Board *board = &aim->board;
    Signals *signals = &board->sim->signals;
    add_via(aim, &aim->user, "user-via", drive_user_pins);
    add_via(aim, &aim->system, "system-via", drive_system_pins);
    aim->pb6 = board_add_signal(board, "pb6");
    aim->ca1 = board_add_signal(board, "ca1");
    aim->ca2 = board_add_signal(board, "ca2");
    aim->cb1 = board_add_signal(board, "cb1");
    aim->cb2 = board_add_signal(board, "cb2");
    signals_listen(signals, signals_add_listener(signals, user_input_changed, aim),
                   board->own_signals);
    aim->remotes[0] = board_add_signal(board, "remote1");
    aim->remotes[1] = board_add_signal(board, "remote2");

    Clock *clock = &board->sim->clock;
    aim->tape_input_pin = signals_add_driver(signals, "tape-input");
    clock_add_event(clock, &aim->tape_falls_silent, "tape-input", release_tape_input, aim);
    clock_add_event(clock, &aim->printer.moves, "thermal-printer", move_printer, aim);
    signals_listen(signals, signals_add_listener(signals, system_input_changed, aim),
                   signal_bit(SIGNAL_TAPE_IN) | signal_bit(SIGNAL_TTY_RX));
}

SignalMask aim_output_pins(const Board *board)
{
    const AimBoard *aim = (const AimBoard *)board;
    const Mos6522 *chip = &aim->user.chip.core;
    return port_signals(chip->a.direction, chip->b.direction) |
           signal_if(chip->b.direction & PB6, aim->pb6);
}

/* The tape and the teletype share a port, and a monitor may leave CA2 as its loader set it. */
SerialLook aim_serial_look(const Board *board)
{
    const AimBoard *aim = (const AimBoard *)board;
    return (SerialLook){
        .sees_line = !(aim_reads_tape(aim) && event_is_scheduled(&aim->tape_falls_silent)),
    };
}
