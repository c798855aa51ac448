/* Memory, and starting a program in it. */
#include "board/memory.h"

#include "board/monitor.h"
#include "debugger/debugger.h"
#include "script/call.h"

enum { BYTES_PER_LINE = 16, MEMORY_SIZE = 0x10000 };

static bool check_poke(const Call *call, const Board *board, size_t address)
{
    if (address >= MEMORY_SIZE) {
        return CALL_FAIL(call, "the bytes run past FFFF");
    }
    const Region region = board_is_card_rom(board, (uint16_t)address)
                              ? REGION_ROM
                              : board_decode(board, (uint16_t)address).region;
    if (region == REGION_ROM || region == REGION_EMPTY) {
        lab_notify(call->lab, NOTICE_WARNING, "poke: %04zX is %s, so writing there does nothing",
                   address, region == REGION_ROM ? "in the ROM" : "empty space");
    }
    return true;
}

static bool run_poke(Call *call)
{
    Board *board = lab_board(call->lab);
    uint16_t address = 0;
    uint8_t byte = 0;
    bool ok = call_address(call, 0, &address);
    for (size_t i = 1; ok && i < call->count; i++) {
        ok = call_byte(call, i, &byte);
    }
    if (!ok || !check_poke(call, board, address + call->count - 2)) {
        return false;
    }
    for (size_t i = 1; i < call->count && call_byte(call, i, &byte); i++) {
        board_poke(board, address++, byte);
    }
    call_edited_memory(call);
    return true;
}

static bool run_peek(Call *call)
{
    uint16_t address = 0;
    uint64_t count = 1;
    if (!call_address(call, 0, &address) ||
        (call->count > 1 && !call_count(call, 1, 1, MEMORY_SIZE, &count))) {
        return false;
    }
    Buffer lines = {0};
    for (size_t i = 0; i < count; i++, address++) {
        if (i % BYTES_PER_LINE == 0) {
            buffer_printf(&lines, "%s%04X:", i ? "\n" : "", address);
        }
        buffer_printf(&lines, " %02X", board_peek(lab_board(call->lab), address));
    }
    call_print(call, "%s\n", buffer_text(&lines));
    buffer_free(&lines);
    return true;
}

static bool run_go(Call *call)
{
    uint16_t address = 0;
    if (!call_address(call, 0, &address)) {
        return false;
    }
    monitor_go(lab_board(call->lab), address);
    debugger_note_jump(call->lab);
    return true;
}

static const Command commands[] = {
    {"poke", "ADDR BYTE...", 2, ANY_NUMBER, COMMAND_INSTANT, run_poke, .help = "Write memory"},
    {"peek", "ADDR [COUNT]", 1, 2, COMMAND_LOOKS, run_peek,
     .help = "Print memory, 16 bytes a line; never disturbs a chip"},
    {"go", "ADDR", 1, 1, COMMAND_INSTANT, run_go,
     .help = "Start there with the monitor's saved registers, as GO does"},
};

const CommandGroup memory_commands = {SECTION_MEMORY, commands, COUNT_OF(commands)};
