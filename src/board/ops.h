/* What makes one kind of board. Each has one BoardOps, which is listed in app/boards.def. Others
 * call the functions of board/board.h, board/memory.h and board/monitor.h, which lead here. */
#ifndef KIMLAB_BOARD_OPS_H
#define KIMLAB_BOARD_OPS_H

#include "board/parts.h"

enum { BOARD_MAX_CHIPS = 4, BOARD_MAX_TIMERS = 2, DISPLAY_TEXT_SIZE = 48 };

typedef enum {
    STATUS_DISPLAY_LIT,
    STATUS_IN_RESET,
    STATUS_JAMMED,
    STATUS_UNSET_VECTOR,
    STATUS_AWAITS_TELETYPE,
    STATUS_AWAITS_KEY,
    STATUS_AWAITS_TAPE,
    STATUS_RUNNING,
    STATUS_NEEDS_JUMPER,
} StatusKind;

typedef struct {
    StatusKind kind;
    char text[96];
} Status;

typedef struct {
    uint8_t pins, data, direction;
} PortView;

/* A port chip, as the debugger shows it. */
typedef struct ChipView {
    uint16_t base;
    PortView a, b;
    uint16_t count; /* Of its first timer. */
    uint8_t count_digits;
    unsigned divider;
    bool flag, interrupt_enabled;
    char more[56]; /* Any further registers, as " NAME=HH". */
} ChipView;

/* What a read of the serial input's port is for, as far as the pins tell. */
typedef struct {
    bool sees_line;       /* Not if it is for the keypad, or the input is switched off. */
    bool is_part_of_scan; /* The display is being scanned, and the teletype is the console. */
    Cycle loop_cycles;    /* If not 0, even a loop this slow is a wait for a character. */
    Cycle timeouts_at[BOARD_MAX_TIMERS]; /* Of timers that a program may keep step with. */
} SerialLook;

typedef struct {
    /* What a person reads there. A scanned display is judged by its light since that reading. */
    void (*text)(const Board *board, const LedReading *since, char text[DISPLAY_TEXT_SIZE]);
    /* Spells what a user has typed as `text` would. Fails if the display cannot show it. */
    bool (*spell)(const char *typed, char text[DISPLAY_TEXT_SIZE], Error *error);
    /* Optional: appends all the lines of a screen, of which `text` gives one. */
    void (*screen)(const Board *board, Buffer *text);
} DisplayOps;

typedef struct {
    const char *name;
    unsigned key;
} KeySynonym;

struct BoardOps {
    const char *name;                     /* As --board spells it; also its scope in a snapshot. */
    const char *title;                    /* "KIM-1" */
    size_t size;                          /* At most that of a BoardRoom. */
    const char *const *keys;              /* Ends with NULL. */
    const KeySynonym *key_synonyms;       /* Optional; ends with {0}. */
    Cycle key_down_cycles, key_up_cycles; /* Enough for its monitor to take a key. */
    const char *const *ram_layouts; /* As --ram spells them, the smallest first; ends with NULL. */
    unsigned usual_ram_layout;
    AddressRange system_area; /* Chips and ROM. Only an image of all memory covers it. */
    bool has_6522;            /* On the user's ports. A partner without one is given one at A000. */
    uint32_t own_clock_hz;    /* 0 for 1 MHz. A board with any other can only be the partner. */
    const DisplayOps *display;
    const struct MonitorOps *monitor;
    const struct Hardware *hardware; /* Optional. */
    const Replica *replicas; /* Optional; ends with {0}. `power_on` takes the chosen one up. */

    /* Adds its events, drivers, listeners and own signals. Its own parts are all zero. */
    void (*init)(Board *board);
    /* Optional. RAM, keys and switches have been cleared, and `reset` follows. */
    void (*power_on)(Board *board);
    /* What the reset line does to all but the CPU. */
    void (*reset)(Board *board);
    /* Fills `bus`, with the help of board/bus.h. Its callbacks stay the board's own, for speed. */
    void (*map)(Board *board);
    Cell (*decode)(const Board *board, uint16_t address);
    uint8_t (*peek)(const Board *board, uint16_t address);
    void (*poke)(Board *board, uint16_t address, uint8_t value);
    /* After the key's bit in `keys_down` has changed. */
    void (*key_changed)(Board *board, unsigned key, bool down);
    /* All of its fields, the shared ones too; board/chip_state.h has functions for them. */
    void (*state)(Board *board, State *state);

    /* Optional: whether this mirror of other RAM is meant to be loaded into. */
    bool (*is_second_range)(const Board *board, uint16_t address);
    /* The options that give RAM up to `last`, as "--ram full"; NULL if none has any at `first`. */
    const char *(*ram_advice)(AddressRange range);
    /* Puts a user's dumps into `rom`, which holds our monitor. See board_read_rom. */
    bool (*read_rom)(const char *files, const char *beside, BoardRom *rom, Error *error);

    /* These only observe. */
    Status (*status)(const Board *board);
    SignalMask (*output_pins)(const Board *board); /* Those of the user's ports that are outputs. */
    size_t (*view_chips)(const Board *board, ChipView chips[BOARD_MAX_CHIPS]);
    SerialLook (*serial_look)(const Board *board); /* Only a main board needs it. */
    SignalId (*beeper)(const Board *board);        /* Optional. The speaker starts wired to it. */
    SignalId (*remote)(const Board *board); /* Optional. The deck moves only while it is high. */

    /* For a board with a printer of its own. `paper` appends lines that end with LF. */
    void (*paper)(const Board *board, Buffer *text);
    void (*tear_paper)(Board *board);
};

#endif
