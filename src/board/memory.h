/* The address map of any board. */
#ifndef KIMLAB_BOARD_MEMORY_H
#define KIMLAB_BOARD_MEMORY_H

#include "board/ops.h"

static inline Cell board_decode(const Board *board, uint16_t address)
{
    return board->ops->decode(board, address);
}

/* Never disturbs a chip. Empty space gives the address's high byte, as an absolute read does. */
static inline uint8_t board_peek(const Board *board, uint16_t address)
{
    return board->ops->peek(board, address);
}

/* As a write by the CPU, between instructions; but no write protection holds it off. */
static inline void board_poke(Board *board, uint16_t address, uint8_t value)
{
    board->ops->poke(board, address, value);
}

uint16_t board_peek_word(const Board *board, uint16_t address);
void board_poke_word(Board *board, uint16_t address, uint16_t value);

/* The card must outlive its stay. Plugging it again takes up a changed range. */
void board_plug(Board *board, const Card *card);
void board_unplug(Board *board, const Card *card);

/* Fails if the board keeps any of the card's addresses for itself. Other cards do not count. */
bool board_has_room(Board *board, const Card *card, Error *error);

/* The card that answers there, unless it is plain RAM; or NULL. */
const Card *board_card_at(const Board *board, uint16_t address);
bool board_is_card_rom(const Board *board, uint16_t address);

static inline const char *board_title(const Board *board)
{
    return board->replica ? board->replica->title : board->ops->title;
}

static inline bool board_lacks(const Board *board, MissingPart part)
{
    return board->replica && board->replica->lacks[part];
}

/* Reports every bus cycle, at a cost in speed; NULL ends that. */
void board_observe(Board *board, BusObserver *observer, void *context);

/* A mirror of other RAM does not count: loading there would overwrite that. */
bool board_has_ram(const Board *board, size_t address);

/* Fails if some of the range has no RAM, naming that part and the --ram that has it. */
bool board_require_ram(const Board *board, uint16_t address, size_t size, Error *error);

#endif
