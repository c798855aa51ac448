/* What is on the SYM-1, as one struct. */
#ifndef KIMLAB_BOARDS_SYM_PARTS_H
#define KIMLAB_BOARDS_SYM_PARTS_H

#include <mos65xx/mos6522_full.h>
#include <mos65xx/mos6532.h>

#include "board/board.h"
#include "board/clipper.h"
#include "boards/sym/keypad.h"

enum {
    SYM_MONITOR = 0x8000,
    SYM_MONITOR_SIZE = 0x1000,
    SYM_VIA_1 = 0xA000,
    SYM_RIOT = 0xA400,
    SYM_SYSTEM_RAM = 0xA600,
    SYM_SYSTEM_RAM_SIZE = 0x80,
    SYM_VIA_2 = 0xA800,
    SYM_VIA_3 = 0xAC00,
    SYM_SOCKETS = 0xB000,
    SYM_ECHO = 0xF800,
};

typedef enum { SYM_RAM_1K, SYM_RAM_4K, SYM_RAM_FULL, SYM_RAM_COUNT } SymRam;
typedef enum { SYM_USER_VIA, SYM_SPARE_VIA, SYM_PROTECTING_VIA, SYM_VIA_COUNT } SymViaId;

/* Port A of the protecting 6522. */
enum { SYM_PROTECTS_SYSTEM_RAM = 0x01, SYM_PROTECTS_USER_RAM = 0x0E };

typedef struct {
    Mos6522Full chip;
    Board *board;
    Driver pins;
    Event output_changes;
} SymVia;

typedef struct {
    Board board;
    SymVia vias[SYM_VIA_COUNT];
    Mos6532 riot;
    Clipper tape_input;

    /* These follow from the 6522s' pins; the board's `map` works them out. */
    bool rom_is_everywhere; /* The power-on latch. */
    uint8_t protected_blocks;

    SignalId pb6, ca1, cb1, cb2, beeper;
    Driver riot_pins, tape_input_pin, debug_pin;
    Event tape_falls_silent, reset_key_settles;
} SymBoard;

#endif
