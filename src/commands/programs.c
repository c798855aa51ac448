/* The library, and starting afresh. */
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "board/memory.h"
#include "board/monitor.h"
#include "commands/library_lines.h"
#include "commands/stand_in.h"
#include "editor/workspace.h"
#include "files/load.h"
#include "instruments/teletype/commands/typing.h"
#include "lab/fitted.h"
#include "lab/library.h"
#include "script/call.h"
#include "script/execute.h"
#include "session/session.h"

static bool require_ram_for(const Call *call, const LibraryBinary *binary, const Board *board)
{
    for (size_t i = 0; i < binary->block_count; i++) {
        const LibraryBlock *block = &binary->blocks[i];
        if (block->bytes && !board_require_ram(board, block->address, block->size, call->error)) {
            error_prefix(call->error, "%s", binary->name);
            return false;
        }
    }
    return true;
}

/* Any other card in its way will be detached. */
static bool has_ram_for(const Call *call, const LibraryBinary *binary)
{
    BoardCopy *copy = fitted_copy_with_only_ram(call->lab);
    const bool ok = require_ram_for(call, binary, &copy->room.board);
    free(copy);
    return ok;
}

/* The library is written for the first kind of board. */
static bool clear_for_library(const Call *call, const LibraryProgram *program,
                              const LibraryBinary *binary)
{
    Lab *lab = call->lab;
    const BoardOps *ops = lab->catalog->boards[0];
    const BoardOps *present = lab->board->ops;
    if ((present == ops && binary && !has_ram_for(call, binary)) ||
        !call_may_discard_memory(call)) {
        return false;
    }
    if (present == ops) {
        session_power_on(lab, lab->board->ram_layout);
    } else {
        session_change_board(lab, ops, ops->usual_ram_layout, NULL);
        lab_notify(lab, NOTICE_INFO,
                   "%s is a program for the %s, which has taken the place of the %s", program->name,
                   ops->title, present->title);
    }
    return true;
}

static bool run_program(Call *call)
{
    Lab *lab = call->lab;
    const LibraryProgram *program = library_find_program(call_text(call, 0));
    if (!program) {
        return CALL_FAIL(call, "the library has no '%.40s'; 'kimlab list' shows what it has",
                         call_text(call, 0));
    }
    const LibraryBinary *binary = library_find_binary(program->name);
    if (!clear_for_library(call, program, binary)) {
        return false;
    }
    lab->paused = false;
    if (lab->workspace) {
        lab->workspace->launched[0] = '\0';
    }
    text_copy(lab->program, sizeof lab->program, program->name);
    text_copy(lab->guide.title, sizeof lab->guide.title, program->title);

    char script[64];
    text_format(script, sizeof script, "%s.lab", program->name);
    const Settings teletype_settings = lab_teletype(lab)->device.settings;
    fitted_begin_program(lab, binary);
    bool ok = lab_execute_library(lab, program->name, script, call->error);
    fitted_end_program(lab);
    teletype_lend_settings(lab_teletype(lab), &teletype_settings);
    user_memory_accept(&lab->user_memory, lab->board);
    return ok;
}

static void note_scratch(Lab *lab, const LibraryBinary *binary)
{
    for (size_t i = 0; lab_board(lab) == lab->board && i < binary->block_count; i++) {
        const LibraryBlock *block = &binary->blocks[i];
        if (!block->user_data) {
            user_memory_add_scratch(&lab->user_memory, block->address, block->size);
        }
    }
}

static bool run_install(Call *call)
{
    Lab *lab = call->lab;
    Board *board = lab_board(lab);
    const LibraryBinary *binary = library_find_binary(call_text(call, 0));
    if (!binary) {
        return CALL_FAIL(call, "the library has no binary '%.40s'", call_text(call, 0));
    }
    StandIn *stand_in = lab->stand_in;
    if (stand_in && strcmp(stand_in->binary, binary->name) == 0) {
        stand_in->is_installed = true;
        note_scratch(lab, binary);
        return load_place_assembly(call, stand_in->path, stand_in->assembly, false);
    }
    if (!require_ram_for(call, binary, board) ||
        !symbols_add_labels(lab_symbols(lab), binary->labels, binary->name, call->error)) {
        return false;
    }
    for (size_t i = 0; i < binary->block_count; i++) {
        const LibraryBlock *block = &binary->blocks[i];
        for (size_t at = 0; block->bytes && at < block->size; at++) {
            board_poke(board, (uint16_t)(block->address + at), block->bytes[at]);
        }
    }
    if (board->ops != lab->catalog->boards[0] && !call->source->library_folder[0] &&
        !strstr(binary->name, board->ops->name)) {
        lab_notify(lab, NOTICE_WARNING, "%s is a program for the %s, and may not run on the %s",
                   binary->name, lab->catalog->boards[0]->title, board->ops->title);
    }
    note_scratch(lab, binary);
    library_lines_adopt(lab, binary);
    return true;
}

static bool run_power(Call *call)
{
    unsigned ram = call->lab->board->ram_layout;
    if ((call->count > 0 && !call_choice(call, 0, call->lab->board->ops->ram_layouts, &ram)) ||
        !call_may_discard_memory(call)) {
        return false;
    }
    session_power_on(call->lab, ram);
    return true;
}

static bool run_board(Call *call)
{
    Lab *lab = call->lab;
    const BoardOps *ops = lab->board->ops;
    if (call->count == 0) {
        call_print(call, "%s\n", ops->name);
        return true;
    }
    if (!board_find_kind(lab->catalog->boards, call_text(call, 0), &ops, call->error)) {
        call_blame(call);
        return false;
    }
    unsigned ram = ops->usual_ram_layout;
    if ((call->count > 1 && !call_choice(call, 1, ops->ram_layouts, &ram)) ||
        !call_may_discard_memory(call)) {
        return false;
    }
    session_change_board(lab, ops, ram, NULL);
    return true;
}

static bool run_rom(Call *call)
{
    Board *board = lab_board(call->lab);
    const char *files = call_is(call, 0, "builtin") ? NULL : call_text(call, 0);
    if (call->count > 1 && !(files && call_is(call, 1, "keep"))) {
        return CALL_USAGE(call);
    }
    BoardRom *rom = board_read_rom(board->ops, NULL, "", call->error);
    if (call->count > 1) {
        *rom = board->rom;
    }
    if (files && !board->ops->read_rom(files, call->source->script, rom, call->error)) {
        free(rom);
        return false;
    }
    board->rom = *rom;
    free(rom);
    board->ops->map(board);
    board_reset(board);
    return true;
}

static const Command commands[] = {
    {"program", "NAME", 1, 1, COMMAND_BLOCKS, run_program,
     .help = "Clear the bench, then wire, load and start a program of the library"},
    {"install", "NAME", 1, 1, COMMAND_BLOCKS, run_install,
     .help = "Only put a library program's bytes in memory, with its symbols"},
    {"power", "[1k|5k|full|dual]", 0, 1, COMMAND_BLOCKS, run_power,
     .help = "Switch off and on: clear the bench and the RAM, and perhaps change its layout"},
    {"board", "[kim|sym|aim] [RAM]", 0, 2, COMMAND_BLOCKS, run_board,
     .help = "Clear the bench, and put another main board on it; alone, print its name"},
    {"rom", "FILE[,FILE]|builtin [keep]", 1, 2, COMMAND_BLOCKS, run_rom,
     .help = "Change the ROM, and reset the CPU; the RAM is kept, and with keep any other ROMs"},
};

const CommandGroup program_commands = {SECTION_PROGRAMS, commands, COUNT_OF(commands)};
