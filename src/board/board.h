/* A 6502 machine of any kind.
 *
 *     sim_init(&sim);
 *     board_init(&room.board, &sim, ops, ops->usual_ram_layout, NULL);
 *     board_run(&room.board, room.board.cpu.cycle + 20000);
 *
 * Everything outside reaches it through the signals of board/signals.h. It never looks at the
 * program counter, so any ROM works. A board must not move once it is initialised.
 */
#ifndef KIMLAB_BOARD_BOARD_H
#define KIMLAB_BOARD_BOARD_H

#include "board/ops.h"

/* `board` has room for `ops->size` bytes, and `sim` has no signals yet. A `rom` of NULL is our
 * monitor. The board comes up as board_power_on leaves it. */
void board_init(Board *board, Sim *sim, const BoardOps *ops, unsigned ram_layout,
                const BoardRom *rom);

/* Puts a board of another kind in the place of one that lies in a BoardRoom. What is joined to the
 * standard signals stays so; nothing may be joined to the old board's own. */
void board_replace(Board *board, const BoardOps *ops, unsigned ram_layout, const BoardRom *rom);

/* Finds a main board. `kinds` ends with NULL. The error lists the names that there are. */
bool board_find_kind(const BoardOps *const *kinds, const char *name, const BoardOps **ops,
                     Error *error);

/* Our monitor, with any dumps of the user's. `files` is NULL, or names parted by commas, which are
 * relative to the file `beside`; that may be empty. The caller frees it. NULL on failure. */
BoardRom *board_read_rom(const BoardOps *ops, const char *files, const char *beside, Error *error);

/* Clears the RAM, opens every key and switch, and starts the reset sequence. Time goes on. */
void board_power_on(Board *board, unsigned ram_layout);

/* What the reset key does, in no time. */
void board_reset(Board *board);

/* For a board's reset key: stops the CPU while the line is low, and resets it when that ends. */
void board_hold_in_reset(Board *board, bool held);

/* Runs to the first instruction boundary at or after `until`; one cycle ahead is one instruction.
 * The result does not depend on how a run is cut into calls. */
void board_run(Board *board, Cycle until);

/* For a new program: what `watch` has been told may be told again. */
void board_watch_afresh(Board *board);

/* By Mos65xxProcessor, as --cpu spells them; ends with NULL. */
extern const char *const board_processor_names[];

static inline const char *board_processor_title(const Board *board)
{
    return board->processor == MOS65XX_65C02 ? "65C02" : "6502";
}

/* After a 65C02's WAI. */
static inline bool board_is_waiting(const Board *board)
{
    return board->processor == MOS65XX_65C02 && mos65xx_is_waiting(&board->cpu);
}

static inline bool board_key_is_down(const Board *board, unsigned key)
{
    return board->keys_down >> key & 1;
}

void board_set_key(Board *board, unsigned key, bool down);
void board_set_single_step(Board *board, bool on);

/* For a board's `init`: a logic signal that other boards do not have. */
SignalId board_add_signal(Board *board, const char *name);

/* The standard signals and its own. */
static inline SignalMask board_signals(const Board *board)
{
    return (signal_bit(BOARD_SIGNAL_COUNT) - 1) | board->own_signals;
}

static inline const char *board_ram_name(const Board *board)
{
    return board->ops->ram_layouts[board->ram_layout];
}

/* Includes the board's Sim, so restore it after whatever else is joined to that. */
void board_state(Board *board, State *state);

/* A copy of a board, only to be looked at. */
typedef struct {
    BoardRoom room;
    Sim sim;
} BoardCopy;

void board_copy(BoardCopy *copy, const Board *board);

#endif
