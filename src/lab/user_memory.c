#include "lab/user_memory.h"

#include <string.h>

#include "board/memory.h"
#include "board/monitor.h"

enum { STACK_IN_USE = 0x01E0, LARGEST_GAP_BYTES = 0x400, MOST_HOLES_NAMED = 4 };

void user_memory_add_scratch(UserMemory *memory, uint16_t address, size_t size)
{
    memset(&memory->scratch[address], true, MIN(size, sizeof memory->scratch - address));
}

void user_memory_reset(UserMemory *memory, const Board *board)
{
    memory->clearings++;
    memset(memory->scratch, false, sizeof memory->scratch);
    const MonitorOps *monitor = board->ops->monitor;
    for (size_t i = 0; i < COUNT_OF(monitor->cells); i++) {
        const AddressRange cells = monitor->cells[i];
        user_memory_add_scratch(memory, cells.first, cells.last + 1U - cells.first);
    }
    user_memory_add_scratch(memory, STACK_IN_USE, 0x0200 - STACK_IN_USE);
    user_memory_accept(memory, board);
}

void user_memory_accept(UserMemory *memory, const Board *board)
{
    memcpy(memory->accepted, board->ram, sizeof memory->accepted);
    memset(memory->loaded, false, sizeof memory->loaded);
    memset(memory->missing, false, sizeof memory->missing);
    memory->edited = false;
    memory->files.count = 0;
}

void user_memory_note_loaded(UserMemory *memory, uint16_t cell, uint8_t byte)
{
    memory->accepted[cell] = byte;
    memory->loaded[cell] = true;
    memory->missing[cell] = false;
    memory->loads++;
}

static bool is_hole(const UserMemory *memory, const Board *board, uint32_t address)
{
    const Cell cell = board_decode(board, (uint16_t)address);
    return cell.region == REGION_RAM && memory->missing[cell.address] &&
           !user_memory_holds_work(memory, board, cell.address);
}

bool user_memory_list_holes(const UserMemory *memory, const Board *board, ImageBlock range,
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

OpenCell user_memory_open_cell(const Board *board)
{
    const uint8_t *cell = &board->ram[board->ops->monitor->open_address];
    const uint16_t address = (uint16_t)(cell[0] | cell[1] << 8);
    return (OpenCell){address, board_peek(board, address)};
}

static bool is_users_byte(const Board *board, uint8_t old_byte, uint8_t byte)
{
    const MonitorOps *monitor = board->ops->monitor;
    return monitor->is_users_byte ? monitor->is_users_byte(board, old_byte, byte)
                                  : monitor->is_running(board);
}

void user_memory_note_keyed(UserMemory *memory, const Board *board, bool is_partner,
                            OpenCell before)
{
    const uint8_t byte = board_peek(board, before.address);
    if (byte == before.byte || !is_users_byte(board, before.byte, byte)) {
        return;
    }
    const Cell cell = board_decode(board, before.address);
    if (cell.region != REGION_RAM || monitor_owns(board, cell.address)) {
        return;
    }
    memory->edited = memory->edited || is_partner || memory->scratch[cell.address];
    if (!is_partner) {
        memory->scratch[cell.address] = false;
    }
}

bool user_memory_holds_work(const UserMemory *memory, const Board *board, uint16_t cell)
{
    return board->ram[cell] != memory->accepted[cell] && !memory->scratch[cell];
}

bool user_memory_is_unsaved(const UserMemory *memory, const Board *board)
{
    for (size_t address = 0; address < sizeof board->ram; address++) {
        if (user_memory_holds_work(memory, board, (uint16_t)address)) {
            return true;
        }
    }
    return memory->edited;
}

bool user_memory_changed(const UserMemory *memory, const Board *board)
{
    return memchr(memory->loaded, true, sizeof memory->loaded) ||
           user_memory_is_unsaved(memory, board);
}

/* Bytes saved from a hole, the chips' registers or the monitor's cells would not load again. */
static bool is_barrier(const UserMemory *memory, const Board *board, uint16_t address)
{
    return board_decode(board, address).region != REGION_RAM ||
           (address == board->ops->monitor->cells[0].first && !memory->loaded[address]);
}

/* How many cells in a row, `stride` apart and up to `most`, go on from this one with bytes that
 * rise by `rise` a page. */
static int count_echoes(const UserMemory *memory, const Board *board, int cell, int stride,
                        int rise, int most)
{
    int count = 0;
    for (int at = cell + stride; count < most && at >= 0 && at < IMAGE_SIZE; at += stride) {
        const uint8_t expected = (uint8_t)(board->ram[cell] + (at - cell) / 0x100 * rise);
        if (board->ram[at] != expected || !user_memory_holds_work(memory, board, (uint16_t)at)) {
            break;
        }
        count++;
    }
    return count;
}

/* A program that finds the size of the RAM leaves one byte, or a part of the address, at the same
 * place in page after page, or in one K after another. Nobody wants that saved. */
static bool is_test_pattern(const UserMemory *memory, const Board *board, uint16_t cell)
{
    enum { ECHOES = 7 };
    for (int stride = 0x100; stride <= 0x400; stride *= 4) {
        for (int rise = 0; rise <= 1; rise++) {
            if (count_echoes(memory, board, cell, stride, rise, ECHOES) +
                    count_echoes(memory, board, cell, -stride, rise, ECHOES) >=
                ECHOES) {
                return true;
            }
        }
    }
    return false;
}

bool user_memory_next_stretch(const UserMemory *memory, const Board *board, ImageBlock *stretch)
{
    uint32_t at = stretch->address + stretch->size;
    for (stretch->size = 0; at < IMAGE_SIZE; at++) {
        if (stretch->size > 0 && (at >= stretch->address + stretch->size + LARGEST_GAP_BYTES ||
                                  is_barrier(memory, board, (uint16_t)at))) {
            break;
        }
        if (memory->loaded[at] || (user_memory_holds_work(memory, board, (uint16_t)at) &&
                                   !is_test_pattern(memory, board, (uint16_t)at))) {
            stretch->address = stretch->size > 0 ? stretch->address : at;
            stretch->size = at + 1 - stretch->address;
        }
    }
    return stretch->size > 0;
}

ImageBlock user_memory_main_stretch(const UserMemory *memory, const Board *board)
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
    loaded_files_state(&memory->files, state);
    state_leave(state);
}
