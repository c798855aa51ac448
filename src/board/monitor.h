/* Things done to a machine from outside, by way of its monitor's documented cells. */
#ifndef KIMLAB_BOARD_MONITOR_H
#define KIMLAB_BOARD_MONITOR_H

#include "board/monitor_ops.h"

/* Runs a board that has just been switched on. Unless it is `bare`, NMI and BRK are made to lead to
 * the monitor, as its owner would do first. */
void monitor_boot(Board *board, bool bare, Cycle until);

/* Starts at `address` with the saved registers and the standard ports, as the GO key does. */
void monitor_go(Board *board, uint16_t address);

/* Leaves whatever runs, and opens the cell at `address` in the monitor. */
void monitor_enter(Board *board, uint16_t address, uint8_t stack_pointer);

static inline uint8_t monitor_saved_s(const Board *board)
{
    return board->ram[board->ops->monitor->saved_s];
}

/* Whether the CPU is in the ROM on the monitor's own behalf, and not for a program. */
static inline bool monitor_is_running(const Board *board)
{
    return board->ops->monitor->is_running(board);
}

/* Whether this is one of the `cells` of the monitor. */
bool monitor_owns(const Board *board, uint32_t address);

bool monitor_is_ours(const Board *board);

#endif
