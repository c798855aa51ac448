/* Moving through the program, forwards and backwards. */
#include <inttypes.h>

#include "base/parse.h"
#include "boards/kim/status.h"
#include "commands/debugger/arguments.h"
#include "debugger/debugger.h"
#include "debugger/opcodes.h"
#include "debugger/rewind.h"
#include "history/history.h"
#include "script/call.h"
#include "script/wait.h"

#define MOST_STEPS ((uint64_t)1000000000000)
#define LIMIT_CYCLES (60 * CYCLES_PER_SECOND)

/* Most calls return within this. One that does not may be waiting for the user. */
#define BRIEF_CYCLES (20 * CYCLES_PER_MS)

/* A stop ends the wait as a failure, which the command's caller knows for success. */
static bool wait_for_stop(const Call *call, Cycle limit)
{
    if (!lab_wait(call->lab, limit, call->error)) {
        return false;
    }
    return CALL_FAIL(call, "nothing stopped the program within %gs. %s",
                     (double)limit / CYCLES_PER_SECOND, status_of(&call->lab->kim).text);
}

static bool pursue(const Call *call, Goal goal)
{
    Lab *lab = call->lab;
    lab->debugger->goal = goal;
    lab->paused = goal.kind == GOAL_STEPS;
    bool ok = false;
    if (goal.kind == GOAL_STEPS) {
        ok = lab_wait(lab, CYCLE_NEVER, call->error);
    } else if (lab->frontend.runs_freely) {
        ok = lab_wait(lab, BRIEF_CYCLES, call->error);
    } else {
        ok = wait_for_stop(call, LIMIT_CYCLES);
    }
    if (!ok) {
        lab->debugger->goal.kind = GOAL_NONE;
    }
    return ok;
}

static Goal goal_over(const KimBoard *board)
{
    const Instruction next = instruction_next(board);
    if (next.kind == INSTRUCTION_INTERRUPT && !board->cpu.reset_pending) {
        return (Goal){GOAL_OVER, .address = next.address, .level = next.s};
    }
    if (next.kind == INSTRUCTION_ORDINARY && next.bytes[0] == OPCODE_JSR) {
        return (Goal){GOAL_OVER, .address = (uint16_t)(next.address + 3), .level = next.s};
    }
    return (Goal){GOAL_STEPS, .steps = 1};
}

static bool run_to(const Call *call, size_t index)
{
    Goal goal = {.kind = GOAL_ADDRESS};
    return debugger_require_kim(call) && call_address(call, index, &goal.address) &&
           pursue(call, goal);
}

static bool run_step(Call *call)
{
    const KimBoard *board = &call->lab->kim;
    if (call->count == 2) {
        return call_is(call, 0, "to") ? run_to(call, 1) : CALL_USAGE(call);
    }
    Goal goal = {GOAL_STEPS, .steps = 1};
    if (call_is(call, 0, "over")) {
        goal = goal_over(board);
    } else if (call_is(call, 0, "out")) {
        goal = (Goal){GOAL_OUT, .level = board->cpu.s};
    } else if (call->count == 1 && !debugger_argument_is(call, 0, "in|into") &&
               !call_count(call, 0, 0, MOST_STEPS, &goal.steps)) {
        return false;
    }
    return debugger_require_kim(call) &&
           ((goal.kind == GOAL_STEPS && goal.steps == 0) || pursue(call, goal));
}

static bool run_continue(Call *call)
{
    Lab *lab = call->lab;
    if (call->count == 2 && call_is(call, 0, "to")) {
        return run_to(call, 1);
    }
    Cycle limit = LIMIT_CYCLES;
    if (call->count > 0 && !(call->count == 2 && call_is(call, 0, "within"))) {
        return CALL_USAGE(call);
    }
    if (call->count > 0 && !call_time(call, 1, &limit)) {
        return false;
    }
    lab->paused = false;
    lab->debugger->goal.kind = GOAL_NONE;
    return (lab->frontend.runs_freely && call->count == 0) || wait_for_stop(call, limit);
}

static bool go_back(const Call *call)
{
    Lab *lab = call->lab;
    const char *text = call_text(call, call->count == 2);
    uint64_t number = 1;
    if (call->count == 2) {
        return call_is(call, 0, "to") && (parse_count(text, CYCLE_NEVER, &number) ||
                                          parse_microseconds(text, &number))
                   ? rewind_to_cycle(lab, number, call->error)
                   : FAIL(call->error, "write: back to CYCLE, with the cycle in decimal");
    }
    if (debugger_argument_is(call, 0, "run|continue|break")) {
        return rewind_to_hit(lab, call->error);
    }
    if (call->count == 0 || parse_count(text, MOST_STEPS, &number)) {
        return number == 0 || rewind_instructions(lab, number, call->error);
    }
    if (parse_microseconds(text, &number)) {
        return rewind_time(lab, number, call->error);
    }
    return FAIL(call->error, "'%.40s' is no count and no time; write: back %s", text,
                call->command->usage);
}

static bool run_back(Call *call)
{
    if (!debugger_require_kim(call)) {
        return false;
    }
    const bool ok = go_back(call);
    if (!ok) {
        call_blame(call);
    }
    return ok;
}

static bool run_history(Call *call)
{
    Lab *lab = call->lab;
    bool on = false;
    if (call->count > 0) {
        if (!call_switch(call, 0, &on)) {
            return false;
        }
        (on ? history_start : history_end)(lab);
    } else if (lab->history) {
        const HistorySpan span = history_span(lab);
        call_print(call, "from=%" PRIu64 " to=%" PRIu64 " seconds=%.3f bytes=%zu\n", span.start,
                   span.end, (double)(span.end - span.start) / CYCLES_PER_SECOND, span.bytes);
    } else {
        call_print(call, "no history is kept\n");
    }
    return true;
}

static const Command commands[] = {
    {"step", "[N|over|out|to ADDR]", 0, 2, COMMAND_BLOCKS, run_step,
     .help = "Run N instructions, a whole call, the rest of this routine, or up to an address",
     .if_stopped = STOP_NEEDS_NO_WARNING},
    {"continue", "[to ADDR|within TIME]", 0, 2, COMMAND_WAITS, run_continue,
     .help = "Run until something stops the program; without a window, fail after TIME, or 60s",
     .if_stopped = STOP_NEEDS_NO_WARNING},
    {"back", "[N|TIME|run|to CYCLE]", 0, 2, COMMAND_BLOCKS, run_back,
     .help = "Undo N instructions, or run backwards to the last breakpoint or watched access",
     .traits = COMMAND_GOES_BACK},
    {"history", "[on|off]", 0, 1, COMMAND_LOOKS, run_history,
     .help = "Say how far back one can go, or start or stop keeping the past"},
};

const CommandGroup step_commands = {SECTION_STEPPING, commands, COUNT_OF(commands)};
