/* Things done to a machine from outside, by way of the monitor's documented cells. */
#ifndef KIMLAB_LAB_MACHINE_H
#define KIMLAB_LAB_MACHINE_H

#include "kim/board.h"

void machine_poke_word(KimBoard *board, uint16_t address, uint16_t value);

/* Starts at `address` with the saved registers and the standard ports, as the GO key does. */
void machine_go(KimBoard *board, uint16_t address);

/* Leaves whatever runs, and opens the cell at `address` in the monitor, in address mode. */
void machine_enter_monitor(KimBoard *board, uint16_t address, uint8_t stack_pointer);

bool machine_has_our_monitor(const KimBoard *board);

/* Whether the CPU is in the ROM, in a routine that was called from `first` to `last` there. */
bool machine_was_called_from(const KimBoard *board, uint16_t first, uint16_t last);

/* Whether the CPU is in the ROM on the monitor's own behalf, and not for a program. */
bool machine_is_in_monitor(const KimBoard *board);

/* A mirror of other RAM does not count: loading there would overwrite that. */
bool machine_has_ram(const KimBoard *board, size_t address);

/* Fails if some of the range has no RAM, naming that part and the --ram that has it. */
bool machine_require_ram(const KimBoard *board, uint16_t address, size_t size, Error *error);

#endif
