#include "lab/user_memory.h"

#include <string.h>

#include "boards/kim/memory.h"
#include "boards/kim/monitor_cells.h"

enum { STACK_IN_USE = 0x01E0, LARGEST_GAP_BYTES = 0x400, MOST_HOLES_NAMED = 4 };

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
    memset(memory->missing, false, sizeof memory->missing);
    memory->edited = false;
}

void user_memory_note_loaded(UserMemory *memory, uint16_t cell, uint8_t byte)
{
    memory->accepted[cell] = byte;
    memory->loaded[cell] = true;
    memory->missing[cell] = false;
    memory->loads++;
}

static bool is_hole(const UserMemory *memory, const KimBoard *board, uint32_t address)
{
    const KimCell cell = kim_decode(board, (uint16_t)address);
    return cell.region == KIM_RAM && memory->missing[cell.address] &&
           !user_memory_holds_work(memory, board, cell.address);
}

bool user_memory_list_holes(const UserMemory *memory, const KimBoard *board, ImageBlock range,
                            Buffer *text)
{
    buffer_truncate(text, 0);
    const uint32_t end = range.address + range.size;
    size_t count = 0;
    for (uint32_t at = range.address; at < end; at++) {
        const uint32_t first = at;
        while (at < end && is_hole(memory, board, at)) {
            at++;
        }
        if (at > first && ++count <= MOST_HOLES_NAMED) {
            buffer_printf(text, "%s%04X-%04X", count > 1 ? ", " : "", first, at - 1);
        }
    }
    if (count > MOST_HOLES_NAMED) {
        buffer_printf(text, " and %zu more", count - MOST_HOLES_NAMED);
    }
    return count > 0;
}

uint32_t user_memory_generation(const UserMemory *memory)
{
    return memory->clearings + memory->loads;
}

OpenCell user_memory_open_cell(const KimBoard *board)
{
    const uint16_t address =
        (uint16_t)(board->ram[CELL_OPEN_ADDRESS] | board->ram[CELL_OPEN_ADDRESS + 1] << 8);
    return (OpenCell){address, kim_peek(board, address)};
}

static bool is_monitors_cell(uint16_t cell)
{
    return (cell >= CELL_SAVED_PC && cell < 0x0100) ||
           (cell >= CELL_TAPE_CHECKSUM && cell < KIM_ROM_START);
}

/* The keypad shifts the digit that is down into the cell. The teletype stores what was typed. */
static bool is_users_byte(const KimBoard *board, uint8_t old_byte, uint8_t byte)
{
    if (board->tty_jumper) {
        return byte == board->ram[CELL_TYPED_BYTE] &&
               kim_decode(board, board->cpu.pc).region == KIM_ROM;
    }
    return byte >> 4 == (old_byte & 0x0F) && (board->keys_down >> (byte & 0x0F) & 1);
}

void user_memory_note_keyed(UserMemory *memory, const KimBoard *board, bool is_partner,
                            OpenCell before)
{
    const uint8_t byte = kim_peek(board, before.address);
    if (byte == before.byte || !is_users_byte(board, before.byte, byte)) {
        return;
    }
    const KimCell cell = kim_decode(board, before.address);
    if (cell.region != KIM_RAM || is_monitors_cell(cell.address)) {
        return;
    }
    memory->edited = memory->edited || is_partner || memory->scratch[cell.address];
    if (!is_partner) {
        memory->scratch[cell.address] = false;
    }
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
    state_array(state, "missing", memory->missing, COUNT_OF(memory->missing));
    state_value(state, "edited", &memory->edited);
    state_leave(state);
}
