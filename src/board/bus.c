#include "board/bus.h"

#include <string.h>

#include "board/memory.h"

static void catch_up(void *context)
{
    bus_begin_access(context);
    bus_heed_next_event(context);
}

static void note_undocumented(void *context, uint16_t address, uint8_t opcode)
{
    MisfitWatch *watch = &((Board *)context)->watch;
    if (watch->ran_undocumented && !watch->told.opcodes[opcode]) {
        watch->told.opcodes[opcode] = true;
        watch->ran_undocumented(watch->context, address, opcode);
    }
}

void bus_note_jump(void *context, uint16_t from, uint16_t to)
{
    Board *board = context;
    MisfitWatch *watch = &board->watch;
    const Cell cell = board_decode(board, to);
    if (watch->entered_rom && cell.region == REGION_ROM && !watch->told.entries[cell.address] &&
        board_decode(board, from).region != REGION_ROM) {
        watch->told.entries[cell.address] = true;
        watch->entered_rom(watch->context, from, cell.address);
    }
}

static bool is_parted_by_a_card(const Board *board, unsigned page)
{
    const uint16_t first = (uint16_t)(page << 8);
    for (const Card *const *card = board->cards; *card; card++) {
        const AddressRange range = (*card)->range;
        if ((range.first >> 8 == page && range.first != first) ||
            (range.last >> 8 == page && range.last != (first | 0xFF))) {
            return true;
        }
    }
    return bus_card_at(board, first) != bus_card_at(board, first | 0xFF);
}

void bus_map(Board *board, uint8_t (*read)(void *board, uint16_t address, Mos6502ReadKind kind),
             void (*write)(void *board, uint16_t address, uint8_t value))
{
    Mos6502Bus *bus = &board->bus;
    *bus = (Mos6502Bus){.read = read,
                        .write = write,
                        .catch_up = catch_up,
                        .context = board,
                        .undocumented = note_undocumented,
                        .jumped = bus_note_jump,
                        .jump_pages = board->jump_pages};
    memset(board->jump_pages, 0, sizeof board->jump_pages);
    for (unsigned page = 0; page < BOARD_PAGES && !board->observer; page++) {
        const Cell first = board_decode(board, (uint16_t)(page << 8));
        const Cell last = board_decode(board, (uint16_t)(page << 8 | 0xFF));
        if (first.region != last.region || last.address != first.address + 0xFF ||
            is_parted_by_a_card(board, page)) {
            continue;
        }
        if (first.region == REGION_RAM) {
            bus->write_pages[page] = &board->ram[first.address];
            bus->read_pages[page] = board->jump_pages[page] = bus->write_pages[page];
        } else if (first.region == REGION_ROM) {
            bus->read_pages[page] = &board->rom.bytes[first.address];
        } else if (first.region == REGION_CARD && bus_card_at(board, first.address)->rom) {
            bus->read_pages[page] = &bus_card_at(board, first.address)->rom[first.address];
            board->jump_pages[page] = bus->read_pages[page];
        }
    }
}

void bus_pulse_nmi(Board *board, Driver driver)
{
    signals_pull_low(&board->sim->signals, driver, signal_bit(SIGNAL_NMI));
    clock_advance(&board->sim->clock, board->cpu.cycle + 1);
    signals_pull_low(&board->sim->signals, driver, 0);
}
