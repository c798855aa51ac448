#include "boards/kim/ports.h"

#include "board/chip_view.h"
#include "board/memory.h"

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

/* From selecting a row to reading it. */
enum { KEY_ROW_READ_CYCLES = 40 };

static void await_timeout(KimBoard *kim, const Mos6530 *chip, Event *timeout)
{
    Cycle due = mos6530_interrupt_cycle(chip);
    clock_schedule(&kim->board.sim->clock, timeout,
                   due > kim->board.sim->clock.now ? due : CYCLE_NEVER);
}

static void drive_user_pins(void *context)
{
    KimBoard *kim = context;
    signals_pull_low(&kim->board.sim->signals, kim->user_pins,
                     port_signals(mos6530_low_a(&kim->user),
                                  mos6530_low_b(&kim->user, kim->board.sim->clock.now)));
}

static uint8_t user_pins_b(const KimBoard *kim)
{
    return port_b_bits(kim->board.sim->signals.levels) | PB_MISSING;
}

uint8_t kim_user_peek(const KimBoard *kim, uint16_t address)
{
    return mos6530_peek(&kim->user, address & REGISTER_MASK,
                        port_a_bits(kim->board.sim->signals.levels), user_pins_b(kim),
                        kim->board.sim->clock.now);
}

uint8_t kim_user_read(KimBoard *kim, uint16_t address)
{
    uint8_t value = mos6530_read(&kim->user, address & REGISTER_MASK,
                                 port_a_bits(kim->board.sim->signals.levels), user_pins_b(kim),
                                 kim->board.sim->clock.now);
    if (address & TIMER_SELECT) {
        await_timeout(kim, &kim->user, &kim->user_timeout);
        drive_user_pins(kim);
    }
    return value;
}

void kim_user_write(KimBoard *kim, uint16_t address, uint8_t value)
{
    mos6530_write(&kim->user, address & REGISTER_MASK, value, kim->board.sim->clock.now);
    if (address & TIMER_SELECT) {
        await_timeout(kim, &kim->user, &kim->user_timeout);
    }
    drive_user_pins(kim);
}

/* PB5 low lets the tape input pull PB7 low. */
static inline uint8_t system_pins_b(const KimBoard *kim)
{
    uint8_t pins = (uint8_t)~mos6530_low_b(&kim->system, kim->board.sim->clock.now);
    if (!(pins & PB_INPUTS_OFF) && !signals_level(&kim->board.sim->signals, SIGNAL_PLL)) {
        pins &= (uint8_t)~PB_TAPE;
    }
    return pins;
}

static inline bool serial_input(const KimBoard *kim, uint8_t pins_b)
{
    return pins_b & PB_INPUTS_OFF || signals_level(&kim->board.sim->signals, SIGNAL_TTY_RX);
}

/* PB1-PB4 go to a 74145: lines 0-3 select keys and the jumper, 4-9 the digits. */
static inline unsigned decoder_line(uint8_t pins_b)
{
    return (unsigned)(pins_b & PB_DECODER) >> 1;
}

static inline uint8_t system_pins_a(const KimBoard *kim, uint8_t pins_b)
{
    uint8_t low = mos6530_low_a(&kim->system) |
                  kim_keypad_columns((uint32_t)kim->board.keys_down, kim->board.tty_jumper,
                                     decoder_line(pins_b));
    return (uint8_t) ~(serial_input(kim, pins_b) ? low : low | PA_SERIAL_IN);
}

static void drive_system_pins(void *context)
{
    KimBoard *kim = context;
    uint8_t pins_b = system_pins_b(kim);
    leds_drive(&kim->board.leds, decoder_line(pins_b) - FIRST_DIGIT_LINE,
               ~mos6530_low_a(&kim->system) & PA_SEGMENTS, kim->board.sim->clock.now);

    /* The printer gets PB0 AND PA7, which is the hardware's echo. Audio out has an inverter. */
    bool sends_space = !(pins_b & PB_SERIAL_OUT);
    SignalMask low = (SignalMask)sends_space << SIGNAL_TTY_PB0 |
                     (SignalMask)(sends_space || !serial_input(kim, pins_b)) << SIGNAL_TTY_TX |
                     (SignalMask)((pins_b & PB_TAPE) != 0) << SIGNAL_TAPE_OUT;
    signals_pull_low(&kim->board.sim->signals, kim->system_pins, low);
}

KimSystemPins kim_system_pins(const KimBoard *kim)
{
    const uint8_t pins_b = system_pins_b(kim);
    return (KimSystemPins){system_pins_a(kim, pins_b), pins_b};
}

uint8_t kim_system_peek(const KimBoard *kim, uint16_t address)
{
    uint8_t pins_b = system_pins_b(kim);
    return mos6530_peek(&kim->system, address & REGISTER_MASK, system_pins_a(kim, pins_b), pins_b,
                        kim->board.sim->clock.now);
}

static void note_selected_line(Activity *activity, unsigned line, Cycle now)
{
    if (line < JUMPER_LINE) {
        activity->read_keys_at = now;
    } else if (line == JUMPER_LINE) {
        activity->used_teletype_at = now;
    }
}

uint8_t kim_system_read(KimBoard *kim, uint16_t address)
{
    if ((address & PORT_SELECT) == PORT_A && kim->board.serial_polled) {
        kim->board.serial_polled(kim->board.serial_polled_context);
    }
    Cycle now = kim->board.sim->clock.now;
    uint8_t pins_b = system_pins_b(kim);
    uint8_t value = mos6530_read(&kim->system, address & REGISTER_MASK, system_pins_a(kim, pins_b),
                                 pins_b, now);
    if ((address & PORT_SELECT) == PORT_A) {
        kim->board.activity.read_serial_at = now;
        if (!kim->board.tty_jumper) {
            note_selected_line(&kim->board.activity, decoder_line(pins_b), now);
        }
    } else if ((address & PORT_SELECT) == PORT_B) {
        kim->board.activity.read_tape_at = now;
    } else if (address & TIMER_SELECT) {
        await_timeout(kim, &kim->system, &kim->system_timeout);
        drive_system_pins(kim);
    }
    return value;
}

void kim_system_write(KimBoard *kim, uint16_t address, uint8_t value)
{
    mos6530_write(&kim->system, address & REGISTER_MASK, value, kim->board.sim->clock.now);
    if ((address & PORT_SELECT) == PORT_B) {
        kim->board.activity.wrote_port_at = kim->board.sim->clock.now;
        if ((value & (PB_INPUTS_OFF | PB_DECODER | PB_SERIAL_OUT)) == JUMPER_LINE << 1) {
            kim->board.activity.used_teletype_at = kim->board.sim->clock.now;
        }
    } else if (address & TIMER_SELECT) {
        await_timeout(kim, &kim->system, &kim->system_timeout);
    }
    drive_system_pins(kim);
}

void kim_ports_update(KimBoard *kim)
{
    await_timeout(kim, &kim->user, &kim->user_timeout);
    await_timeout(kim, &kim->system, &kim->system_timeout);
    drive_user_pins(kim);
    drive_system_pins(kim);
}

static void system_input_changed(void *context, SignalMask changed)
{
    (void)changed;
    drive_system_pins(context);
}

void kim_ports_init(KimBoard *kim)
{
    Sim *sim = kim->board.sim;
    kim->user_pins = signals_add_driver(&sim->signals, "user-port");
    kim->system_pins = signals_add_driver(&sim->signals, "system-port");
    clock_add_event(&sim->clock, &kim->user_timeout, "user-timer", drive_user_pins, kim);
    clock_add_event(&sim->clock, &kim->system_timeout, "system-timer", drive_system_pins, kim);
    signals_listen(&sim->signals, signals_add_listener(&sim->signals, system_input_changed, kim),
                   signal_bit(SIGNAL_TTY_RX) | signal_bit(SIGNAL_PLL));
}

SignalMask kim_output_pins(const Board *board)
{
    const Mos6530 *chip = &((const KimBoard *)board)->user;
    return port_signals(chip->a.direction, chip->b.direction);
}

size_t kim_view_chips(const Board *board, ChipView chips[BOARD_MAX_CHIPS])
{
    const KimBoard *kim = (const KimBoard *)board;
    size_t count = 0;
    if (!board_lacks(board, MISSING_USER_CHIP)) {
        chips[count++] = chip_view_6530(board, &kim->user, KIM_USER_CHIP);
    }
    chips[count++] = chip_view_6530(board, &kim->system, KIM_SYSTEM_CHIP);
    return count;
}

SerialLook kim_serial_look(const Board *board)
{
    const KimBoard *kim = (const KimBoard *)board;
    const Cycle now = board->sim->clock.now;
    const uint8_t pins = (uint8_t)~mos6530_low_b(&kim->system, now);
    const bool reads_keys = decoder_line(pins) < JUMPER_LINE &&
                            now - board->activity.wrote_port_at <= KEY_ROW_READ_CYCLES;
    return (SerialLook){
        .sees_line = !(pins & PB_INPUTS_OFF) && !reads_keys,
        /* With the jumper open, this is how the keypad monitor watches the jumper. */
        .is_part_of_scan = board->tty_jumper && decoder_line(pins) == JUMPER_LINE,
        .timeouts_at = {kim->user.timeout_cycle, kim->system.timeout_cycle},
    };
}
