/* The KIM-1: a 6502, two 6530s, RAM, keypad, LEDs, the teletype loop and the tape port. */
#ifndef KIMLAB_BOARDS_KIM_BOARD_H
#define KIMLAB_BOARDS_KIM_BOARD_H

#include "boards/kim/parts.h"

extern const BoardOps kim_ops;

#endif
