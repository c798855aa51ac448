#include "lab/user_memory.h"

#include <string.h>

#include "kim/memory.h"
#include "lab/monitor_cells.h"

enum { STACK_IN_USE = 0x01E0, LARGEST_GAP_BYTES = 0x400 };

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
    memset(memory->loaded, false, sizeof memory->loaded);
    memory->edited = false;
}

void user_memory_note_loaded(UserMemory *memory, uint16_t cell, uint8_t byte)
{
    memory->accepted[cell] = byte;
    memory->loaded[cell] = true;
    memory->loads++;
}

bool user_memory_holds_work(const UserMemory *memory, const KimBoard *board, uint16_t cell)
{
    return board->ram[cell] != memory->accepted[cell] && !memory->scratch[cell];
}

bool user_memory_is_unsaved(const UserMemory *memory, const KimBoard *board)
{
    for (size_t address = 0; address < sizeof board->ram; address++) {
        if (user_memory_holds_work(memory, board, (uint16_t)address)) {
            return true;
        }
    }
    return memory->edited;
}

bool user_memory_changed(const UserMemory *memory, const KimBoard *board)
{
    return memchr(memory->loaded, true, sizeof memory->loaded) ||
           user_memory_is_unsaved(memory, board);
}

/* Bytes saved from a hole, the chips' registers or the monitor's cells would not load again. */
static bool is_barrier(const UserMemory *memory, const KimBoard *board, uint16_t address)
{
    return kim_decode(board, address).region != KIM_RAM ||
           (address == CELL_SAVED_PC && !memory->loaded[address]);
}

bool user_memory_next_stretch(const UserMemory *memory, const KimBoard *board, ImageBlock *stretch)
{
    uint32_t at = stretch->address + stretch->size;
    for (stretch->size = 0; at < IMAGE_SIZE; at++) {
        if (stretch->size > 0 && (at >= stretch->address + stretch->size + LARGEST_GAP_BYTES ||
                                  is_barrier(memory, board, (uint16_t)at))) {
            break;
        }
        if (memory->loaded[at] || user_memory_holds_work(memory, board, (uint16_t)at)) {
            stretch->address = stretch->size > 0 ? stretch->address : at;
            stretch->size = at + 1 - stretch->address;
        }
    }
    return stretch->size > 0;
}

ImageBlock user_memory_main_stretch(const UserMemory *memory, const KimBoard *board)
{
    ImageBlock longest = {0};
    for (ImageBlock stretch = {0}; user_memory_next_stretch(memory, board, &stretch);) {
        longest = stretch.size > longest.size ? stretch : longest;
    }
    return longest;
}

void user_memory_state(UserMemory *memory, State *state)
{
    memory->clearings += state->loading;
    state_enter(state, "user_memory");
    state_array(state, "accepted", memory->accepted, COUNT_OF(memory->accepted));
    state_array(state, "scratch", memory->scratch, COUNT_OF(memory->scratch));
    state_array(state, "loaded", memory->loaded, COUNT_OF(memory->loaded));
    state_value(state, "edited", &memory->edited);
    state_leave(state);
}
