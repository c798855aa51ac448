#include "boards/kim/memory.h"

#include <assert.h>
#include <string.h>

#include "boards/kim/ports.h"

/* The board decodes A10-A12 into the 1K selects K0 to K7. */
enum {
    K1 = 0x0400,
    K4 = 0x1000,
    K5 = 0x1400,
    USER_CHIP = 0x1700,
    SYSTEM_CHIP = 0x1740,
    CHIP_RAM = 0x1780,
    NMI_HANDLER = 0x17FA,
    IRQ_HANDLER = 0x17FE,
    K6 = 0x1800,
    K7 = 0x1C00,
    BOARD_SIZE = 0x2000,
    VECTORS = 0xFFF8,
};

const char *const kim_ram_names[KIM_RAM_COUNT + 1] = {"1k", "5k", "full", "dual", NULL};

static inline KimCell decode_board(KimRam layout, uint16_t address)
{
    KimRegion region = KIM_RAM;
    if (address >= K6) {
        region = KIM_ROM;
    } else if (address >= USER_CHIP && address < CHIP_RAM) {
        region = address < SYSTEM_CHIP ? KIM_USER_CHIP : KIM_SYSTEM_CHIP;
    } else if (address < USER_CHIP && address >= (layout == KIM_RAM_1K ? K1 : K5)) {
        region = KIM_EMPTY;
    }
    return (KimCell){region, address};
}

KimCell kim_decode_layout(KimRam layout, uint16_t address)
{
    uint16_t on_board = address % BOARD_SIZE;
    if (layout == KIM_RAM_FULL && address >= BOARD_SIZE && address < VECTORS) {
        return (KimCell){KIM_RAM, address};
    }
    if (layout == KIM_RAM_DUAL && address & BOARD_SIZE) {
        /* With A13 high the card's last kilobyte moves from K4 to K0. */
        if (on_board < K1) {
            return (KimCell){KIM_RAM, (uint16_t)(on_board + K4)};
        }
        if (on_board >= K4 && on_board < K5) {
            return (KimCell){KIM_EMPTY, on_board};
        }
    }
    return decode_board(layout, on_board);
}

static const KimCard *card_at(const KimBoard *board, uint16_t address)
{
    for (size_t i = 0; i < KIM_MAX_CARDS; i++) {
        const KimCard *card = board->cards[i];
        if (card && address >> 8 >= card->first_page && address >> 8 <= card->last_page) {
            return card;
        }
    }
    return NULL;
}

static inline KimCell decode(const KimBoard *board, uint16_t address)
{
    if (address < BOARD_SIZE) {
        return decode_board(board->ram_layout, address);
    }
    const KimCard *card = address < VECTORS ? card_at(board, address) : NULL;
    return card ? (KimCell){card->read ? KIM_CARD : KIM_RAM, address}
                : kim_decode_layout(board->ram_layout, address);
}

KimCell kim_decode(const KimBoard *board, uint16_t address)
{
    return decode(board, address);
}

uint8_t kim_peek(const KimBoard *board, uint16_t address)
{
    KimCell cell = decode(board, address);
    switch (cell.region) {
    case KIM_RAM:
        return board->ram[cell.address];
    case KIM_ROM:
        return board->rom[cell.address - K6];
    case KIM_USER_CHIP:
        return kim_user_peek(board, address);
    case KIM_SYSTEM_CHIP:
        return kim_system_peek(board, address);
    case KIM_CARD:
        return card_at(board, address)->peek(card_at(board, address)->context, address);
    default:
        return (uint8_t)(address >> 8);
    }
}

void kim_poke(KimBoard *board, uint16_t address, uint8_t value)
{
    KimCell cell = decode(board, address);
    if (cell.region == KIM_SYSTEM_CHIP) {
        kim_system_write(board, address, value);
    } else if (cell.region == KIM_USER_CHIP) {
        kim_user_write(board, address, value);
    } else if (cell.region == KIM_RAM) {
        board->ram[cell.address] = value;
    } else if (cell.region == KIM_CARD) {
        card_at(board, address)->write(card_at(board, address)->context, address, value);
    }
}

/* Only an indirect jump reads the two bytes of a vector in consecutive cycles. */
static void notice_vector_read(KimBoard *board, uint16_t address)
{
    KimActivity *activity = &board->activity;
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

static inline uint8_t read_cell(KimBoard *board, KimCell cell)
{
    switch (cell.region) {
    case KIM_SYSTEM_CHIP:
        return kim_system_read(board, cell.address);
    case KIM_USER_CHIP:
        return kim_user_read(board, cell.address);
    case KIM_RAM:
        if (cell.address >= NMI_HANDLER && cell.address < K6) {
            notice_vector_read(board, cell.address);
        }
        return board->ram[cell.address];
    case KIM_ROM:
        return board->rom[cell.address - K6];
    case KIM_CARD:
        return card_at(board, cell.address)
            ->read(card_at(board, cell.address)->context, cell.address);
    default:
        return board->cpu.data_bus; /* No pull-ups: the bus keeps its last byte. */
    }
}

/* With SST on, NMI is low in every SYNC cycle in which K7 is not selected. */
static void pulse_single_step(KimBoard *board, KimCell cell)
{
    bool k7 = cell.address >= K7 && cell.address < BOARD_SIZE;
    bool k5 = cell.address >= K5 && cell.address < K6;
    if (!k7 && !(k5 && board->single_step_spares_k5)) {
        signals_pull_low(&board->sim->signals, board->single_step_pin, signal_bit(SIGNAL_NMI));
        clock_advance(&board->sim->clock, board->cpu.cycle + 1);
        signals_pull_low(&board->sim->signals, board->single_step_pin, 0);
    }
}

/* An access may have scheduled an event, which the CPU must not run far past. */
static inline void heed_next_event(KimBoard *board)
{
    board->cpu.stop_at = MIN(board->cpu.stop_at, board->sim->clock.next_due);
}

static inline void end_access(KimBoard *board, uint16_t address, uint8_t value, KimAccess access)
{
    if (board->observer) {
        board->observer(board->observer_context, address, value, access);
    }
    heed_next_event(board);
}

static uint8_t bus_read(void *context, uint16_t address, Mos6502ReadKind kind)
{
    KimBoard *board = context;
    clock_advance(&board->sim->clock, board->cpu.cycle);
    KimCell cell = decode(board, address);
    uint8_t value = read_cell(board, cell);
    if (kind == MOS6502_FETCH && board->single_step) {
        pulse_single_step(board, cell);
    }
    end_access(board, address, value, kind == MOS6502_FETCH ? KIM_ACCESS_FETCH : KIM_ACCESS_READ);
    return value;
}

__attribute__((noinline)) static void write_anywhere(KimBoard *board, uint16_t address,
                                                     uint8_t value)
{
    clock_advance(&board->sim->clock, board->cpu.cycle);
    kim_poke(board, address, value);
    end_access(board, address, value, KIM_ACCESS_WRITE);
}

/* A write to port A with no event due is the commonest by far, and is spared the decoding. */
static void bus_write(void *context, uint16_t address, uint8_t value)
{
    KimBoard *board = context;
    Clock *clock = &board->sim->clock;
    if (address != USER_CHIP || board->cpu.cycle >= clock->next_due || board->observer) {
        write_anywhere(board, address, value);
        return;
    }
    clock->now = board->cpu.cycle;
    kim_user_write_port_a(board, value);
    heed_next_event(board);
}

static void bus_catch_up(void *context)
{
    KimBoard *board = context;
    clock_advance(&board->sim->clock, board->cpu.cycle);
    heed_next_event(board);
}

static void bus_undocumented(void *context, uint16_t address, uint8_t opcode)
{
    KimWatch *watch = &((KimBoard *)context)->watch;
    if (watch->ran_undocumented && !watch->told.opcodes[opcode]) {
        watch->told.opcodes[opcode] = true;
        watch->ran_undocumented(watch->context, address, opcode);
    }
}

static void bus_jumped(void *context, uint16_t from, uint16_t to)
{
    KimBoard *board = context;
    if (from >= K6 && from < BOARD_SIZE) {
        return; /* The ROM's own jumps are by far the commonest. */
    }
    KimWatch *watch = &board->watch;
    KimCell cell = decode(board, to);
    if (watch->entered_rom && cell.region == KIM_ROM && !watch->told.entries[cell.address - K6] &&
        decode(board, from).region != KIM_ROM) {
        watch->told.entries[cell.address - K6] = true;
        watch->entered_rom(watch->context, from, cell.address);
    }
}

void kim_map_memory(KimBoard *board)
{
    Mos6502Bus *bus = &board->bus;
    *bus = (Mos6502Bus){.read = bus_read,
                        .write = bus_write,
                        .catch_up = bus_catch_up,
                        .context = board,
                        .undocumented = bus_undocumented,
                        .jumped = bus_jumped,
                        .jump_pages = board->jump_pages};
    memset(board->jump_pages, 0, sizeof board->jump_pages);
    for (unsigned page = 0; page < 256 && !board->observer; page++) {
        KimCell first = decode(board, (uint16_t)(page << 8));
        KimCell last = decode(board, (uint16_t)(page << 8 | 0xFF));
        if (first.region == KIM_RAM && last.region == KIM_RAM) {
            bus->write_pages[page] = &board->ram[first.address];
            bus->read_pages[page] = board->single_step ? NULL : bus->write_pages[page];
            board->jump_pages[page] = bus->read_pages[page];
        } else if (first.region == KIM_ROM && (!board->single_step || first.address >= K7)) {
            bus->read_pages[page] = &board->rom[first.address - K6];
        }
    }
}

void kim_unplug(KimBoard *board, const KimCard *card)
{
    for (size_t i = 0; i < KIM_MAX_CARDS; i++) {
        if (board->cards[i] == card) {
            board->cards[i] = NULL;
        }
    }
    kim_map_memory(board);
}

void kim_plug(KimBoard *board, const KimCard *card)
{
    kim_unplug(board, card);
    size_t slot = 0;
    while (board->cards[slot]) {
        slot++;
        assert(slot < KIM_MAX_CARDS);
    }
    board->cards[slot] = card;
    kim_map_memory(board);
}

void kim_observe(KimBoard *board, KimObserver *observer, void *context)
{
    board->observer = observer;
    board->observer_context = context;
    kim_map_memory(board);
}

void kim_poke_word(KimBoard *board, uint16_t address, uint16_t value)
{
    kim_poke(board, address, (uint8_t)value);
    kim_poke(board, (uint16_t)(address + 1), (uint8_t)(value >> 8));
}

bool kim_has_ram(const KimBoard *board, size_t address)
{
    KimCell cell = kim_decode(board, (uint16_t)address);
    bool second_range = board->ram_layout == KIM_RAM_DUAL && address >> 12 == 2;
    return cell.region == KIM_RAM && (cell.address == address || second_range);
}

bool kim_require_ram(const KimBoard *board, uint16_t address, size_t size, Error *error)
{
    size_t end = MIN(address + size, 0x10000);
    size_t first = address;
    while (first < end && kim_has_ram(board, first)) {
        first++;
    }
    size_t last = first;
    while (last + 1 < end && !kim_has_ram(board, last + 1)) {
        last++;
    }
    if (first == end) {
        return true;
    }
    const char *advice = "no layout has any there";
    if (kim_decode_layout(KIM_RAM_FULL, (uint16_t)first).region == KIM_RAM) {
        advice = end <= 0x1400 ? "use --ram 5k or --ram full" : "use --ram full";
    }
    return FAIL(error, "there is no RAM at %04zX-%04zX with --ram %s; %s", first, last,
                kim_ram_names[board->ram_layout], advice);
}
