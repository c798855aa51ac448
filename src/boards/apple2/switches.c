#include "boards/apple2/switches.h"

#include "boards/apple2/keyboard.h"

/* By bits 4-7 of the address. */
enum { KEYBOARD, KEY_STROBE, TAPE_OUT, SPEAKER, GAME_STROBE, LATCH, INPUTS, PADDLE_TRIGGER };

enum { TAPE_INPUT = 0, FIRST_BUTTON = 1, FIRST_PADDLE = 4, PADDLE_UNIT_CYCLES = 11 };

static unsigned group_of(uint16_t address)
{
    return address >> 4 & 0x0F;
}

static SignalMask low_unless(bool is_high, SignalId signal)
{
    return is_high ? 0 : signal_bit(signal);
}

static void drive_outputs(Apple2 *apple)
{
    signals_pull_low(&apple->board.sim->signals, apple->outputs,
                     low_unless(apple->speaker_is_out, apple->speaker) |
                         low_unless(apple->tape_is_high, SIGNAL_TAPE_OUT) |
                         low_unless(apple->switches & APPLE2_ANNUNCIATOR_3, SIGNAL_TTY_TX));
}

static void hear_tape(void *context, SignalMask changed)
{
    (void)changed;
    Apple2 *apple = context;
    clipper_hear(&apple->tape_input, apple->board.sim);
}

void apple2_switches_init(Apple2 *apple)
{
    Signals *signals = &apple->board.sim->signals;
    apple->speaker = board_add_signal(&apple->board, "beeper");
    apple->outputs = signals_add_driver(signals, "switches");
    signals_listen(signals, signals_add_listener(signals, hear_tape, apple),
                   signal_bit(SIGNAL_TAPE_IN));
}

void apple2_switches_power_on(Apple2 *apple)
{
    apple->switches = 0;
    apple->key_latch = 0;
    drive_outputs(apple);
}

/* An open input is high. A paddle has a resistor that holds its button's input low. */
static bool button_is_high(const Apple2 *apple, unsigned button)
{
    const Board *board = &apple->board;
    return board_key_is_down(board, APPLE2_KEY_BUTTON_0 + button) ||
           (!apple->paddles[button].is_plugged_in &&
            (button > 0 || signals_level(&board->sim->signals, SIGNAL_TTY_RX)));
}

static bool input_is_high(const Apple2 *apple, unsigned input)
{
    if (input >= FIRST_PADDLE) {
        return apple->board.sim->clock.now < apple->paddles[input - FIRST_PADDLE].times_out_at;
    }
    return input == TAPE_INPUT ? apple->tape_input.positive
                               : button_is_high(apple, input - FIRST_BUTTON);
}

uint8_t apple2_switches_peek(const Apple2 *apple, uint16_t address)
{
    if (group_of(address) == KEYBOARD) {
        return apple->key_latch;
    }
    return group_of(address) == INPUTS && input_is_high(apple, address & 7) ? 0x80 : 0;
}

static void start_timer(Apple2Paddle *paddle, Cycle now)
{
    paddle->times_out_at = paddle->is_plugged_in
                               ? now + (Cycle)paddle->position * PADDLE_UNIT_CYCLES + 1
                               : CYCLE_NEVER;
}

void apple2_switches_touch(Apple2 *apple, uint16_t address)
{
    const Cycle now = apple->board.sim->clock.now;
    const uint8_t latch_bit = (uint8_t)(1U << (address >> 1 & 7));
    switch (group_of(address)) {
    case KEYBOARD:
        apple->board.activity.read_keys_at = now;
        return;
    case KEY_STROBE:
        apple->key_latch &= (uint8_t)~APPLE2_KEY_WAITS;
        return;
    case TAPE_OUT:
        apple->tape_is_high = !apple->tape_is_high;
        break;
    case SPEAKER:
        apple->speaker_is_out = !apple->speaker_is_out;
        break;
    case GAME_STROBE:
        apple->strobed_at = now;
        return;
    case LATCH:
        apple->switches =
            address & 1 ? apple->switches | latch_bit : apple->switches & (uint8_t)~latch_bit;
        break;
    case INPUTS:
        if ((address & 7) == TAPE_INPUT) {
            apple->board.activity.read_tape_at = now;
        }
        return;
    case PADDLE_TRIGGER:
        for (size_t i = 0; i < APPLE2_PADDLES; i++) {
            if (apple->paddles[i].times_out_at <= now) {
                start_timer(&apple->paddles[i], now);
            }
        }
        return;
    default:
        return;
    }
    drive_outputs(apple);
}

void apple2_set_paddle(Apple2 *apple, unsigned paddle, bool is_plugged_in, uint8_t position)
{
    Apple2Paddle *turned = &apple->paddles[paddle];
    turned->is_plugged_in = is_plugged_in;
    turned->position = position;
    if (turned->times_out_at == CYCLE_NEVER) {
        start_timer(turned, apple->board.sim->clock.now);
    }
}
