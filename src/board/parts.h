/* What every board has, as one struct. A board's own struct begins with it, as an instrument's does
 * with a Device. board/board.h runs it. */
#ifndef KIMLAB_BOARD_PARTS_H
#define KIMLAB_BOARD_PARTS_H

#include <mos65xx/processors.h>

#include "board/leds.h"
#include "board/signals.h"
#include "sim/sim.h"

enum {
    BOARD_ADDRESSES = 0x10000,
    BOARD_PAGES = 0x100,
    BOARD_MAX_CARDS = 12,
    BOARD_VECTORS = 0xFFF8
};

typedef struct BoardOps BoardOps;

typedef struct {
    uint16_t first, last;
} AddressRange;

static inline bool range_holds(AddressRange range, uint32_t address)
{
    return address >= range.first && address <= range.last;
}

typedef enum { REGION_EMPTY, REGION_RAM, REGION_ROM, REGION_CHIP, REGION_CARD } Region;

/* What answers at an address. */
typedef struct {
    Region region;
    uint16_t address; /* With mirrors resolved: the index into the board's `ram` or `rom.bytes`. */
} Cell;

/* What the ROM sockets hold, each byte at its own address. */
typedef struct {
    uint8_t bytes[BOARD_ADDRESSES];
    bool is_fitted[BOARD_PAGES];
} BoardRom;

struct ChipView;

/* A card on the expansion connector. It answers in place of whatever was there, as far as the board
 * lets it. Without callbacks it is RAM, kept in the board's `ram` at its own address. */
typedef struct {
    AddressRange range;
    bool has_vectors; /* It answers from BOARD_VECTORS up, which otherwise stays with the board. */
    uint8_t (*read)(void *context, uint16_t address);
    uint8_t (*peek)(const void *context, uint16_t address);
    void (*write)(void *context, uint16_t address, uint8_t value);
    void *context;

    /* These are optional. */
    const uint8_t *rom; /* What `read` gives, by address; whole pages are read from here. */
    void (*reset)(void *context);
    void (*view_chip)(const void *context, struct ChipView *view);
} Card;

static inline bool card_holds(const Card *card, uint16_t address)
{
    return address >= BOARD_VECTORS ? card->has_vectors : range_holds(card->range, address);
}

typedef enum { ACCESS_FETCH, ACCESS_READ, ACCESS_WRITE } BusAccess;
typedef void BusObserver(void *context, uint16_t address, uint8_t value, BusAccess access);

/* One who watches the bus; see board/taps.h. */
typedef struct BusTap {
    BusObserver *observer;
    void (*halted)(void *context); /* Optional. */
    void *context;
    struct BusTap *next;
} BusTap;

/* What a person with a logic probe could tell about the running program. */
typedef struct {
    Cycle read_serial_at; /* The last read of the port with the serial input; the KIM-1's 1740. */
    Cycle read_tape_at;   /* The last read of the port with the tape input; its 1742. */
    Cycle wrote_port_at;  /* The last write to the port with the serial output; its 1742. */
    Cycle redirected_at;  /* When a command last set the program counter. */
    Cycle read_vector_at;
    Cycle read_keys_at;     /* The last read of the keypad, with a row of keys selected. */
    Cycle used_teletype_at; /* The last test of the jumper, or space sent with it selected. */
    uint16_t unset_vector;  /* The vector in RAM that a jump went through while it held 0000. */
} Activity;

typedef enum { MISSING_USER_CHIP, MISSING_CASSETTE, MISSING_PART_COUNT } MissingPart;

/* A board that is sold today in place of the original, or a set of cards for it. */
typedef struct {
    const char *name; /* As --setup spells it; also in a snapshot. */
    const char *title, *summary;
    unsigned ram_layout;
    bool has_6532s;
    bool lacks[MISSING_PART_COUNT];
    const char *cards; /* Optional: the commands that fit what it comes with. */
} Replica;

/* Signs that a program was written for another processor or another ROM. Each opcode and each
 * address in the ROM is told once, in the middle of the instruction. */
typedef struct {
    void (*ran_undocumented)(void *context, uint16_t address, uint8_t opcode);
    void (*entered_rom)(void *context, uint16_t from, uint16_t to); /* By JMP or JSR. */
    void (*used_missing)(void *context, MissingPart part);          /* Each part is told once. */
    void *context;
    struct {
        bool missing[MISSING_PART_COUNT];
        bool opcodes[256];
        bool entries[BOARD_ADDRESSES];
    } told;
} MisfitWatch;

typedef struct {
    const BoardOps *ops;
    Sim *sim;
    Mos6502 cpu;
    Mos6502Bus bus;
    const uint8_t *jump_pages[BOARD_PAGES]; /* The pages of the bus, without the ROM. */
    Leds leds;                              /* Dark on a board that has none. */

    const Replica *replica; /* One of the `replicas` of its ops, or NULL for the original. */
    unsigned ram_layout;    /* An index into the `ram_layouts` of its ops. */
    uint8_t ram[BOARD_ADDRESSES];
    BoardRom rom;

    uint64_t keys_down; /* A bit for each of the `keys` of its ops. */
    bool tty_jumper;    /* The teletype is the console, and is given the monitor's handshake. */
    bool single_step;
    bool single_step_spares_k5; /* A transistor added to a KIM-1 exempts 1400-17FF. */
    bool in_reset;
    Cycle reset_ended_at;
    Activity activity;
    SignalMask own_signals; /* Those that it has besides the standard ones. */

    /* Others join these to it. They are no part of the state, and outlast a change of board. */
    const Card *cards[BOARD_MAX_CARDS + 1]; /* Ends with NULL. */
    void (*serial_polled)(void *context);   /* Told before each read of the serial input. */
    void *serial_polled_context;
    BusTap *taps, plain_tap;
    BusObserver *observer; /* It tells all the taps. */
    void *observer_context;
    MisfitWatch watch;

    Mos65xxProcessor processor; /* Part of the state, but it outlasts a change of board too. */
} Board;

/* The card that is selected there, whether or not the board lets it answer. */
static inline const Card *bus_card_at(const Board *board, uint16_t address)
{
    for (const Card *const *card = board->cards; *card; card++) {
        if (card_holds(*card, address)) {
            return *card;
        }
    }
    return NULL;
}

/* Room for a board of any kind, so that one can take the place of another. */
typedef struct {
    Board board;
    uint64_t own_parts[9216]; /* Most of it is for the AIM-65's paper. */
} BoardRoom;

#endif
