#include "script/wait.h"

#include "board/monitor_ops.h"
#include "debugger/watched_run.h"
#include "history/history.h"
#include "lab/contention.h"
#include "lab/pace.h"

bool lab_advance(Lab *lab, Cycle until)
{
    history_settle(lab);
    const Board *board = lab_board(lab);
    const OpenCell open = user_memory_open_cell(board);
    const bool goes_on = watched_run(lab, until);
    user_memory_note_keyed(&lab->user_memory, board, board != lab->board, open);
    contention_watch(lab);
    lab_check_hurry(lab);
    return goes_on;
}

static bool is_met(WaitCondition condition)
{
    return condition.is_met && condition.is_met(condition.context);
}

static bool pump(Lab *lab, Error *error)
{
    return !lab->frontend.pump || lab->frontend.pump(lab->frontend.context) ||
           FAIL(error, "cancelled");
}

/* Slow motion calls the front end within a slice too. The condition is not looked at then, so that
 * the wait ends in the same cycle at any speed. */
static WaitEnd run_slice(Lab *lab, WaitCondition condition, Cycle until, Error *error)
{
    while (lab_now(lab) < until) {
        const Cycle stride = lab_stride(lab);
        const Cycle stride_end =
            stride < LAB_SLICE_CYCLES ? MIN(lab_now(lab) + stride, until) : until;
        const bool goes_on =
            lab_advance(lab, condition.each_instruction ? lab_now(lab) + 1 : stride_end);
        const bool is_cut = stride < LAB_SLICE_CYCLES && lab_now(lab) < until;
        if ((condition.each_instruction || !is_cut) && is_met(condition) &&
            (goes_on || condition.each_instruction)) {
            return WAIT_DONE;
        }
        if (!goes_on) {
            lab->cut_short = true;
            error_format(error, "stopped by the debugger");
            return WAIT_CANCELLED;
        }
        if (is_cut && !pump(lab, error)) {
            return WAIT_CANCELLED;
        }
    }
    return pump(lab, error) ? WAIT_TIMED_OUT : WAIT_CANCELLED;
}

WaitEnd lab_wait_until(Lab *lab, WaitCondition condition, Cycle limit_cycles, Error *error)
{
    WaitEnd how = is_met(condition) ? WAIT_DONE : WAIT_TIMED_OUT;
    Cycle slice_end = lab_now(lab);
    const Cycle end = slice_end + MIN(limit_cycles, CYCLE_NEVER - 1 - slice_end);
    while (how == WAIT_TIMED_OUT && lab_now(lab) < end) {
        slice_end = MIN(slice_end + LAB_SLICE_CYCLES, end);
        how = run_slice(lab, condition, slice_end, error);
    }
    history_expect_change(lab);
    return how;
}

bool lab_wait(Lab *lab, Cycle cycles, Error *error)
{
    return lab_wait_until(lab, (WaitCondition){0}, cycles, error) != WAIT_CANCELLED;
}

bool lab_wait_for_monitor(Lab *lab, const Board *board, Error *error)
{
    const MonitorOps *monitor = board->ops->monitor;
    return !monitor->chooses_console_at_reset || lab_wait(lab, monitor->boot_cycles, error);
}
