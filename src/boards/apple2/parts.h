/* What is in the Apple II, as one struct.
 *
 * It has a Sim of its own, whose standard signals are these connectors:
 *
 *     pa0-pa7, pb0-pb7     the 6522 card in slot 4
 *     tty.tx, tty.rx       annunciator 3 and push button 0 of the game connector
 *     tape.out, tape.in    the cassette jacks
 */
#ifndef KIMLAB_BOARDS_APPLE2_PARTS_H
#define KIMLAB_BOARDS_APPLE2_PARTS_H

#include <mos65xx/mos6522_full.h>

#include "board/board.h"
#include "board/clipper.h"

enum {
    APPLE2_CLOCK_HZ = 1020484, /* The average: every 65th cycle is a little longer. */
    APPLE2_IO = 0xC000,
    APPLE2_SLOT_PAGES = 0xC100,
    APPLE2_CARD = 0xC400,
    APPLE2_ROM = 0xD000,
    APPLE2_PADDLES = 4,
    APPLE2_BUTTONS = 3,
    APPLE2_KEY_WAITS = 0x80, /* In `key_latch`. */
};

typedef enum { APPLE2_RAM_4K, APPLE2_RAM_FULL, APPLE2_RAM_COUNT } Apple2Ram;

/* The bits of the addressable latch at C050-C05F. */
enum {
    APPLE2_TEXT = 0x01,
    APPLE2_MIXED = 0x02,
    APPLE2_PAGE_2 = 0x04,
    APPLE2_HIGH_RESOLUTION = 0x08,
    APPLE2_ANNUNCIATOR_0 = 0x10,
    APPLE2_ANNUNCIATOR_3 = 0x80,
};

typedef struct {
    bool is_plugged_in;
    uint8_t position;
    Cycle times_out_at; /* CYCLE_NEVER while it runs with no paddle to end it. */
} Apple2Paddle;

typedef struct {
    Board board;
    uint8_t switches;
    uint8_t key_latch;
    bool speaker_is_out, tape_is_high;
    Cycle strobed_at;
    Apple2Paddle paddles[APPLE2_PADDLES];
    Clipper tape_input;
    Mos6522Full via;

    SignalId speaker;
    Driver outputs, via_pins;
    Event via_changes;
} Apple2;

extern const BoardOps apple2_ops;

#endif
