/* What is known of a board's monitor: its documented cells and entries, which hold for our monitor
 * and for the original. */
#ifndef KIMLAB_BOARD_MONITOR_OPS_H
#define KIMLAB_BOARD_MONITOR_OPS_H

#include "board/keyboard.h"
#include "board/ops.h"
#include "tape/timing.h"

typedef enum { TAPE_LOAD_GOES_ON, TAPE_LOAD_SUCCEEDED, TAPE_LOAD_FAILED } TapeLoadState;

/* The monitor's cassette loader, for `tape read`. */
typedef struct {
    bool (*reads)(TapeFormat format);
    void (*start)(Board *board, TapeFormat format); /* For the next record, whatever its ID. */
    TapeLoadState (*state)(const Board *board);
    void (*give_up)(Board *board); /* Leaves a loader that goes on as if it had failed. */
    uint16_t entry;
    const char *success_remark; /* ", and shows 0000" */
} TapeLoader;

/* For `reader` and `punch`, on a monitor that takes a command with its numbers and a CR. */
typedef struct {
    const char *load, *load_end; /* The second takes the place of all after the last ";00". */
    const char *punch, *between, *punch_end; /* Around the first and the last address. */
    unsigned record_bytes;
} PaperTapeCommands;

typedef struct MonitorOps {
    const char *names_file; /* In programs/include/: the names that every such board has. */
    const char *binary;     /* Ours, in the library, for its labels. */
    const uint8_t *rom;
    AddressRange rom_range;
    Cycle boot_cycles; /* From switching on until it waits for the user. */

    AddressRange cells[2];   /* The RAM that it keeps for itself, in page 0 and elsewhere. */
    AddressRange presets[2]; /* Of those, the ones that a user sets for it. */
    uint16_t open_address;   /* These are the addresses of cells. */
    uint16_t input_mode;     /* Decides what the next key does. */
    uint16_t saved_p, saved_s;
    uint16_t nmi_vector, irq_vector;
    AddressRange serial_rate;

    uint8_t handshake;             /* The character from which it learns the teletype's speed. */
    const char *const *bauds;      /* Optional: the only speeds that it knows; ends with NULL. */
    bool chooses_console_at_reset; /* By a key or the handshake; there is no jumper to test. */
    const PaperTapeCommands *paper_tape; /* NULL for the KIM-1's L and Q. */
    const TapeLoader *tape_loader;
    bool loader_is_ours_only;    /* The original has no documented way to start it from outside. */
    const KeyboardOps *keyboard; /* NULL if its commands come from a keypad. */

    /* Points `nmi_vector` or `irq_vector` at the monitor. */
    void (*preset_vector)(Board *board, uint16_t vector);
    /* Sets the registers and the ports as its own GO does. */
    void (*prepare_go)(Board *board, uint16_t address);
    void (*enter)(Board *board, uint16_t address, uint8_t stack_pointer);

    /* These only observe. */
    bool (*is_running)(const Board *board);
    bool (*is_reading_paper_tape)(const Board *board);
    /* Whether this change of the open cell is what the user has just keyed or typed. Without
     * this function, every change is while the monitor runs. */
    bool (*is_users_byte)(const Board *board, uint8_t old_byte, uint8_t byte);
    bool (*is_teletype_routine)(uint16_t address);
} MonitorOps;

static inline size_t monitor_rom_size(const MonitorOps *monitor)
{
    return monitor->rom_range.last + 1U - monitor->rom_range.first;
}

#endif
