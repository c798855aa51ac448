/* What the pins of the two 6530s are wired to. For the board's own use. */
#ifndef KIMLAB_BOARDS_KIM_PORTS_H
#define KIMLAB_BOARDS_KIM_PORTS_H

#include "boards/kim/parts.h"

void kim_ports_init(KimBoard *board);

/* Brings the pins into line with the chips' registers. */
void kim_ports_update(KimBoard *board);

uint8_t kim_user_read(KimBoard *board, uint16_t address);
uint8_t kim_user_peek(const KimBoard *board, uint16_t address);
void kim_user_write(KimBoard *board, uint16_t address, uint8_t value);

/* Programs that make sound come here every few cycles. */
static inline void kim_user_write_port_a(KimBoard *board, uint8_t value)
{
    Signals *signals = &board->sim->signals;
    board->user.a.data = value;
    signals_pull_low(signals, board->user_pins,
                     (signals->pulled_low[board->user_pins.index] & ~SIGNALS_PORT_A) |
                         kim_port_signals(mos6530_low_a(&board->user), 0));
}

uint8_t kim_system_read(KimBoard *board, uint16_t address);
uint8_t kim_system_peek(const KimBoard *board, uint16_t address);
void kim_system_write(KimBoard *board, uint16_t address, uint8_t value);

#endif
