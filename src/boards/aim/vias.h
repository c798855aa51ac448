/* The user's 6522, and the system's with the printer, the teletype and the tape on it. */
#ifndef KIMLAB_BOARDS_AIM_VIAS_H
#define KIMLAB_BOARDS_AIM_VIAS_H

#include "boards/aim/parts.h"

void aim_vias_init(AimBoard *aim);
void aim_vias_reset(AimBoard *aim);
uint8_t aim_via_peek(const AimBoard *aim, uint16_t address);
uint8_t aim_via_read(AimBoard *aim, uint16_t address);
void aim_via_write(AimBoard *aim, uint16_t address, uint8_t value);

/* Whether CA2 has been set for reading a tape, or for writing one. */
bool aim_reads_tape(const AimBoard *aim);
bool aim_writes_tape(const AimBoard *aim);

SignalMask aim_output_pins(const Board *board);
SerialLook aim_serial_look(const Board *board);

#endif
