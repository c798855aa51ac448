#include "boards/kim/memory.h"

#include "board/bus.h"
#include "board/memory.h"
#include "boards/kim/ports.h"
#include "boards/kim/replica.h"

/* The board decodes A10-A12 into the 1K selects K0 to K7. */
enum {
    K1 = 0x0400,
    K4 = 0x1000,
    K5 = 0x1400,
    CHIP_RAM = 0x1780,
    NMI_HANDLER = 0x17FA,
    IRQ_HANDLER = 0x17FE,
    K6 = 0x1800,
    K7 = 0x1C00,
    BOARD_SIZE = 0x2000,
};

static inline Cell decode_board(unsigned layout, uint16_t address)
{
    Region region = REGION_RAM;
    if (address >= K6) {
        region = REGION_ROM;
    } else if (address >= KIM_USER_CHIP && address < CHIP_RAM) {
        region = REGION_CHIP;
    } else if (address < KIM_USER_CHIP && address >= (layout == KIM_RAM_1K ? K1 : K5)) {
        region = REGION_EMPTY;
    }
    return (Cell){region, address};
}

static Cell decode_layout(unsigned layout, uint16_t address)
{
    uint16_t on_board = address % BOARD_SIZE;
    if (layout == KIM_RAM_FULL && address >= BOARD_SIZE && address < BOARD_VECTORS) {
        return (Cell){REGION_RAM, address};
    }
    if (layout == KIM_RAM_DUAL && address & BOARD_SIZE) {
        /* With A13 high the card's last kilobyte moves from K4 to K0. */
        if (on_board < K1) {
            return (Cell){REGION_RAM, (uint16_t)(on_board + K4)};
        }
        if (on_board >= K4 && on_board < K5) {
            return (Cell){REGION_EMPTY, on_board};
        }
    }
    return decode_board(layout, on_board);
}

/* Cards answer wherever the board as it was sold has nothing of its own. */
static inline Cell decode(const Board *board, uint16_t address)
{
    if (address >= KIM_USER_CHIP && address < CHIP_RAM) {
        return (Cell){REGION_CHIP, address}; /* By far the commonest. */
    }
    if (address < BOARD_SIZE && (address >= CHIP_RAM || address < K1)) {
        return decode_board(board->ram_layout, address);
    }
    const Card *card = bus_card_at(board, address);
    return card ? bus_card_cell(card, address) : decode_layout(board->ram_layout, address);
}

static bool is_user_chip(Cell cell)
{
    return cell.address >= KIM_USER_CHIP && cell.address < KIM_SYSTEM_CHIP;
}

static bool is_6532(const Board *board, Cell cell)
{
    return cell.region == REGION_CHIP && kim_has_6532s(board);
}

Cell kim_decode(const Board *board, uint16_t address)
{
    const Cell cell = decode(board, address);
    if (is_user_chip(cell) && board_lacks(board, MISSING_USER_CHIP)) {
        const Card *card = bus_card_at(board, cell.address);
        return card ? bus_card_cell(card, cell.address) : (Cell){REGION_EMPTY, cell.address};
    }
    return cell;
}

uint8_t kim_peek(const Board *board, uint16_t address)
{
    const KimBoard *kim = (const KimBoard *)board;
    const Cell cell = kim_decode(board, address);
    if (is_6532(board, cell)) {
        return kim_6532_peek(kim, cell.address);
    }
    switch (cell.region) {
    case REGION_RAM:
        return board->ram[cell.address];
    case REGION_ROM:
        return board->rom.bytes[cell.address];
    case REGION_CHIP:
        return cell.address < KIM_SYSTEM_CHIP ? kim_user_peek(kim, address)
                                              : kim_system_peek(kim, address);
    case REGION_CARD:
        return bus_card_at(board, cell.address)
            ->peek(bus_card_at(board, cell.address)->context, cell.address);
    default:
        return (uint8_t)(address >> 8);
    }
}

static inline void write_cell(Board *board, Cell cell, uint8_t value)
{
    if (cell.region == REGION_CHIP && cell.address >= KIM_SYSTEM_CHIP) {
        kim_system_write((KimBoard *)board, cell.address, value);
    } else if (cell.region == REGION_CHIP) {
        kim_user_write((KimBoard *)board, cell.address, value);
    } else if (cell.region == REGION_RAM) {
        board->ram[cell.address] = value;
    } else if (cell.region == REGION_CARD) {
        const Card *card = bus_card_at(board, cell.address);
        card->write(card->context, cell.address, value);
    }
}

void kim_poke(Board *board, uint16_t address, uint8_t value)
{
    const Cell cell = kim_decode(board, address);
    if (is_6532(board, cell)) {
        kim_6532_write((KimBoard *)board, cell.address, value);
    } else {
        write_cell(board, cell, value);
    }
}

/* Only an indirect jump reads the two bytes of a vector in consecutive cycles. */
static void notice_vector_read(Board *board, uint16_t address)
{
    Activity *activity = &board->activity;
    if (address == NMI_HANDLER || address == IRQ_HANDLER) {
        activity->read_vector_at = board->cpu.cycle;
    } else if (address & 1 && board->cpu.cycle == activity->read_vector_at + 1) {
        /* A handler may well lie at 0000, but not one that begins with BRK. */
        if (board->ram[address - 1] || board->ram[address] || board->ram[0]) {
            activity->unset_vector = 0;
        } else if (!activity->unset_vector) {
            activity->unset_vector = (uint16_t)(address - 1);
        }
    }
}

static inline uint8_t read_cell(Board *board, Cell cell)
{
    switch (cell.region) {
    case REGION_CHIP:
        return cell.address < KIM_SYSTEM_CHIP ? kim_user_read((KimBoard *)board, cell.address)
                                              : kim_system_read((KimBoard *)board, cell.address);
    case REGION_RAM:
        if (cell.address >= NMI_HANDLER && cell.address < K6) {
            notice_vector_read(board, cell.address);
        }
        return board->ram[cell.address];
    case REGION_ROM:
        return board->rom.bytes[cell.address];
    case REGION_CARD:
        return bus_card_at(board, cell.address)
            ->read(bus_card_at(board, cell.address)->context, cell.address);
    default:
        return board->cpu.data_bus; /* No pull-ups: the bus keeps its last byte. */
    }
}

static bool is_k7(Cell cell)
{
    return cell.address >= K7 && cell.address < BOARD_SIZE;
}

/* With SST on, NMI is low in every SYNC cycle in which K7 is not selected. */
static void pulse_single_step(Board *board, Cell cell)
{
    bool k5 = cell.address >= K5 && cell.address < K6;
    if (!is_k7(cell) && !(k5 && board->single_step_spares_k5)) {
        bus_pulse_nmi(board, ((KimBoard *)board)->single_step_pin);
    }
}

static inline uint8_t end_read(Board *board, uint16_t address, Cell cell, Mos6502ReadKind kind,
                               uint8_t value)
{
    if (kind == MOS6502_FETCH && board->single_step) {
        pulse_single_step(board, cell);
    }
    bus_end_access(board, address, value, kind == MOS6502_FETCH ? ACCESS_FETCH : ACCESS_READ);
    return value;
}

static uint8_t bus_read(void *context, uint16_t address, Mos6502ReadKind kind)
{
    Board *board = context;
    bus_begin_access(board);
    const Cell cell = decode(board, address);
    return end_read(board, address, cell, kind, read_cell(board, cell));
}

__attribute__((noinline)) static void write_anywhere(Board *board, uint16_t address, uint8_t value)
{
    bus_begin_access(board);
    write_cell(board, decode(board, address), value);
    bus_end_access(board, address, value, ACCESS_WRITE);
}

/* A write to port A with no event due is the commonest by far, and is spared the decoding. */
static void bus_write(void *context, uint16_t address, uint8_t value)
{
    Board *board = context;
    Clock *clock = &board->sim->clock;
    if (address != KIM_USER_CHIP || board->cpu.cycle >= clock->next_due || board->observer) {
        write_anywhere(board, address, value);
        return;
    }
    clock->now = board->cpu.cycle;
    kim_user_write_port_a(context, value);
    bus_heed_next_event(board);
}

/* A replica has callbacks of its own, which spares the original the tests for it. */
static Cell begin_replica_access(Board *board, uint16_t address)
{
    bus_begin_access(board);
    const Cell cell = kim_decode(board, address);
    if (cell.region == REGION_EMPTY && is_user_chip(cell)) {
        kim_replica_miss(board, MISSING_USER_CHIP);
    }
    return cell;
}

static uint8_t replica_read(void *context, uint16_t address, Mos6502ReadKind kind)
{
    Board *board = context;
    const Cell cell = begin_replica_access(board, address);
    return end_read(board, address, cell, kind,
                    cell.region == REGION_CHIP ? kim_6532_read(context, cell.address)
                                               : read_cell(board, cell));
}

static void replica_write(void *context, uint16_t address, uint8_t value)
{
    begin_replica_access(context, address);
    kim_poke(context, address, value);
    bus_end_access(context, address, value, ACCESS_WRITE);
}

/* The ROM's own jumps are by far the commonest. */
static void bus_jumped(void *context, uint16_t from, uint16_t to)
{
    if (from < K6 || from >= BOARD_SIZE) {
        bus_note_jump(context, from, to);
    }
}

void kim_map(Board *board)
{
    if (kim_has_6532s(board)) {
        bus_map(board, replica_read, replica_write);
    } else {
        bus_map(board, bus_read, bus_write);
    }
    board->bus.jumped = bus_jumped;
    for (unsigned page = 0; page < BOARD_PAGES && board->single_step; page++) {
        if (!is_k7(decode(board, (uint16_t)(page << 8)))) {
            bus_unmap_reads(board, page);
        }
    }
}

bool kim_is_second_range(const Board *board, uint16_t address)
{
    return board->ram_layout == KIM_RAM_DUAL && address >> 12 == 2;
}

const char *kim_ram_advice(AddressRange range)
{
    if (decode_layout(KIM_RAM_FULL, range.first).region != REGION_RAM) {
        return NULL;
    }
    return range.last < K5 ? "--ram 5k or --ram full" : "--ram full";
}
