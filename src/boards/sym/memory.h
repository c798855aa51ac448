/* The SYM-1's address map. board/ops.h describes these. */
#ifndef KIMLAB_BOARDS_SYM_MEMORY_H
#define KIMLAB_BOARDS_SYM_MEMORY_H

#include "boards/sym/parts.h"

void sym_map(Board *board);
Cell sym_decode(const Board *board, uint16_t address);
uint8_t sym_peek(const Board *board, uint16_t address);
void sym_poke(Board *board, uint16_t address, uint8_t value);
const char *sym_ram_advice(AddressRange range);
bool sym_read_rom(const char *files, const char *beside, BoardRom *rom, Error *error);

#endif
