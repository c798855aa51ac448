#include "boards/kim/ports.h"

enum {
    REGISTER_MASK = 0x0F,
    TIMER_SELECT = 0x04,
    PORT_SELECT = 0x07,
    PORT_A = 0,
    PORT_B = 2,
};

/* The system 6530's pins. */
enum {
    PA_SEGMENTS = 0x7F,
    PA_SERIAL_IN = 0x80,
    PB_SERIAL_OUT = 0x01,
    PB_DECODER = 0x1E,
    PB_INPUTS_OFF = 0x20,
    PB_MISSING = 0x40,
    PB_TAPE = 0x80,
    JUMPER_LINE = 3,
    FIRST_DIGIT_LINE = 4,
};

static void await_timeout(KimBoard *board, const Mos6530 *chip, Event *timeout)
{
    Cycle due = mos6530_interrupt_cycle(chip);
    clock_schedule(&board->sim->clock, timeout, due > board->sim->clock.now ? due : CYCLE_NEVER);
}

static void drive_user_pins(void *context)
{
    KimBoard *board = context;
    signals_pull_low(&board->sim->signals, board->user_pins,
                     kim_port_signals(mos6530_low_a(&board->user),
                                      mos6530_low_b(&board->user, board->sim->clock.now)));
}

static uint8_t user_pins_b(const KimBoard *board)
{
    return kim_port_b_bits(board->sim->signals.levels) | PB_MISSING;
}

uint8_t kim_user_peek(const KimBoard *board, uint16_t address)
{
    return mos6530_peek(&board->user, address & REGISTER_MASK,
                        kim_port_a_bits(board->sim->signals.levels), user_pins_b(board),
                        board->sim->clock.now);
}

uint8_t kim_user_read(KimBoard *board, uint16_t address)
{
    uint8_t value = mos6530_read(&board->user, address & REGISTER_MASK,
                                 kim_port_a_bits(board->sim->signals.levels), user_pins_b(board),
                                 board->sim->clock.now);
    if (address & TIMER_SELECT) {
        await_timeout(board, &board->user, &board->user_timeout);
        drive_user_pins(board);
    }
    return value;
}

void kim_user_write(KimBoard *board, uint16_t address, uint8_t value)
{
    mos6530_write(&board->user, address & REGISTER_MASK, value, board->sim->clock.now);
    if (address & TIMER_SELECT) {
        await_timeout(board, &board->user, &board->user_timeout);
    }
    drive_user_pins(board);
}

/* PB5 low lets the tape input pull PB7 low. */
static inline uint8_t system_pins_b(const KimBoard *board)
{
    uint8_t pins = (uint8_t)~mos6530_low_b(&board->system, board->sim->clock.now);
    if (!(pins & PB_INPUTS_OFF) && !signals_level(&board->sim->signals, SIGNAL_PLL)) {
        pins &= (uint8_t)~PB_TAPE;
    }
    return pins;
}

static inline bool serial_input(const KimBoard *board, uint8_t pins_b)
{
    return pins_b & PB_INPUTS_OFF || signals_level(&board->sim->signals, SIGNAL_TTY_RX);
}

/* PB1-PB4 go to a 74145: lines 0-3 select keys and the jumper, 4-9 the digits. */
static inline unsigned decoder_line(uint8_t pins_b)
{
    return (unsigned)(pins_b & PB_DECODER) >> 1;
}

static inline uint8_t system_pins_a(const KimBoard *board, uint8_t pins_b)
{
    uint8_t low = mos6530_low_a(&board->system) |
                  kim_keypad_columns(board->keys_down, board->tty_jumper, decoder_line(pins_b));
    return (uint8_t) ~(serial_input(board, pins_b) ? low : low | PA_SERIAL_IN);
}

static void drive_system_pins(void *context)
{
    KimBoard *board = context;
    uint8_t pins_b = system_pins_b(board);
    kim_leds_drive(&board->leds, decoder_line(pins_b) - FIRST_DIGIT_LINE,
                   ~mos6530_low_a(&board->system) & PA_SEGMENTS, board->sim->clock.now);

    /* The printer gets PB0 AND PA7, which is the hardware's echo. Audio out has an inverter. */
    bool sends_space = !(pins_b & PB_SERIAL_OUT);
    SignalMask low = (SignalMask)sends_space << SIGNAL_TTY_PB0 |
                     (SignalMask)(sends_space || !serial_input(board, pins_b)) << SIGNAL_TTY_TX |
                     (SignalMask)((pins_b & PB_TAPE) != 0) << SIGNAL_TAPE_OUT;
    signals_pull_low(&board->sim->signals, board->system_pins, low);
}

uint8_t kim_system_peek(const KimBoard *board, uint16_t address)
{
    uint8_t pins_b = system_pins_b(board);
    return mos6530_peek(&board->system, address & REGISTER_MASK, system_pins_a(board, pins_b),
                        pins_b, board->sim->clock.now);
}

static void note_selected_line(KimActivity *activity, unsigned line, Cycle now)
{
    if (line < JUMPER_LINE) {
        activity->read_keys_at = now;
    } else if (line == JUMPER_LINE) {
        activity->used_teletype_at = now;
    }
}

uint8_t kim_system_read(KimBoard *board, uint16_t address)
{
    if ((address & PORT_SELECT) == PORT_A && board->serial_polled) {
        board->serial_polled(board->serial_polled_context);
    }
    Cycle now = board->sim->clock.now;
    uint8_t pins_b = system_pins_b(board);
    uint8_t value = mos6530_read(&board->system, address & REGISTER_MASK,
                                 system_pins_a(board, pins_b), pins_b, now);
    if ((address & PORT_SELECT) == PORT_A) {
        board->activity.read_serial_at = now;
        if (!board->tty_jumper) {
            note_selected_line(&board->activity, decoder_line(pins_b), now);
        }
    } else if ((address & PORT_SELECT) == PORT_B) {
        board->activity.read_tape_at = now;
    } else if (address & TIMER_SELECT) {
        await_timeout(board, &board->system, &board->system_timeout);
        drive_system_pins(board);
    }
    return value;
}

void kim_system_write(KimBoard *board, uint16_t address, uint8_t value)
{
    mos6530_write(&board->system, address & REGISTER_MASK, value, board->sim->clock.now);
    if ((address & PORT_SELECT) == PORT_B) {
        board->activity.wrote_port_at = board->sim->clock.now;
        if ((value & (PB_INPUTS_OFF | PB_DECODER | PB_SERIAL_OUT)) == JUMPER_LINE << 1) {
            board->activity.used_teletype_at = board->sim->clock.now;
        }
    } else if (address & TIMER_SELECT) {
        await_timeout(board, &board->system, &board->system_timeout);
    }
    drive_system_pins(board);
}

void kim_ports_update(KimBoard *board)
{
    await_timeout(board, &board->user, &board->user_timeout);
    await_timeout(board, &board->system, &board->system_timeout);
    drive_user_pins(board);
    drive_system_pins(board);
}

static void system_input_changed(void *context, SignalMask changed)
{
    (void)changed;
    drive_system_pins(context);
}

void kim_ports_init(KimBoard *board)
{
    Sim *sim = board->sim;
    board->user_pins = signals_add_driver(&sim->signals, "user-port");
    board->system_pins = signals_add_driver(&sim->signals, "system-port");
    clock_add_event(&sim->clock, &board->user_timeout, "user-timer", drive_user_pins, board);
    clock_add_event(&sim->clock, &board->system_timeout, "system-timer", drive_system_pins, board);
    signals_listen(&sim->signals, signals_add_listener(&sim->signals, system_input_changed, board),
                   signal_bit(SIGNAL_TTY_RX) | signal_bit(SIGNAL_PLL));
}
