#include "board/hardware.h"

#include <mos65xx/mos6502_assembly.h>

#include "base/text.h"
#include "board/memory.h"
#include "board/point_names.h"

static const char *const bus_names[] = {BUS_POINT_NAMES, NULL};

static Answerer answerer_by_region(const Board *board, uint16_t address)
{
    static const char *const names[] = {[REGION_EMPTY] = "nothing",
                                        [REGION_RAM] = "RAM",
                                        [REGION_ROM] = "ROM",
                                        [REGION_CHIP] = "a port chip",
                                        [REGION_CARD] = "a card"};
    return (Answerer){"", names[board_decode(board, address).region]};
}

const Hardware *board_hardware(const Board *board)
{
    static const Hardware plain = {.point_names = bus_names, .answerer = answerer_by_region};
    return board->ops->hardware ? board->ops->hardware : &plain;
}

const Part *hardware_find_part(const Hardware *hardware, const char *name)
{
    for (size_t i = 0; i < hardware->part_count; i++) {
        if (text_equal_nocase(hardware->parts[i].name, name)) {
            return &hardware->parts[i];
        }
    }
    return NULL;
}

Moment moment_observed(const Board *board, uint16_t address, uint8_t data, BusAccess access)
{
    const Hardware *hardware = board_hardware(board);
    const uint64_t points = bus_points(address, data, access) |
                            (uint64_t)!board->in_reset << POINT_RESET |
                            (hardware->own_points ? hardware->own_points(board, address) : 0);
    return (Moment){board->cpu.cycle,
                    address,
                    data,
                    access,
                    board->leds.digit,
                    board->leds.segments,
                    points,
                    board->sim->signals.levels};
}

Moment moment_next(const Board *board)
{
    const uint16_t address = board->cpu.jammed ? UINT16_MAX : board->cpu.pc;
    return moment_observed(board, address, board_peek(board, address),
                           board->cpu.jammed || board->in_reset ? ACCESS_READ : ACCESS_FETCH);
}

void moment_instruction(const Board *board, const Moment *fetch, const Moment *following,
                        char *text, size_t size)
{
    /* An interrupt fetches an opcode too, but does not go on to the byte after it. */
    if (following ? following->address == fetch->address
                  : fetch->at == board->cpu.cycle && mos6502_interrupt_is_next(&board->cpu)) {
        text_copy(text, size, "interrupt");
        return;
    }
    const uint8_t bytes[] = {fetch->data, board_peek(board, (uint16_t)(fetch->address + 1)),
                             board_peek(board, (uint16_t)(fetch->address + 2))};
    mos65xx_disassemble(board->processor, bytes, fetch->address, NULL, text, size);
}

void hardware_report_chip(const ChipView *chip, Buffer *text)
{
    buffer_printf(text, "A data=%02X dir=%02X pins=%02X\nB data=%02X dir=%02X pins=%02X\n",
                  chip->a.data, chip->a.direction, chip->a.pins, chip->b.data, chip->b.direction,
                  chip->b.pins);
    buffer_printf(text, "timer=%0*X divider=%u\nflag=%d interrupt=%s\n", chip->count_digits,
                  chip->count, chip->divider, chip->flag, chip->interrupt_enabled ? "on" : "off");
}

void hardware_report(const Board *board, const Part *part, const Moment *moment, Buffer *text)
{
    const Hardware *hardware = board_hardware(board);
    if (part != hardware->parts) {
        if (hardware->report) {
            hardware->report(board, part, moment, text);
        }
        return;
    }
    const Mos6502 *cpu = &board->cpu;
    char flags[] = "NV-BDIZC";
    for (size_t bit = 0; bit < 8; bit++) {
        flags[bit] = (char)(cpu->p << bit & 0x80 ? flags[bit] : '-');
    }
    buffer_printf(text, "PC=%04X  S=%02X\nA=%02X  X=%02X  Y=%02X\nP=%02X  %s\n", cpu->pc, cpu->s,
                  cpu->a, cpu->x, cpu->y, cpu->p, flags);
}

Net net_named(const Board *board, const char *name)
{
    /* Nothing on the bench pulls RDY or RO low. */
    static const char *const highs[] = {"+5V", "RDY", "RO", NULL};
    static const char *const clocks[] = {"PHI0", "PHI1", "PHI2", "/PHI2", NULL};
    const int point = text_find_nocase(board_hardware(board)->point_names, name);
    if (point >= 0) {
        return (Net){NET_POINT, (uint8_t)point};
    }
    for (size_t signal = 0; signal < BOARD_SIGNAL_COUNT; signal++) {
        if (text_equal_nocase(board->sim->signals.names[signal], name)) {
            return (Net){NET_SIGNAL, (uint8_t)signal};
        }
    }
    return (Net){text_equal_nocase(name, "GND")        ? NET_LOW
                 : text_find_nocase(highs, name) >= 0  ? NET_HIGH
                 : text_find_nocase(clocks, name) >= 0 ? NET_CLOCK
                                                       : NET_UNKNOWN,
                 0};
}

Level net_level(Net net, const Moment *moment)
{
    switch (net.kind) {
    case NET_LOW:
        return LEVEL_LOW;
    case NET_HIGH:
        return LEVEL_HIGH;
    case NET_CLOCK:
        return LEVEL_CHANGING;
    case NET_POINT:
        return moment->points >> net.index & 1 ? LEVEL_HIGH : LEVEL_LOW;
    case NET_SIGNAL:
        return moment->signals >> net.index & 1 ? LEVEL_HIGH : LEVEL_LOW;
    default:
        return LEVEL_UNKNOWN;
    }
}
