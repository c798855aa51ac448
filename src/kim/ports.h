/* What the pins of the two 6530s are wired to. For the board's own use. */
#ifndef KIMLAB_KIM_PORTS_H
#define KIMLAB_KIM_PORTS_H

#include "kim/board.h"

void kim_ports_init(KimBoard *board);

/* Brings the pins into line with the chips' registers. */
void kim_ports_update(KimBoard *board);

uint8_t kim_user_read(KimBoard *board, uint16_t address);
uint8_t kim_user_peek(const KimBoard *board, uint16_t address);
void kim_user_write(KimBoard *board, uint16_t address, uint8_t value);

uint8_t kim_system_read(KimBoard *board, uint16_t address);
uint8_t kim_system_peek(const KimBoard *board, uint16_t address);
void kim_system_write(KimBoard *board, uint16_t address, uint8_t value);

#endif
