/* What the 6532 is wired to: keypad, LEDs, beeper, serial lines and the tape output. For the
 * board's own use. */
#ifndef KIMLAB_BOARDS_SYM_RIOT_H
#define KIMLAB_BOARDS_SYM_RIOT_H

#include "boards/sym/parts.h"

void sym_riot_init(SymBoard *sym);

/* Brings the pins into line with the registers and the keys. */
void sym_riot_update(SymBoard *sym);

uint8_t sym_riot_read(SymBoard *sym, uint16_t address);
uint8_t sym_riot_peek(const SymBoard *sym, uint16_t address);
void sym_riot_write(SymBoard *sym, uint16_t address, uint8_t value);

/* The levels on its ports. */
SymPins sym_riot_pins(const SymBoard *sym);

SerialLook sym_serial_look(const Board *board);

#endif
