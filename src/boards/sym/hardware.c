#include "boards/sym/hardware.h"

#include <string.h>

#include "board/memory.h"
#include "board/point_names.h"
#include "boards/sym/layout.h"
#include "boards/sym/riot.h"
#include "boards/sym/status.h"

enum {
    POINT_PA0 = BUS_POINT_COUNT,
    POINT_PB0 = POINT_PA0 + 8,
    POINT_DIGIT1 = POINT_PB0 + 8,
    POINT_POWER_ON = POINT_DIGIT1 + LED_DIGITS,
    POINT_PROTECT,
    POINT_DEBUG,
};

enum { ON_BOARD_RAM_END = 0x1000, DECODER_INPUTS = 0x0F };

static const char *const point_names[] = {
    BUS_POINT_NAMES, "sys.pa0", "sys.pa1", "sys.pa2", "sys.pa3", "sys.pa4", "sys.pa5",
    "sys.pa6",       "sys.pa7", "sys.pb0", "sys.pb1", "sys.pb2", "sys.pb3", "sys.pb4",
    "sys.pb5",       "sys.pb6", "sys.pb7", "digit1",  "digit2",  "digit3",  "digit4",
    "digit5",        "digit6",  "por",     "protect", "debug",   NULL,
};

static uint64_t own_points(const Board *board, uint16_t address)
{
    (void)address;
    const SymBoard *sym = (const SymBoard *)board;
    const SymPins pins = sym_riot_pins(sym);
    const unsigned digits = ((1U << LED_DIGITS) - 1) & ~(1U << (pins.b & DECODER_INPUTS));
    return (uint64_t)pins.a << POINT_PA0 | (uint64_t)pins.b << POINT_PB0 |
           (uint64_t)digits << POINT_DIGIT1 | (uint64_t)sym->rom_is_everywhere << POINT_POWER_ON |
           (uint64_t) !(sym->protected_blocks & SYM_PROTECTS_SYSTEM_RAM) << POINT_PROTECT |
           (uint64_t)board->single_step << POINT_DEBUG;
}

static Answerer answerer(const Board *board, uint16_t address)
{
    static const struct {
        uint32_t end;
        Answerer answerer;
    } ranges[] = {
        {ON_BOARD_RAM_END, {"RAM", "RAM"}},
        {SYM_MONITOR, {"Expansion connector", "added RAM"}},
        {SYM_MONITOR + SYM_MONITOR_SIZE, {"Monitor ROM", "monitor"}},
        {SYM_VIA_1, {"ROM socket", "ROM"}},
        {SYM_RIOT, {"User 6522", "U25 ports, timers"}},
        {SYM_SYSTEM_RAM, {"System 6532", "U27 ports, timer"}},
        {SYM_VIA_2, {"System 6532", "U27 RAM"}},
        {SYM_VIA_3, {"Spare 6522", "U28 ports, timers"}},
        {SYM_SOCKETS, {"Protecting 6522", "U29 ports, timers"}},
        {BOARD_ADDRESSES, {"ROM socket", "ROM"}},
    };
    const Cell cell = board_decode(board, address);
    if (cell.region == REGION_EMPTY) {
        return (Answerer){"", "nothing"};
    }
    if (cell.region == REGION_CARD || (cell.region == REGION_RAM && cell.address >= SYM_SOCKETS)) {
        return (Answerer){"Expansion connector", "a card"};
    }
    size_t i = 0;
    while (cell.address >= ranges[i].end) {
        i++;
    }
    return ranges[i].answerer;
}

static void report(const Board *board, const Part *part, const Moment *moment, Buffer *text)
{
    static const char *const viewed[BOARD_MAX_CHIPS] = {"U25", "U27", "U28", "U29"};
    ChipView chips[BOARD_MAX_CHIPS];
    for (size_t i = sym_view_chips(board, chips); i-- > 0;) {
        if (strcmp(part->name, viewed[i]) == 0) {
            hardware_report_chip(&chips[i], text);
        }
    }
    if (strcmp(part->name, "U37") == 0) {
        const unsigned line = (unsigned)(moment->points >> POINT_PB0 & DECODER_INPUTS);
        buffer_printf(text, "PB3-PB0=%u%u%u%u\n", line >> 3, line >> 2 & 1, line >> 1 & 1,
                      line & 1);
    }
}

const Hardware sym_hardware = {sym_parts,  SYM_PART_COUNT, point_names,
                               own_points, answerer,       report};
