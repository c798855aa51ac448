#include "boards/apple2/memory.h"

#include "board/bus.h"
#include "board/rom_dumps.h"
#include "boards/apple2/card.h"
#include "boards/apple2/switches.h"

enum { SMALL_RAM_END = 0x1000, MONITOR_SOCKET = 0xF800, CHIP_BYTES = 0x800 };

static bool is_card(uint16_t address)
{
    return address >> 8 == APPLE2_CARD >> 8;
}

Cell apple2_decode(const Board *board, uint16_t address)
{
    if (address < APPLE2_IO) {
        const bool is_fitted = board->ram_layout == APPLE2_RAM_FULL || address < SMALL_RAM_END;
        return (Cell){is_fitted ? REGION_RAM : REGION_EMPTY, address};
    }
    if (address < APPLE2_SLOT_PAGES || is_card(address)) {
        return (Cell){REGION_CHIP, is_card(address) ? APPLE2_CARD | (address & 0x0F) : address};
    }
    return (Cell){board->rom.is_fitted[address >> 8] ? REGION_ROM : REGION_EMPTY, address};
}

uint8_t apple2_peek(const Board *board, uint16_t address)
{
    const Apple2 *apple = (const Apple2 *)board;
    switch (apple2_decode(board, address).region) {
    case REGION_RAM:
        return board->ram[address];
    case REGION_ROM:
        return board->rom.bytes[address];
    case REGION_CHIP:
        return is_card(address) ? apple2_card_peek(apple, address)
                                : apple2_switches_peek(apple, address);
    default:
        return 0;
    }
}

void apple2_poke(Board *board, uint16_t address, uint8_t value)
{
    const Region region = apple2_decode(board, address).region;
    if (region == REGION_RAM) {
        board->ram[address] = value;
    } else if (is_card(address)) {
        apple2_card_write((Apple2 *)board, address, value);
    } else if (region == REGION_CHIP) {
        apple2_switches_touch((Apple2 *)board, address);
    }
}

static uint8_t bus_read(void *context, uint16_t address, Mos6502ReadKind kind)
{
    Board *board = context;
    bus_begin_access(board);
    const uint8_t value =
        is_card(address) ? apple2_card_read(context, address) : apple2_peek(board, address);
    if (address >> 8 == APPLE2_IO >> 8) {
        apple2_switches_touch(context, address);
    }
    bus_end_access(board, address, value, kind == MOS6502_FETCH ? ACCESS_FETCH : ACCESS_READ);
    return value;
}

static void bus_write(void *context, uint16_t address, uint8_t value)
{
    bus_begin_access(context);
    apple2_poke(context, address, value);
    bus_end_access(context, address, value, ACCESS_WRITE);
}

void apple2_map(Board *board)
{
    bus_map(board, bus_read, bus_write);
}

const char *apple2_ram_advice(AddressRange range)
{
    return range.first < APPLE2_IO ? "'set partner ram=full'" : NULL;
}

bool apple2_read_rom(const char *files, const char *beside, BoardRom *rom, Error *error)
{
    static const KnownRom known[] = {
        {0x020A86D0, MONITOR_SOCKET}, /* The first monitor */
        {0x079589C4, MONITOR_SOCKET}, /* Autostart */
        {0xC0A4AD3B, 0xE000},         /* Integer BASIC, in three chips */
        {0xA99C2CF6, 0xE800},
        {0x62230D38, 0xF000},
        {0x6F05F949, 0xD000}, /* Applesoft, in five */
        {0x1F08087C, 0xD800},
        {0x2B8D9A89, 0xE000},
        {0x5719871A, 0xE800},
        {0x9A04EECF, 0xF000},
        {0},
    };
    static const RomSockets sockets = {
        .known = known,
        .room = {{APPLE2_CARD + 0x100, APPLE2_ROM - 1}, {APPLE2_ROM, 0xFFFF}},
        .monitor = {APPLE2_ROM, 0xFFFF},
        .chip_bytes = CHIP_BYTES,
        .takes_whole_image = true,
    };
    return rom_dumps_read(&sockets, files, beside, rom, error);
}
