/* What is on the board, as one struct. boards/kim/board.h runs it. */
#ifndef KIMLAB_BOARDS_KIM_PARTS_H
#define KIMLAB_BOARDS_KIM_PARTS_H

#include <mos65xx/mos6502.h>
#include <mos65xx/mos6530.h>

#include "boards/kim/keypad.h"
#include "boards/kim/leds.h"
#include "boards/kim/pll.h"
#include "boards/kim/signals.h"
#include "sim/sim.h"

enum { KIM_ROM_START = 0x1800, KIM_ROM_SIZE = 0x800, KIM_MAX_CARDS = 4 };

typedef enum { KIM_RAM_1K, KIM_RAM_5K, KIM_RAM_FULL, KIM_RAM_DUAL, KIM_RAM_COUNT } KimRam;

/* As --ram spells them, by KimRam, then NULL. */
extern const char *const kim_ram_names[KIM_RAM_COUNT + 1];

/* A card on the expansion connector. It answers for whole pages at 2000 or above, in place of
 * whatever was there. Without callbacks it is RAM, kept in the board's `ram` at its own address. */
typedef struct {
    uint8_t first_page;
    uint8_t last_page;
    uint8_t (*read)(void *context, uint16_t address);
    uint8_t (*peek)(const void *context, uint16_t address);
    void (*write)(void *context, uint16_t address, uint8_t value);
    void *context;
} KimCard;

typedef enum { KIM_ACCESS_FETCH, KIM_ACCESS_READ, KIM_ACCESS_WRITE } KimAccess;
typedef void KimObserver(void *context, uint16_t address, uint8_t value, KimAccess access);

/* What a person with a logic probe could tell about the running program. */
typedef struct {
    Cycle read_serial_at; /* The last read of 1740: keys or teletype. */
    Cycle read_tape_at;   /* The last read of 1742. */
    Cycle wrote_port_at;  /* The last write to 1742. */
    Cycle redirected_at;  /* When a command last set the program counter. */
    Cycle read_vector_at;
    Cycle read_keys_at;     /* The last read of 1740 with a row of keys selected. */
    Cycle used_teletype_at; /* The last test of the jumper, or space sent with it selected. */
    uint16_t unset_vector;  /* 17FA or 17FE, if a jump went through it while it held 0000. */
} KimActivity;

/* Signs that a program was written for another processor or another ROM. Each opcode and each
 * address in the ROM is told once, in the middle of the instruction. */
typedef struct {
    void (*ran_undocumented)(void *context, uint16_t address, uint8_t opcode);
    void (*entered_rom)(void *context, uint16_t from, uint16_t to); /* By JMP or JSR. */
    void *context;
    struct {
        bool opcodes[256];
        bool entries[KIM_ROM_SIZE];
    } told;
} KimWatch;

typedef struct {
    Sim *sim;
    Mos6502 cpu;
    Mos6502Bus bus;
    const uint8_t *jump_pages[256]; /* The pages of the bus, without the ROM. */
    Mos6530 user;                   /* 6530-003, at 1700. */
    Mos6530 system;                 /* 6530-002, at 1740. */
    KimLeds leds;
    KimPll pll;

    KimRam ram_layout;
    uint8_t ram[0x10000];
    uint8_t rom[KIM_ROM_SIZE];
    const KimCard *cards[KIM_MAX_CARDS];

    uint32_t keys_down; /* A bit for each KimKey. */
    bool tty_jumper;
    bool single_step;
    bool single_step_spares_k5; /* The added transistor that exempts 1400-17FF. */
    bool in_reset;
    Cycle reset_ended_at;
    KimActivity activity;

    Driver user_pins, system_pins, stop_key_pin, single_step_pin;
    Event user_timeout, system_timeout, stop_key_settles, reset_key_settles;

    /* Optional: told before each read of 1740, the port with the serial input on it. */
    void (*serial_polled)(void *context);
    void *serial_polled_context;

    KimObserver *observer;
    void *observer_context;
    KimWatch watch; /* Optional, and no part of the state. */
} KimBoard;

#endif
