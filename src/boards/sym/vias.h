/* What the three 6522s are wired to. For the board's own use. */
#ifndef KIMLAB_BOARDS_SYM_VIAS_H
#define KIMLAB_BOARDS_SYM_VIAS_H

#include "boards/sym/parts.h"

void sym_vias_init(SymBoard *sym);
void sym_vias_reset(SymBoard *sym);

/* `address` is any that selects one of them. */
uint8_t sym_via_read(SymBoard *sym, uint16_t address);
uint8_t sym_via_peek(const SymBoard *sym, uint16_t address);
void sym_via_write(SymBoard *sym, uint16_t address, uint8_t value);

bool sym_power_on_latch_is_set(const SymBoard *sym);
bool sym_motor_runs(const SymBoard *sym);

SignalMask sym_output_pins(const Board *board);

#endif
