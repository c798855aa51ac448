/* Things done to a machine from outside, by way of the monitor's documented cells. */
#ifndef KIMLAB_BOARDS_KIM_MONITOR_H
#define KIMLAB_BOARDS_KIM_MONITOR_H

#include "boards/kim/board.h"

/* The reset, and a few scans of the display. */
enum { MONITOR_BOOT_CYCLES = 20000 };

/* Runs a board that has just been switched on. Unless it is `bare`, ST and BRK are made to lead to
 * the monitor, as its owner would do first. */
void monitor_boot(KimBoard *board, bool bare, Cycle until);

/* Starts at `address` with the saved registers and the standard ports, as the GO key does. */
void monitor_go(KimBoard *board, uint16_t address);

/* Leaves whatever runs, and opens the cell at `address` in the monitor, in address mode. */
void monitor_enter(KimBoard *board, uint16_t address, uint8_t stack_pointer);

void monitor_copy_rom(uint8_t rom[KIM_ROM_SIZE]);
bool monitor_is_ours(const KimBoard *board);

/* Whether the CPU is in the ROM, in a routine that was called from `first` to `last` there. */
bool monitor_was_called_from(const KimBoard *board, uint16_t first, uint16_t last);

/* Whether the CPU is in the ROM on the monitor's own behalf, and not for a program. */
bool monitor_is_running(const KimBoard *board);

#endif
