#include "lab/user_memory.h"

#include <string.h>

#include "lab/monitor_cells.h"

enum { STACK_IN_USE = 0x01E0 };

void user_memory_add_scratch(UserMemory *memory, uint16_t address, size_t size)
{
    memset(&memory->scratch[address], true, MIN(size, sizeof memory->scratch - address));
}

void user_memory_reset(UserMemory *memory, const KimBoard *board)
{
    memory->clearings++;
    memset(memory->scratch, false, sizeof memory->scratch);
    user_memory_add_scratch(memory, CELL_SAVED_PC, 0x0100 - CELL_SAVED_PC);
    user_memory_add_scratch(memory, STACK_IN_USE, 0x0200 - STACK_IN_USE);
    user_memory_add_scratch(memory, CELL_TAPE_CHECKSUM, KIM_ROM_START - CELL_TAPE_CHECKSUM);
    user_memory_accept(memory, board);
}

void user_memory_accept(UserMemory *memory, const KimBoard *board)
{
    memcpy(memory->accepted, board->ram, sizeof memory->accepted);
    memory->edited = false;
}

bool user_memory_holds_work(const UserMemory *memory, const KimBoard *board, uint16_t cell)
{
    return board->ram[cell] != memory->accepted[cell] && !memory->scratch[cell];
}

bool user_memory_changed(const UserMemory *memory, const KimBoard *board)
{
    for (size_t address = 0; address < sizeof board->ram; address++) {
        if (user_memory_holds_work(memory, board, (uint16_t)address)) {
            return true;
        }
    }
    return memory->edited;
}

void user_memory_state(UserMemory *memory, State *state)
{
    memory->clearings += state->loading;
    state_enter(state, "user_memory");
    state_array(state, "accepted", memory->accepted, COUNT_OF(memory->accepted));
    state_array(state, "scratch", memory->scratch, COUNT_OF(memory->scratch));
    state_value(state, "edited", &memory->edited);
    state_leave(state);
}
