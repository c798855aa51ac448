#include "boards/aim/memory.h"

#include "board/bus.h"
#include "board/rom_dumps.h"
#include "boards/aim/display.h"
#include "boards/aim/keyboard.h"
#include "boards/aim/vias.h"

enum { ON_BOARD_RAM_END = 0x1000, VECTORS = 0xFFFA, RIOT_SELECT = 0x80, PIA_REGISTERS = 0x03 };

static const uint16_t ram_ends[AIM_RAM_COUNT] = {0x0400, ON_BOARD_RAM_END, AIM_USER_VIA};

static bool is_riot(uint16_t address)
{
    return address >= AIM_SYSTEM_RAM && address < AIM_SYSTEM_VIA;
}

/* A card answers anywhere but for the chips and the monitor, whose vectors it may replace. */
static inline Cell decode(const Board *board, uint16_t address)
{
    if (is_riot(address) && !(address & RIOT_SELECT)) {
        return (Cell){REGION_RAM, (uint16_t)(AIM_SYSTEM_RAM + address % AIM_SYSTEM_RAM_SIZE)};
    }
    if (address >= AIM_USER_VIA && address < AIM_SOCKETS) {
        return (Cell){REGION_CHIP, address};
    }
    const Card *card =
        address < AIM_MONITOR || address >= BOARD_VECTORS ? bus_card_at(board, address) : NULL;
    if (card) {
        return bus_card_cell(card, address);
    }
    if (address < ram_ends[board->ram_layout]) {
        return (Cell){REGION_RAM, address};
    }
    return (Cell){board->rom.is_fitted[address >> 8] ? REGION_ROM : REGION_EMPTY, address};
}

Cell aim_decode(const Board *board, uint16_t address)
{
    return decode(board, address);
}

static uint8_t peek_chip(const AimBoard *aim, uint16_t address)
{
    if (address >= AIM_PIA) {
        return mos6520_peek(&aim->display.pia, address & PIA_REGISTERS, 0xFF, 0xFF);
    }
    return is_riot(address) ? aim_riot_peek(aim, address) : aim_via_peek(aim, address);
}

uint8_t aim_peek(const Board *board, uint16_t address)
{
    const Cell cell = decode(board, address);
    switch (cell.region) {
    case REGION_RAM:
        return board->ram[cell.address];
    case REGION_ROM:
        return board->rom.bytes[cell.address];
    case REGION_CHIP:
        return peek_chip((const AimBoard *)board, address);
    case REGION_CARD:
        return bus_card_at(board, address)->peek(bus_card_at(board, address)->context, address);
    default:
        return (uint8_t)(address >> 8);
    }
}

void aim_poke(Board *board, uint16_t address, uint8_t value)
{
    const Cell cell = decode(board, address);
    if (cell.region == REGION_RAM) {
        board->ram[cell.address] = value;
    } else if (cell.region == REGION_CHIP && address >= AIM_PIA) {
        aim_display_write((AimBoard *)board, address, value);
    } else if (cell.region == REGION_CHIP) {
        (is_riot(address) ? aim_riot_write : aim_via_write)((AimBoard *)board, address, value);
    } else if (cell.region == REGION_CARD) {
        const Card *card = bus_card_at(board, address);
        card->write(card->context, address, value);
    }
}

/* The 6520's control lines are open, so a read of it changes nothing. */
static uint8_t read_cell(Board *board, uint16_t address)
{
    AimBoard *aim = (AimBoard *)board;
    const Region region = decode(board, address).region;
    if (region == REGION_CHIP && address < AIM_PIA) {
        return is_riot(address) ? aim_riot_read(aim, address) : aim_via_read(aim, address);
    }
    if (region == REGION_CARD) {
        return bus_card_at(board, address)->read(bus_card_at(board, address)->context, address);
    }
    return region == REGION_EMPTY ? board->cpu.data_bus : aim_peek(board, address);
}

static uint8_t bus_read(void *context, uint16_t address, Mos6502ReadKind kind)
{
    Board *board = context;
    bus_begin_access(board);
    const uint8_t value = read_cell(board, address);
    if (kind == MOS6502_FETCH && board->single_step && address < AIM_USER_VIA) {
        bus_pulse_nmi(board, ((AimBoard *)board)->step_pin);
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
    aim_poke(board, address, value);
    bus_end_access(board, address, value, ACCESS_WRITE);
}

/* The ROMs in the other sockets have entries of their own. */
static void bus_jumped(void *context, uint16_t from, uint16_t to)
{
    if (to >= AIM_MONITOR && from < AIM_MONITOR) {
        bus_note_jump(context, from, to);
    }
}

void aim_map(Board *board)
{
    bus_map(board, bus_read, bus_write);
    board->bus.jumped = bus_jumped;
    for (unsigned page = 0; board->single_step && page < AIM_USER_VIA >> 8; page++) {
        bus_unmap_reads(board, page);
    }
}

const char *aim_ram_advice(AddressRange range)
{
    if (range.first >= AIM_USER_VIA) {
        return NULL;
    }
    return range.last < ON_BOARD_RAM_END ? "--ram 4k or --ram full" : "--ram full";
}

bool aim_read_rom(const char *files, const char *beside, BoardRom *rom, Error *error)
{
    static const KnownRom known[] = {
        {0x90E44AFE, 0xE000}, /* The monitor's Z23, */
        {0xD01914B0, 0xF000}, /* its Z22, */
        {0xAA07742A, 0xF000}, /* that of the PC-100, */
        {0x83E1C6E7, 0xF000}, /* and the Dynatem's. */
        {0x36A61F39, 0xB000}, /* BASIC 1.1, Z26 */
        {0xD7B42D2A, 0xC000}, /* and Z25. */
        {0xA80AD472, 0xB000}, /* FORTH 1.3, Z26 */
        {0x0671D019, 0xC000}, /* and Z25. */
        {0x0878B399, 0xD000}, /* The assembler. */
        {0},
    };
    static const RomSockets sockets = {
        .known = known,
        .room = {{AIM_SOCKETS, BOARD_ADDRESSES - 1}, {AIM_SOCKETS, BOARD_ADDRESSES - 1}},
        .monitor = {AIM_MONITOR, BOARD_ADDRESSES - 1},
        .takes_whole_image = true,
    };
    return rom_dumps_read(&sockets, files, beside, rom, error);
}
