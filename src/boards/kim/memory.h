/* The address map. */
#ifndef KIMLAB_BOARDS_KIM_MEMORY_H
#define KIMLAB_BOARDS_KIM_MEMORY_H

#include "boards/kim/parts.h"

typedef enum {
    KIM_EMPTY,
    KIM_RAM,
    KIM_ROM,
    KIM_USER_CHIP,
    KIM_SYSTEM_CHIP,
    KIM_CARD,
} KimRegion;

typedef struct {
    KimRegion region;
    uint16_t address; /* With mirrors resolved; for RAM, the index into the board's `ram`. */
} KimCell;

/* What answers at an address: with a layout alone, and on a board with its cards. */
KimCell kim_decode_layout(KimRam layout, uint16_t address);
KimCell kim_decode(const KimBoard *board, uint16_t address);

/* Never disturbs a chip. Empty space gives the address's high byte, as an absolute read does. */
uint8_t kim_peek(const KimBoard *board, uint16_t address);

/* As a write by the CPU, between instructions. */
void kim_poke(KimBoard *board, uint16_t address, uint8_t value);

/* The card must outlive its stay. Plugging it again takes up changed pages. */
void kim_plug(KimBoard *board, const KimCard *card);
void kim_unplug(KimBoard *board, const KimCard *card);

/* Reports every bus cycle, at a cost in speed; NULL ends that. */
void kim_observe(KimBoard *board, KimObserver *observer, void *context);

/* Rebuilds the CPU's page table. For the board's own use, after the map has changed. */
void kim_map_memory(KimBoard *board);

void kim_poke_word(KimBoard *board, uint16_t address, uint16_t value);

/* A mirror of other RAM does not count: loading there would overwrite that. */
bool kim_has_ram(const KimBoard *board, size_t address);

/* Fails if some of the range has no RAM, naming that part and the --ram that has it. */
bool kim_require_ram(const KimBoard *board, uint16_t address, size_t size, Error *error);

#endif
