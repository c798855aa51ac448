/* What the pins of the two 6530s are wired to. For the board's own use. */
#ifndef KIMLAB_BOARDS_KIM_PORTS_H
#define KIMLAB_BOARDS_KIM_PORTS_H

#include "boards/kim/parts.h"

void kim_ports_init(KimBoard *kim);

/* Brings the pins into line with the chips' registers. */
void kim_ports_update(KimBoard *kim);

uint8_t kim_user_read(KimBoard *kim, uint16_t address);
uint8_t kim_user_peek(const KimBoard *kim, uint16_t address);
void kim_user_write(KimBoard *kim, uint16_t address, uint8_t value);

/* Programs that make sound come here every few cycles. */
static inline void kim_user_write_port_a(KimBoard *kim, uint8_t value)
{
    Signals *signals = &kim->board.sim->signals;
    kim->user.a.data = value;
    signals_pull_low(signals, kim->user_pins,
                     (signals->pulled_low[kim->user_pins.index] & ~SIGNALS_PORT_A) |
                         port_signals(mos6530_low_a(&kim->user), 0));
}

uint8_t kim_system_read(KimBoard *kim, uint16_t address);
uint8_t kim_system_peek(const KimBoard *kim, uint16_t address);
void kim_system_write(KimBoard *kim, uint16_t address, uint8_t value);

typedef struct {
    uint8_t a, b;
} KimSystemPins;

KimSystemPins kim_system_pins(const KimBoard *kim);

/* board/ops.h describes these. */
SignalMask kim_output_pins(const Board *board);
size_t kim_view_chips(const Board *board, ChipView chips[BOARD_MAX_CHIPS]);
SerialLook kim_serial_look(const Board *board);

#endif
