/* The address map, and the ROM sockets. These are functions of its BoardOps. */
#ifndef KIMLAB_BOARDS_APPLE2_MEMORY_H
#define KIMLAB_BOARDS_APPLE2_MEMORY_H

#include "boards/apple2/parts.h"

Cell apple2_decode(const Board *board, uint16_t address);
uint8_t apple2_peek(const Board *board, uint16_t address);
void apple2_poke(Board *board, uint16_t address, uint8_t value);
void apple2_map(Board *board);

const char *apple2_ram_advice(AddressRange range);
bool apple2_read_rom(const char *files, const char *beside, BoardRom *rom, Error *error);

#endif
