#include "board/memory.h"

#include "board/taps.h"

#include <assert.h>

#include "board/board.h"

uint16_t board_peek_word(const Board *board, uint16_t address)
{
    return (uint16_t)(board_peek(board, address) | board_peek(board, (uint16_t)(address + 1)) << 8);
}

void board_poke_word(Board *board, uint16_t address, uint16_t value)
{
    board_poke(board, address, (uint8_t)value);
    board_poke(board, (uint16_t)(address + 1), (uint8_t)(value >> 8));
}

void board_unplug(Board *board, const Card *card)
{
    for (size_t i = 0; i < BOARD_MAX_CARDS; i++) {
        if (board->cards[i] == card) {
            board->cards[i] = NULL;
        }
    }
    board->ops->map(board);
}

void board_plug(Board *board, const Card *card)
{
    board_unplug(board, card);
    size_t slot = 0;
    while (board->cards[slot]) {
        slot++;
        assert(slot < BOARD_MAX_CARDS);
    }
    board->cards[slot] = card;
    board->ops->map(board);
}

void board_observe(Board *board, BusObserver *observer, void *context)
{
    BusTap *tap = &board->plain_tap;
    if (tap->observer != observer || (observer && tap->context != context)) {
        board_tap(board, tap, false);
        *tap = (BusTap){.observer = observer, .context = context};
        board_tap(board, tap, observer != NULL);
    }
}

bool board_has_ram(const Board *board, size_t address)
{
    const Cell cell = board_decode(board, (uint16_t)address);
    return cell.region == REGION_RAM &&
           (cell.address == address ||
            (board->ops->is_second_range && board->ops->is_second_range(board, (uint16_t)address)));
}

bool board_require_ram(const Board *board, uint16_t address, size_t size, Error *error)
{
    size_t end = MIN(address + size, BOARD_ADDRESSES);
    size_t first = address;
    while (first < end && board_has_ram(board, first)) {
        first++;
    }
    size_t last = first;
    while (last + 1 < end && !board_has_ram(board, last + 1)) {
        last++;
    }
    if (first == end) {
        return true;
    }
    const char *advice =
        board->ops->ram_advice((AddressRange){(uint16_t)first, (uint16_t)(end - 1)});
    return FAIL(error, "there is no RAM at %04zX-%04zX with --ram %s; %s%s", first, last,
                board_ram_name(board), advice ? "use " : "",
                advice ? advice : "no layout has any there");
}
