/* Moving through the program, forwards and backwards. */
#include <inttypes.h>

#include "base/parse.h"
#include "board/status.h"
#include "commands/debugger/arguments.h"
#include "commands/debugger/line_points.h"
#include "debugger/debugger.h"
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
                     (double)limit / CYCLES_PER_SECOND, status_of(lab_board(call->lab)).text);
}

static bool pursue(const Call *call, Goal goal)
{
    Lab *lab = call->lab;
    debugger_drop_goals(lab);
    debugger_selected(lab)->goal = goal;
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
        debugger_drop_goals(lab);
    }
    return ok;
}

static bool names_way(const Call *call, size_t index, StepWay *way)
{
    *way = call_is(call, index, "over")  ? STEP_OVER
           : call_is(call, index, "out") ? STEP_OUT
                                         : STEP_INTO;
    return *way != STEP_INTO || index >= call->count ||
           debugger_argument_is(call, index, "in|into");
}

/* "line", with a way after it or before it. */
static bool names_line_step(const Call *call, StepWay *way)
{
    return (call_is(call, 0, "line") && names_way(call, 1, way)) ||
           (call_is(call, 1, "line") && names_way(call, 0, way));
}

static bool require_lines(const Lab *lab, Error *error)
{
    return lab_sources(lab)->line_count > 0 ||
           FAIL(error, "no source lines are known; load the program from its source, or with the "
                       ".dbg file that ld65 wrote for it");
}

static bool run_to(const Call *call, size_t index)
{
    Goal goal = {.kind = GOAL_ADDRESS};
    if (line_points_is_named(call, index)) {
        StopPoint point = {0};
        const bool ok = line_points_take(call, index, false, &point);
        goal.address = point.first;
        point_free_parts(&point);
        return ok && pursue(call, goal);
    }
    return call_address(call, index, &goal.address) && pursue(call, goal);
}

static bool run_step(Call *call)
{
    const Board *board = lab_board(call->lab);
    StepWay way = STEP_INTO;
    if (names_line_step(call, &way)) {
        if (!require_lines(call->lab, call->error)) {
            call_blame(call);
            return false;
        }
        return pursue(call, goal_for_step(board, way, lab_sources(call->lab)));
    }
    if (call->count == 2) {
        return call_is(call, 0, "to") ? run_to(call, 1) : CALL_USAGE(call);
    }
    if (names_way(call, 0, &way)) {
        return pursue(call, goal_for_step(board, way, NULL));
    }
    Goal goal = {.kind = GOAL_STEPS};
    return call_count(call, 0, 0, MOST_STEPS, &goal.steps) &&
           (goal.steps == 0 || pursue(call, goal));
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
    debugger_drop_goals(lab);
    return (lab->frontend.runs_freely && call->count == 0) || wait_for_stop(call, limit);
}

static bool go_back(const Call *call)
{
    Lab *lab = call->lab;
    const char *text = call_text(call, call->count == 2);
    uint64_t number = 1;
    StepWay way = STEP_INTO;
    if (names_line_step(call, &way)) {
        return require_lines(lab, call->error) && rewind_line(lab, way, call->error);
    }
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

static bool take_written(const Call *call, uint16_t *first, uint16_t *last)
{
    if (call->count < 2) {
        return CALL_USAGE(call);
    }
    if (!call_address(call, 1, first) || !call_address(call, call->count - 1, last)) {
        return false;
    }
    return *first <= *last ||
           CALL_FAIL(call, "the range %04X-%04X ends before it begins", *first, *last);
}

static bool run_back(Call *call)
{
    const bool seeks_write = call_is(call, 0, "write");
    uint16_t first = 0;
    uint16_t last = 0;
    if (!seeks_write && call->count > 2) {
        return CALL_USAGE(call);
    }
    if (seeks_write && !take_written(call, &first, &last)) {
        return false;
    }
    const bool ok =
        seeks_write ? rewind_to_write(call->lab, first, last, call->error) : go_back(call);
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
    {"step", "[N|over|out|line [over|out]|to ADDR|to FILE:LINE]", 0, 2, COMMAND_BLOCKS, run_step,
     .help = "Run N instructions, a whole call, the rest of this routine, a source line, or up to "
             "a place",
     .if_stopped = STOP_NEEDS_NO_WARNING},
    {"continue", "[to ADDR|to FILE:LINE|within TIME]", 0, 2, COMMAND_WAITS, run_continue,
     .help = "Run until something stops the program; without a window, fail after TIME, or 60s",
     .if_stopped = STOP_NEEDS_NO_WARNING},
    {"back", "[N|TIME|line [over|out]|run|write FROM [TO]|to CYCLE]", 0, 3, COMMAND_BLOCKS,
     run_back,
     .help = "Undo N instructions or a source line, or run backwards to the last hit or write",
     .traits = COMMAND_GOES_BACK},
    {"history", "[on|off]", 0, 1, COMMAND_LOOKS, run_history,
     .help = "Say how far back one can go, or start or stop keeping the past"},
};

const CommandGroup step_commands = {SECTION_STEPPING, commands, COUNT_OF(commands)};
