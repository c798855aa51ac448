/* What is fitted to the main board. */
#include "script/call.h"

static bool run_cpu(Call *call)
{
    Board *board = call->lab->board;
    unsigned choice = 0;
    if (call->count == 0) {
        call_print(call, "%s\n", board_processor_names[board->processor]);
    } else if (!call_choice(call, 0, board_processor_names, &choice)) {
        return false;
    } else if (choice != board->processor) {
        lab_set_processor(call->lab, (Mos65xxProcessor)choice);
        board_watch_afresh(board);
        board_reset(board);
    }
    return true;
}

static const Command commands[] = {
    {"cpu", "[6502|65c02]", 0, 1, COMMAND_INSTANT, run_cpu,
     .help = "Fit that processor and reset, keeping the memory; or print which is fitted"},
};

const CommandGroup fitting_commands = {SECTION_PROGRAMS, commands, COUNT_OF(commands)};
