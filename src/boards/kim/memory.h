/* The KIM-1's address map. board/ops.h describes these. */
#ifndef KIMLAB_BOARDS_KIM_MEMORY_H
#define KIMLAB_BOARDS_KIM_MEMORY_H

#include "boards/kim/parts.h"

void kim_map(Board *board);
Cell kim_decode(const Board *board, uint16_t address);
uint8_t kim_peek(const Board *board, uint16_t address);
void kim_poke(Board *board, uint16_t address, uint8_t value);
bool kim_is_second_range(const Board *board, uint16_t address);
const char *kim_ram_advice(AddressRange range);

#endif
