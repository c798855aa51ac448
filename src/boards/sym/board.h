/* Synertek's SYM-1: a 6502, three 6522s, a 6532, RAM with write protection, ROM sockets, keypad,
 * LEDs, beeper, two serial ports and the tape port. */
#ifndef KIMLAB_BOARDS_SYM_BOARD_H
#define KIMLAB_BOARDS_SYM_BOARD_H

#include "boards/sym/parts.h"

extern const BoardOps sym_ops;

#endif
