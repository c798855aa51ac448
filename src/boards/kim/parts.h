/* What is on the KIM-1, as one struct. */
#ifndef KIMLAB_BOARDS_KIM_PARTS_H
#define KIMLAB_BOARDS_KIM_PARTS_H

#include <mos65xx/mos6532.h>

#include "board/board.h"
#include "boards/kim/keypad.h"
#include "boards/kim/pll.h"

enum { KIM_ROM_START = 0x1800, KIM_ROM_SIZE = 0x800 };
enum { KIM_USER_CHIP = 0x1700, KIM_SYSTEM_CHIP = 0x1740 };

typedef enum { KIM_RAM_1K, KIM_RAM_5K, KIM_RAM_FULL, KIM_RAM_DUAL, KIM_RAM_COUNT } KimRam;

typedef struct {
    Board board;
    /* A replica has 6532s, which begin with all that a 6530 has. */
    union {
        Mos6530 user; /* 6530-003, at 1700. */
        Mos6532 user_6532;
    };
    union {
        Mos6530 system; /* 6530-002, at 1740. */
        Mos6532 system_6532;
    };
    KimPll pll;

    Driver user_pins, system_pins, stop_key_pin, single_step_pin;
    Event user_timeout, system_timeout, stop_key_settles, reset_key_settles;

    Driver replica_pins;
    Listener edge_inputs;
    unsigned tape_signs; /* Accesses in a row that only a cassette routine would make. */
} KimBoard;

#endif
