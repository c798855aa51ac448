#include "boards/sym/memory.h"

#include "board/bus.h"
#include "board/rom_dumps.h"
#include "boards/sym/riot.h"
#include "boards/sym/vias.h"

enum { BLOCK_BYTES = 0x400, ON_BOARD_RAM_END = 0x1000, VECTORS = 0xFFFA };

static const uint16_t ram_ends[SYM_RAM_COUNT] = {BLOCK_BYTES, ON_BOARD_RAM_END, SYM_MONITOR};

static bool is_monitor(uint16_t address)
{
    return address >= SYM_MONITOR && address < SYM_MONITOR + SYM_MONITOR_SIZE;
}

static bool is_riot(uint16_t address)
{
    return address >= SYM_RIOT && address < SYM_VIA_2;
}

static Cell system_ram_cell(uint16_t address)
{
    return (Cell){REGION_RAM, (uint16_t)(SYM_SYSTEM_RAM + address % SYM_SYSTEM_RAM_SIZE)};
}

/* A card answers anywhere but for the monitor, the chips and the system RAM. One with the
 * vectors takes the place of that RAM's echo too. */
static inline Cell decode(const Board *board, uint16_t address)
{
    if (address >= SYM_VIA_1 && address < SYM_VIA_2) {
        return address < SYM_SYSTEM_RAM ? (Cell){REGION_CHIP, address} : system_ram_cell(address);
    }
    if (is_monitor(address) ||
        (address >= SYM_MONITOR && ((const SymBoard *)board)->rom_is_everywhere)) {
        return (Cell){REGION_ROM, (uint16_t)(SYM_MONITOR + address % SYM_MONITOR_SIZE)};
    }
    if (address >= SYM_VIA_2 && address < SYM_SOCKETS) {
        return (Cell){REGION_CHIP, address};
    }
    const Card *card = bus_card_at(board, address);
    if (address >= SYM_ECHO && !(card && card->has_vectors)) {
        return system_ram_cell(address);
    }
    if (card) {
        return bus_card_cell(card, address);
    }
    if (address < ram_ends[board->ram_layout]) {
        return (Cell){REGION_RAM, address};
    }
    return (Cell){board->rom.is_fitted[address >> 8] ? REGION_ROM : REGION_EMPTY, address};
}

Cell sym_decode(const Board *board, uint16_t address)
{
    return decode(board, address);
}

uint8_t sym_peek(const Board *board, uint16_t address)
{
    const SymBoard *sym = (const SymBoard *)board;
    const Cell cell = decode(board, address);
    switch (cell.region) {
    case REGION_RAM:
        return board->ram[cell.address];
    case REGION_ROM:
        return board->rom.bytes[cell.address];
    case REGION_CHIP:
        return is_riot(address) ? sym_riot_peek(sym, address) : sym_via_peek(sym, address);
    case REGION_CARD:
        return bus_card_at(board, address)->peek(bus_card_at(board, address)->context, address);
    default:
        return (uint8_t)(address >> 8);
    }
}

static void write_cell(Board *board, Cell cell, uint8_t value)
{
    if (cell.region == REGION_RAM) {
        board->ram[cell.address] = value;
    } else if (cell.region == REGION_CHIP) {
        (is_riot(cell.address) ? sym_riot_write : sym_via_write)((SymBoard *)board, cell.address,
                                                                 value);
    } else if (cell.region == REGION_CARD) {
        const Card *card = bus_card_at(board, cell.address);
        card->write(card->context, cell.address, value);
    }
}

void sym_poke(Board *board, uint16_t address, uint8_t value)
{
    write_cell(board, decode(board, address), value);
}

/* PA0 guards the system RAM, and PA1-PA3 the second to the fourth kilobyte. */
static bool is_protected(const SymBoard *sym, Cell cell)
{
    if (cell.region != REGION_RAM) {
        return false;
    }
    if (is_riot(cell.address)) {
        return sym->protected_blocks & SYM_PROTECTS_SYSTEM_RAM;
    }
    return cell.address < ON_BOARD_RAM_END &&
           sym->protected_blocks & SYM_PROTECTS_USER_RAM & 1U << cell.address / BLOCK_BYTES;
}

static uint8_t read_cell(Board *board, Cell cell)
{
    SymBoard *sym = (SymBoard *)board;
    switch (cell.region) {
    case REGION_CHIP:
        return is_riot(cell.address) ? sym_riot_read(sym, cell.address)
                                     : sym_via_read(sym, cell.address);
    case REGION_RAM:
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

static uint8_t bus_read(void *context, uint16_t address, Mos6502ReadKind kind)
{
    Board *board = context;
    bus_begin_access(board);
    const uint8_t value = read_cell(board, decode(board, address));
    if (kind == MOS6502_FETCH && board->single_step && !is_monitor(address)) {
        bus_pulse_nmi(board, ((SymBoard *)board)->debug_pin);
    }
    if (address >= VECTORS && !(address & 1)) {
        board->activity.read_vector_at = board->cpu.cycle;
    }
    bus_end_access(board, address, value, kind == MOS6502_FETCH ? ACCESS_FETCH : ACCESS_READ);
    return value;
}

static void bus_write(void *context, uint16_t address, uint8_t value)
{
    Board *board = context;
    bus_begin_access(board);
    const Cell cell = decode(board, address);
    if (!is_protected(context, cell)) {
        write_cell(board, cell, value);
    }
    bus_end_access(board, address, value, ACCESS_WRITE);
}

/* The JMPs in the system RAM are the monitor's own, and other ROMs have entries of their own. */
static void bus_jumped(void *context, uint16_t from, uint16_t to)
{
    if (is_monitor(to) && !is_monitor(from) && !is_riot(from)) {
        bus_note_jump(context, from, to);
    }
}

void sym_map(Board *board)
{
    SymBoard *sym = (SymBoard *)board;
    sym->rom_is_everywhere = sym_power_on_latch_is_set(sym);
    sym->protected_blocks = mos6522_low_a(&sym->vias[SYM_PROTECTING_VIA].chip.core);
    bus_map(board, bus_read, bus_write);
    board->bus.jumped = bus_jumped;
    for (unsigned page = 0; page < BOARD_PAGES; page++) {
        const uint16_t address = (uint16_t)(page << 8);
        if (is_protected(sym, decode(board, address))) {
            board->bus.write_pages[page] = NULL;
        }
        if (board->single_step && !is_monitor(address)) {
            bus_unmap_reads(board, page);
        }
    }
}

const char *sym_ram_advice(AddressRange range)
{
    if (range.first >= SYM_MONITOR) {
        return NULL;
    }
    return range.last < ON_BOARD_RAM_END ? "--ram 4k or --ram full" : "--ram full";
}

bool sym_read_rom(const char *files, const char *beside, BoardRom *rom, Error *error)
{
    static const KnownRom known[] = {
        {0x7A4B1E12, 0x8000},                       /* SUPERMON 1.1 */
        {0x97928583, 0x8000},                       /* SUPERMON 1.0 */
        {0xC168FE70, 0xC000},                       /* BASIC 1.1 */
        {0x8375A978, 0xD000}, {0xF6429326, 0xB000}, /* RAE 1.0 */
        {0x2255444B, 0xE000}, {0},
    };
    static const RomSockets sockets = {
        .known = known,
        .room = {{SYM_MONITOR, SYM_VIA_1 - 1}, {SYM_SOCKETS, SYM_ECHO - 1}},
        .monitor = {SYM_MONITOR, SYM_MONITOR + SYM_MONITOR_SIZE - 1},
    };
    return rom_dumps_read(&sockets, files, beside, rom, error);
}
