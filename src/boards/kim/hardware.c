#include "boards/kim/hardware.h"

#include <string.h>

#include "board/memory.h"
#include "board/point_names.h"
#include "boards/kim/layout.h"
#include "boards/kim/ports.h"

enum {
    POINT_DECODE = BUS_POINT_COUNT,
    POINT_K0,
    POINT_PA0 = POINT_K0 + 8,
    POINT_PB0 = POINT_PA0 + 8,
    POINT_ROW0 = POINT_PB0 + 7,
};

enum { BOARD_SIZE = 0x2000, RAM_SIZE = 0x400, ROW_LINES = 4, DECODER_LINES = 10 };

static const char *const point_names[] = {BUS_POINT_NAMES, KIM_POINT_NAMES, NULL};

static uint64_t own_points(const Board *board, uint16_t address)
{
    const KimSystemPins pins = kim_system_pins((const KimBoard *)board);
    /* Memory from 2000 up raises DECODE ENABLE, and then no select is low. */
    const bool is_outside =
        address >= BOARD_SIZE && board_decode(board, address).address >= BOARD_SIZE;
    const unsigned selects = is_outside ? 0xFF : 0xFF & ~(1U << (address >> 10 & 7));
    const unsigned lines = ((1U << DECODER_LINES) - 1) & ~(1U << (pins.b >> 1 & 0xF));
    return (uint64_t)is_outside << POINT_DECODE | (uint64_t)selects << POINT_K0 |
           (uint64_t)pins.a << POINT_PA0 |
           (uint64_t)((pins.b & 0x3F) | (pins.b >> 7) << 6) << POINT_PB0 |
           (uint64_t)lines << POINT_ROW0;
}

static Answerer answerer(const Board *board, uint16_t address)
{
    static const struct {
        uint16_t end;
        Answerer answerer;
    } ranges[] = {
        {RAM_SIZE, {"RAM", "RAM"}},
        {0x1700, {"Application connector", "added RAM"}},
        {0x1740, {"User 6530", "U3 ports, timer"}},
        {0x1780, {"System 6530", "U2 ports, timer"}},
        {0x17C0, {"User 6530", "U3 RAM"}},
        {0x1800, {"System 6530", "U2 RAM"}},
        {0x1C00, {"User 6530", "U3 ROM"}},
        {BOARD_SIZE, {"System 6530", "U2 ROM"}},
    };
    const Cell cell = board_decode(board, address);
    if (cell.region == REGION_EMPTY) {
        return (Answerer){"", "nothing"};
    }
    for (size_t i = 0; i < COUNT_OF(ranges) && cell.region != REGION_CARD; i++) {
        if (cell.address < ranges[i].end) {
            return ranges[i].answerer;
        }
    }
    return (Answerer){"Expansion connector", cell.region == REGION_RAM ? "added RAM" : "a card"};
}

static void report_6530(const Board *board, uint16_t base, Buffer *text)
{
    ChipView chips[BOARD_MAX_CHIPS];
    for (size_t i = kim_view_chips(board, chips); i-- > 0;) {
        if (chips[i].base == base) {
            hardware_report_chip(&chips[i], text);
        }
    }
}

static void report_address_decoder(const Moment *moment, Buffer *text)
{
    const unsigned number = moment->address >> 10 & 7;
    buffer_printf(text, "A12-A10=%u%u%u\n", number >> 2, number >> 1 & 1, number & 1);
    if (moment->points >> POINT_DECODE & 1) {
        buffer_append_text(text, "DECODE is high: no select\n");
    } else {
        buffer_printf(text, "K%u is low: %04X-%04X\n", number, number * RAM_SIZE,
                      (number + 1) * RAM_SIZE - 1);
    }
}

static void report_digit_decoder(const Moment *moment, Buffer *text)
{
    const unsigned line = (unsigned)(moment->points >> (POINT_PB0 + 1) & 0xF);
    buffer_printf(text, "PB4-PB1=%u%u%u%u\n", line >> 3, line >> 2 & 1, line >> 1 & 1, line & 1);
    if (line >= DECODER_LINES) {
        buffer_append_text(text, "no line is low\n");
    } else if (line >= ROW_LINES) {
        buffer_printf(text, "line %u is low: digit %u\n", line, line - ROW_LINES + 1);
    } else if (line == ROW_LINES - 1) {
        buffer_printf(text, "line %u is low: the jumper\n", line);
    } else {
        buffer_printf(text, "line %u is low: key row %u\n", line, line);
    }
}

/* The bytes around the address on the bus, or else the monitor's cells at the end of page zero. */
static void report_ram(const Board *board, const Moment *moment, Buffer *text)
{
    enum { ROW = 8, SHOWN = 4 * ROW, MONITOR_CELLS = 0x00E0 };
    const Cell cell = board_decode(board, moment->address);
    const unsigned first = cell.address < RAM_SIZE ? cell.address / SHOWN * SHOWN : MONITOR_CELLS;
    for (unsigned row = first; row < first + SHOWN; row += ROW) {
        buffer_printf(text, "%04X", row);
        for (unsigned address = row; address < row + ROW; address++) {
            buffer_printf(text, " %02X", board->ram[address]);
        }
        buffer_append_text(text, "\n");
    }
}

static void report_digit(const Part *part, const Moment *moment, Buffer *text)
{
    const Part *first = hardware_find_part(&kim_hardware, "U18");
    const unsigned lit = part - first == moment->digit ? moment->segments : 0;
    buffer_append_text(text, "segments=");
    for (unsigned segment = 0; segment < LED_SEGMENTS; segment++) {
        buffer_append_byte(text, (uint8_t)(lit >> segment & 1 ? 'a' + segment : '-'));
    }
    buffer_append_text(text, "\n");
}

static void report(const Board *board, const Part *part, const Moment *moment, Buffer *text)
{
    if (strcmp(part->name, "U2") == 0) {
        report_6530(board, KIM_SYSTEM_CHIP, text);
    } else if (strcmp(part->name, "U3") == 0) {
        report_6530(board, KIM_USER_CHIP, text);
    } else if (strcmp(part->name, "U4") == 0) {
        report_address_decoder(moment, text);
    } else if (strcmp(part->name, "U24") == 0) {
        report_digit_decoder(moment, text);
    } else if (strcmp(part->title, "RAM") == 0) {
        report_ram(board, moment, text);
    } else if (part->kind == PART_DIGIT) {
        report_digit(part, moment, text);
    }
}

const Hardware kim_hardware = {kim_parts,  KIM_PART_COUNT, point_names,
                               own_points, answerer,       report};
