#include "boards/kim/monitor.h"

#include <string.h>

#include "boards/kim/memory.h"
#include "boards/kim/monitor_cells.h"

enum { SYSTEM_A_DIRECTION = 0x1741, SYSTEM_B_DATA = 0x1742, SYSTEM_B_DIRECTION = 0x1743 };
enum { STACK_PAGE = 0x0100, MONITOR_STACK_BYTES = 8 };

/* The build makes it from programs/monitor/. */
extern const uint8_t monitor_rom[];

void monitor_copy_rom(uint8_t rom[KIM_ROM_SIZE])
{
    memcpy(rom, monitor_rom, KIM_ROM_SIZE);
}

void monitor_go(KimBoard *board, uint16_t address)
{
    kim_poke(board, SYSTEM_A_DIRECTION, 0x00);
    kim_poke(board, SYSTEM_B_DATA, 0x07);
    kim_poke(board, SYSTEM_B_DIRECTION, 0x3F);
    kim_poke_word(board, CELL_OPEN_ADDRESS, address);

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

void monitor_enter(KimBoard *board, uint16_t address, uint8_t stack_pointer)
{
    kim_watch_afresh(board);
    monitor_go(board, ENTRY_START);
    kim_poke_word(board, CELL_OPEN_ADDRESS, address);
    kim_poke(board, CELL_KEYPAD_MODE, 0x01);
    board->cpu.s = stack_pointer;
    board->cpu.p = MOS6502_FLAG_ONE | MOS6502_FLAG_I;
}

bool monitor_is_ours(const KimBoard *board)
{
    return memcmp(board->rom, monitor_rom, KIM_ROM_SIZE) == 0;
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

bool monitor_was_called_from(const KimBoard *board, uint16_t first, uint16_t last)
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

bool monitor_is_running(const KimBoard *board)
{
    unsigned used_bytes = (uint8_t)(kim_peek(board, CELL_SAVED_S) - board->cpu.s);
    bool inside = is_rom(board, board->cpu.pc) && used_bytes <= MONITOR_STACK_BYTES;
    for (unsigned depth = 0; inside && depth < used_bytes; depth += 2) {
        inside = is_rom(board, return_address(board, board->cpu.s + depth));
    }
    return inside;
}

void monitor_boot(KimBoard *board, bool bare, Cycle until)
{
    if (!bare) {
        kim_poke_word(board, CELL_NMI_HANDLER, ENTRY_SAVE);
        kim_poke_word(board, CELL_IRQ_HANDLER, ENTRY_SAVE);
    }
    kim_run(board, until);
}
