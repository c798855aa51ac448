#include "lab/wait.h"

#include "lab/instruments/fights.h"

void lab_advance(Lab *lab, Cycle until)
{
    kim_run(&lab->kim, until);
    fights_watch(lab);
}

static bool is_met(WaitCondition condition)
{
    return condition.is_met && condition.is_met(condition.context);
}

static bool run_slice(Lab *lab, WaitCondition condition, Cycle until)
{
    bool met = false;
    while (!met && lab_now(lab) < until) {
        lab_advance(lab, condition.each_instruction ? lab_now(lab) + 1 : until);
        met = is_met(condition);
    }
    return met;
}

WaitEnd lab_wait_until(Lab *lab, WaitCondition condition, Cycle limit_cycles, Error *error)
{
    if (is_met(condition)) {
        return WAIT_DONE;
    }
    Cycle slice_end = lab_now(lab);
    Cycle end = slice_end + MIN(limit_cycles, CYCLE_NEVER - 1 - slice_end);
    while (lab_now(lab) < end) {
        slice_end = MIN(slice_end + LAB_SLICE_CYCLES, end);
        if (run_slice(lab, condition, slice_end)) {
            return WAIT_DONE;
        }
        if (lab->frontend.pump && !lab->frontend.pump(lab->frontend.context)) {
            error_format(error, "cancelled");
            return WAIT_CANCELLED;
        }
    }
    return WAIT_TIMED_OUT;
}

bool lab_wait(Lab *lab, Cycle cycles, Error *error)
{
    return lab_wait_until(lab, (WaitCondition){0}, cycles, error) != WAIT_CANCELLED;
}
