/* The parts of a board's bus callbacks that all boards share. For their own use. */
#ifndef KIMLAB_BOARD_BUS_H
#define KIMLAB_BOARD_BUS_H

#include "board/ops.h"

/* Starts `bus` afresh, with the board as the context of these callbacks, and with each whole page
 * of RAM or ROM in the page table. The board then takes out the pages that it needs to see. */
void bus_map(Board *board, uint8_t (*read)(void *board, uint16_t address, Mos6502ReadKind kind),
             void (*write)(void *board, uint16_t address, uint8_t value));

/* Has the page's reads go to the callback. */
static inline void bus_unmap_reads(Board *board, unsigned page)
{
    board->bus.read_pages[page] = NULL;
    board->jump_pages[page] = NULL;
}

/* The `jumped` of the bus. A board may put a quicker test before it. */
void bus_note_jump(void *context, uint16_t from, uint16_t to);

static inline Cell bus_card_cell(const Card *card, uint16_t address)
{
    return (Cell){card->read ? REGION_CARD : REGION_RAM, address};
}

/* Events that are due fire before any access to a chip. */
static inline void bus_begin_access(Board *board)
{
    clock_advance(&board->sim->clock, board->cpu.cycle);
}

/* An access may have scheduled an event, which the CPU must not run far past. */
static inline void bus_heed_next_event(Board *board)
{
    board->cpu.stop_at = MIN(board->cpu.stop_at, board->sim->clock.next_due);
}

static inline void bus_end_access(Board *board, uint16_t address, uint8_t value, BusAccess access)
{
    if (board->observer) {
        board->observer(board->observer_context, address, value, access);
    }
    bus_heed_next_event(board);
}

/* Pulls NMI low for this cycle, as a single-step circuit does during an opcode fetch. */
void bus_pulse_nmi(Board *board, Driver driver);

#endif
