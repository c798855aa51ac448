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

/* Returns how many are left. */
static size_t remove_card(Board *board, const Card *card)
{
    size_t count = 0;
    for (size_t i = 0; board->cards[i]; i++) {
        if (board->cards[i] != card) {
            board->cards[count++] = board->cards[i];
        }
    }
    board->cards[count] = NULL;
    return count;
}

void board_unplug(Board *board, const Card *card)
{
    remove_card(board, card);
    board->ops->map(board);
}

void board_plug(Board *board, const Card *card)
{
    const size_t count = remove_card(board, card);
    assert(count < BOARD_MAX_CARDS);
    board->cards[count] = card;
    board->cards[count + 1] = NULL;
    board->ops->map(board);
}

static uint8_t read_nothing(void *context, uint16_t address)
{
    (void)context;
    return (uint8_t)(address >> 8);
}

/* The board's own decoding is asked, with this card alone in the connector. */
bool board_has_room(Board *board, const Card *card, Error *error)
{
    const Card trial = {card->range, card->has_vectors, .read = read_nothing};
    const Card *const plugged[] = {board->cards[0], board->cards[1]};
    board->cards[0] = &trial;
    board->cards[1] = NULL;
    uint32_t first = BOARD_ADDRESSES;
    uint32_t last = 0;
    for (uint32_t at = 0; at < BOARD_ADDRESSES && (first > at || last + 1 == at); at++) {
        if (card_holds(&trial, (uint16_t)at) &&
            board_decode(board, (uint16_t)at).region != REGION_CARD) {
            first = MIN(first, at);
            last = at;
        }
    }
    board->cards[0] = plugged[0];
    board->cards[1] = plugged[1];
    return first > last ||
           FAIL(error, "the %s needs %04X-%04X itself", board_title(board), first, last);
}

const Card *board_card_at(const Board *board, uint16_t address)
{
    const Cell cell = board_decode(board, address);
    return cell.region == REGION_CARD ? bus_card_at(board, cell.address) : NULL;
}

bool board_is_card_rom(const Board *board, uint16_t address)
{
    const Card *card = board_card_at(board, address);
    return card && card->rom;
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
