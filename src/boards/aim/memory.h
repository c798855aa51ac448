/* The AIM-65's address map. board/ops.h describes these. */
#ifndef KIMLAB_BOARDS_AIM_MEMORY_H
#define KIMLAB_BOARDS_AIM_MEMORY_H

#include "boards/aim/parts.h"

void aim_map(Board *board);
Cell aim_decode(const Board *board, uint16_t address);
uint8_t aim_peek(const Board *board, uint16_t address);
void aim_poke(Board *board, uint16_t address, uint8_t value);
const char *aim_ram_advice(AddressRange range);
bool aim_read_rom(const char *files, const char *beside, BoardRom *rom, Error *error);

#endif
