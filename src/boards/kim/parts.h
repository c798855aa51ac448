/* What is on the KIM-1, as one struct. */
#ifndef KIMLAB_BOARDS_KIM_PARTS_H
#define KIMLAB_BOARDS_KIM_PARTS_H

#include <mos65xx/mos6530.h>

#include "board/board.h"
#include "boards/kim/keypad.h"
#include "boards/kim/pll.h"

enum { KIM_ROM_START = 0x1800, KIM_ROM_SIZE = 0x800 };
enum { KIM_USER_CHIP = 0x1700, KIM_SYSTEM_CHIP = 0x1740 };

typedef enum { KIM_RAM_1K, KIM_RAM_5K, KIM_RAM_FULL, KIM_RAM_DUAL, KIM_RAM_COUNT } KimRam;

typedef struct {
    Board board;
    Mos6530 user;   /* 6530-003, at 1700. */
    Mos6530 system; /* 6530-002, at 1740. */
    KimPll pll;

    Driver user_pins, system_pins, stop_key_pin, single_step_pin;
    Event user_timeout, system_timeout, stop_key_settles, reset_key_settles;
} KimBoard;

#endif
