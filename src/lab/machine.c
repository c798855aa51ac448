#include "lab/machine.h"

#include <string.h>

#include "kim/memory.h"
#include "lab/library.h"
#include "lab/monitor_cells.h"

enum { SYSTEM_A_DIRECTION = 0x1741, SYSTEM_B_DATA = 0x1742, SYSTEM_B_DIRECTION = 0x1743 };
enum { STACK_PAGE = 0x0100, MONITOR_STACK_BYTES = 8 };

void machine_poke_word(KimBoard *board, uint16_t address, uint16_t value)
{
    kim_poke(board, address, (uint8_t)value);
    kim_poke(board, (uint16_t)(address + 1), (uint8_t)(value >> 8));
}

void machine_go(KimBoard *board, uint16_t address)
{
    kim_poke(board, SYSTEM_A_DIRECTION, 0x00);
    kim_poke(board, SYSTEM_B_DATA, 0x07);
    kim_poke(board, SYSTEM_B_DIRECTION, 0x3F);
    machine_poke_word(board, CELL_OPEN_ADDRESS, address);

    Mos6502 *cpu = &board->cpu;
    cpu->a = kim_peek(board, CELL_SAVED_A);
    cpu->x = kim_peek(board, CELL_SAVED_X);
    cpu->y = kim_peek(board, CELL_SAVED_Y);
    cpu->s = kim_peek(board, CELL_SAVED_S);
    cpu->p = (kim_peek(board, CELL_SAVED_P) | MOS6502_FLAG_ONE) & (uint8_t)~MOS6502_FLAG_B;
    mos6502_jump(cpu, address);
    board->activity.unset_vector = 0;
    board->activity.redirected_at = cpu->cycle;
}

void machine_enter_monitor(KimBoard *board, uint16_t address, uint8_t stack_pointer)
{
    kim_watch_afresh(board);
    machine_go(board, ENTRY_START);
    machine_poke_word(board, CELL_OPEN_ADDRESS, address);
    kim_poke(board, CELL_KEYPAD_MODE, 0x01);
    board->cpu.s = stack_pointer;
    board->cpu.p = MOS6502_FLAG_ONE | MOS6502_FLAG_I;
}

bool machine_has_our_monitor(const KimBoard *board)
{
    uint8_t ours[KIM_ROM_SIZE];
    library_monitor_rom(ours);
    return memcmp(board->rom, ours, sizeof ours) == 0;
}

static bool is_rom(const KimBoard *board, uint16_t address)
{
    return kim_decode(board, address).region == KIM_ROM;
}

/* The monitor's serial routines keep nothing on the stack but return addresses. */
static uint16_t return_address(const KimBoard *board, unsigned stack_pointer)
{
    return (uint16_t)(board->ram[STACK_PAGE + (uint8_t)(stack_pointer + 1)] |
                      board->ram[STACK_PAGE + (uint8_t)(stack_pointer + 2)] << 8);
}

bool machine_was_called_from(const KimBoard *board, uint16_t first, uint16_t last)
{
    uint16_t place = board->cpu.pc;
    for (unsigned depth = 0; depth < MONITOR_STACK_BYTES && is_rom(board, place); depth += 2) {
        place = return_address(board, board->cpu.s + depth);
        if (place >= first && place <= last) {
            return true;
        }
    }
    return false;
}

bool machine_is_in_monitor(const KimBoard *board)
{
    unsigned used_bytes = (uint8_t)(kim_peek(board, CELL_SAVED_S) - board->cpu.s);
    bool inside = is_rom(board, board->cpu.pc) && used_bytes <= MONITOR_STACK_BYTES;
    for (unsigned depth = 0; inside && depth < used_bytes; depth += 2) {
        inside = is_rom(board, return_address(board, board->cpu.s + depth));
    }
    return inside;
}

bool machine_has_ram(const KimBoard *board, size_t address)
{
    KimCell cell = kim_decode(board, (uint16_t)address);
    bool second_range = board->ram_layout == KIM_RAM_DUAL && address >> 12 == 2;
    return cell.region == KIM_RAM && (cell.address == address || second_range);
}

bool machine_require_ram(const KimBoard *board, uint16_t address, size_t size, Error *error)
{
    size_t end = MIN(address + size, 0x10000);
    size_t first = address;
    while (first < end && machine_has_ram(board, first)) {
        first++;
    }
    size_t last = first;
    while (last + 1 < end && !machine_has_ram(board, last + 1)) {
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
