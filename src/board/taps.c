#include "board/taps.h"

static void tell_all(void *context, uint16_t address, uint8_t value, BusAccess access)
{
    for (const BusTap *tap = context; tap; tap = tap->next) {
        tap->observer(tap->context, address, value, access);
    }
}

void board_tap(Board *board, BusTap *tap, bool on)
{
    BusTap **link = &board->taps;
    while (*link && *link != tap) {
        link = &(*link)->next;
    }
    if (on == (*link != NULL)) {
        return;
    }
    *link = on ? tap : tap->next;
    tap->next = NULL;
    BusTap *first = board->taps;
    board->observer = !first ? NULL : first->next ? tell_all : first->observer;
    board->observer_context = first && !first->next ? first->context : first;
    board->ops->map(board);
}

void taps_tell_halt(const Board *board)
{
    for (const BusTap *tap = board->taps; tap; tap = tap->next) {
        if (tap->halted) {
            tap->halted(tap->context);
        }
    }
}
