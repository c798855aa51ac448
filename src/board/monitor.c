#include "board/monitor.h"

#include <string.h>

#include "board/board.h"

bool monitor_is_ours(const Board *board)
{
    const MonitorOps *monitor = board->ops->monitor;
    return !memcmp(&board->rom.bytes[monitor->rom_range.first], monitor->rom,
                   monitor_rom_size(monitor));
}

void monitor_boot(Board *board, bool bare, Cycle until)
{
    const MonitorOps *monitor = board->ops->monitor;
    if (!bare) {
        monitor->preset_vector(board, monitor->nmi_vector);
        monitor->preset_vector(board, monitor->irq_vector);
    }
    board_run(board, until);
}

static void note_redirection(Board *board)
{
    board->activity.unset_vector = 0;
    board->activity.redirected_at = board->cpu.cycle;
}

void monitor_go(Board *board, uint16_t address)
{
    board->ops->monitor->prepare_go(board, address);
    board->cpu.p = (board->cpu.p | MOS6502_FLAG_ONE) & (uint8_t)~MOS6502_FLAG_B;
    mos6502_jump(&board->cpu, address);
    note_redirection(board);
}

void monitor_enter(Board *board, uint16_t address, uint8_t stack_pointer)
{
    board_watch_afresh(board);
    board->ops->monitor->enter(board, address, stack_pointer);
    note_redirection(board);
}

bool monitor_owns(const Board *board, uint32_t address)
{
    const AddressRange *cells = board->ops->monitor->cells;
    return range_holds(cells[0], address) || range_holds(cells[1], address);
}
