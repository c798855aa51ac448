#include "boards/sym/riot.h"

enum { REGISTER_MASK = 0x1F, PORT_SELECT = 0x07, TIMER_SELECT = 0x04, PORT_A = 0, PORT_B = 2 };
enum { PA7 = 0x80, PB_ROWS = 0x07, PB_DECODER = 0x0F, PB_SERIAL_OUT = 0x30, PB_SERIAL_IN = 0xC0 };

/* The outputs of the 74145 on PB0-PB3, after the six digits. */
enum { BEEPER_LINE = 6, TAPE_LINE = 7 };

/* A loop that waits for the keypad or the terminal, whichever comes first, is no slower than this.
 */
enum { LOG_ON_LOOP_CYCLES = 400 };

/* The serial lines are inverted, and the one teletype is on both the RS-232 port and the loop. */
SymPins sym_riot_pins(const SymBoard *sym)
{
    const bool is_mark = signals_level(&sym->board.sim->signals, SIGNAL_TTY_RX);
    const SymPins low = sym_keypad_spread(
        sym->board.keys_down, (SymPins){mos6532_low_a(&sym->riot), mos6532_low_b(&sym->riot)});
    return (SymPins){(uint8_t)~low.a, (uint8_t) ~(low.b | (is_mark ? PB_SERIAL_IN : 0))};
}

void sym_riot_update(SymBoard *sym)
{
    Sim *sim = sym->board.sim;
    const Mos6530Port b = sym->riot.core.b;
    const unsigned line = ~mos6532_low_b(&sym->riot) & PB_DECODER;
    leds_drive(&sym->board.leds, line, (uint8_t)~mos6532_low_a(&sym->riot), sim->clock.now);
    mos6532_set_pa7(&sym->riot, sym_riot_pins(sym).a & PA7);

    const bool sends_space = b.data & b.direction & PB_SERIAL_OUT;
    signals_pull_low(&sim->signals, sym->riot_pins,
                     (SignalMask)sends_space << SIGNAL_TTY_PB0 |
                         (SignalMask)sends_space << SIGNAL_TTY_TX |
                         (SignalMask)(line != TAPE_LINE) << SIGNAL_TAPE_OUT |
                         (SignalMask)(line != BEEPER_LINE) << sym->beeper);
}

uint8_t sym_riot_peek(const SymBoard *sym, uint16_t address)
{
    const SymPins pins = sym_riot_pins(sym);
    return mos6532_peek(&sym->riot, address & REGISTER_MASK, pins.a, pins.b,
                        sym->board.sim->clock.now);
}

uint8_t sym_riot_read(SymBoard *sym, uint16_t address)
{
    Board *board = &sym->board;
    const Cycle now = board->sim->clock.now;
    if ((address & PORT_SELECT) == PORT_A) {
        board->activity.read_keys_at = now;
    } else if ((address & PORT_SELECT) == PORT_B) {
        board->activity.read_serial_at = now;
        if (board->serial_polled) {
            board->serial_polled(board->serial_polled_context);
        }
    }
    const SymPins pins = address & TIMER_SELECT ? (SymPins){0} : sym_riot_pins(sym);
    return mos6532_read(&sym->riot, address & REGISTER_MASK, pins.a, pins.b, now);
}

void sym_riot_write(SymBoard *sym, uint16_t address, uint8_t value)
{
    const Cycle now = sym->board.sim->clock.now;
    mos6532_write(&sym->riot, address & REGISTER_MASK, value, now);
    if ((address & PORT_SELECT) == PORT_B) {
        sym->board.activity.wrote_port_at = now;
    }
    if (!(address & TIMER_SELECT)) {
        sym_riot_update(sym);
    }
}

SerialLook sym_serial_look(const Board *board)
{
    const SymBoard *sym = (const SymBoard *)board;
    const bool finds_row = !(sym->riot.core.b.direction & PB_ROWS) && sym->riot.core.a.direction;
    const bool also_senses_keys =
        board->sim->clock.now - board->activity.read_keys_at <= LOG_ON_LOOP_CYCLES;
    return (SerialLook){
        .sees_line = !(finds_row && also_senses_keys),
        .loop_cycles = also_senses_keys ? LOG_ON_LOOP_CYCLES : 0,
        .timeouts_at = {sym->riot.core.timeout_cycle},
    };
}

void sym_riot_init(SymBoard *sym)
{
    mos6532_init(&sym->riot);
    sym->riot_pins = signals_add_driver(&sym->board.sim->signals, "system-port");
    sym->beeper = board_add_signal(&sym->board, "beeper");
}
