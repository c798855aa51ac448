/* Instructions can only be told apart going forwards. So the past is searched a stretch at a time,
 * the latest first, each from its checkpoint; then the stretch with the answer is run once more. */
#include "debugger/rewind.h"

#include <inttypes.h>

#include "debugger/debugger.h"
#include "history/history.h"

#define START_OF_HISTORY "the start of history"

/* No instruction takes longer. */
enum { LONGEST_INSTRUCTION_CYCLES = 8 };

typedef struct {
    Lab *lab;
    Cycle origin, start_of_history;
    Cycle stretch_start, stretch_end;
    Error *error;
} Search;

static bool go_to(Lab *lab, Cycle boundary, Error *error)
{
    if (!history_restore(lab, boundary, error)) {
        return false;
    }
    history_run(lab, boundary);
    return true;
}

static bool begin_search(Search *search, Lab *lab, Error *error)
{
    /* The front end passes on what was printed last, which will not count as new again. */
    const bool goes_on = !lab->frontend.pump || lab->frontend.pump(lab->frontend.context);
    history_settle(lab);
    debugger_connect(lab);
    const Cycle now = lab_now(lab);
    *search = (Search){lab, now, history_span(lab).start, now, now, error};
    if (!goes_on) {
        return FAIL(error, "cancelled");
    }
    return lab->history || FAIL(error, "no history is kept; 'history on' starts it");
}

static bool has_past(const Search *search)
{
    return search->stretch_start > search->start_of_history;
}

static bool require_past(const Search *search)
{
    return has_past(search) || FAIL(search->error, "history begins here, so nothing can be undone");
}

/* Restores the stretch before the one last entered. */
static bool enter_earlier_stretch(Search *search)
{
    Lab *lab = search->lab;
    const double fraction_done = (double)(search->origin - search->stretch_start) /
                                 (double)(search->origin - search->start_of_history);
    if (fraction_done > 0 && !progress_report(lab_progress(lab, "Going back"), fraction_done)) {
        return FAIL(search->error, "cancelled");
    }
    search->stretch_end = search->stretch_start;
    const bool ok = history_restore(lab, search->stretch_end - 1, search->error);
    search->stretch_start = lab_now(lab);
    return ok;
}

static bool end_search(const Search *search, bool ok, const char *reason)
{
    Lab *lab = search->lab;
    if (ok) {
        tracer_forget_from(&lab->debugger->tracer, lab_now(lab));
        debugger_stop(lab, reason);
    } else if (lab_now(lab) != search->origin) {
        Error ignored;
        go_to(lab, search->origin, &ignored);
    }
    return ok;
}

/* Returns how many it ran. */
static uint64_t step_until(Lab *lab, Cycle end, uint64_t most)
{
    uint64_t count = 0;
    for (; count < most && lab_now(lab) < end; count++) {
        history_run(lab, lab_now(lab) + 1);
    }
    return count;
}

bool rewind_instructions(Lab *lab, uint64_t count, Error *error)
{
    Search search;
    bool ok = begin_search(&search, lab, error) && require_past(&search);
    uint64_t found = 0;
    while (ok && found < count && has_past(&search)) {
        ok = enter_earlier_stretch(&search);
        found += ok ? step_until(lab, search.stretch_end, UINT64_MAX) : 0;
    }
    ok = ok && history_restore(lab, search.stretch_start, error);
    if (ok && found > count) {
        step_until(lab, search.stretch_end, found - count);
    }
    return end_search(&search, ok, found < count ? START_OF_HISTORY : "");
}

/* Leaves `last` and `at` alone if there is none. */
static void find_last_hit(const Search *search, Hit *last, Cycle *at)
{
    Lab *lab = search->lab;
    while (lab_now(lab) < search->stretch_end) {
        const Instruction instruction = instruction_next(&lab->kim);
        const Hit before = debugger_hit_before(lab);
        const Hit during = debugger_execute(lab, &instruction);
        if (before.point || during.point) {
            *last = during.point ? during : before;
            *at = instruction.cycle;
        }
    }
}

bool rewind_to_hit(Lab *lab, Error *error)
{
    Search search;
    bool ok = begin_search(&search, lab, error) && require_past(&search);
    Hit hit = {0};
    Cycle at = search.start_of_history;
    while (ok && !hit.point && has_past(&search) && lab->debugger->points.events) {
        ok = enter_earlier_stretch(&search);
        if (ok) {
            find_last_hit(&search, &hit, &at);
        }
    }
    char reason[DEBUGGER_REASON_SIZE] = START_OF_HISTORY;
    if (hit.point) {
        debugger_describe_hit(lab, &hit, reason);
    }
    return end_search(&search, ok && go_to(lab, at, error), reason);
}

static bool go_to_instruction_at(Lab *lab, Cycle cycle, Error *error)
{
    if (!history_restore(lab, cycle, error)) {
        return false;
    }
    if (cycle - lab_now(lab) > LONGEST_INSTRUCTION_CYCLES) {
        history_run(lab, cycle - LONGEST_INSTRUCTION_CYCLES);
    }
    Cycle boundary = lab_now(lab);
    while (lab_now(lab) < cycle) {
        boundary = lab_now(lab);
        history_run(lab, boundary + 1);
    }
    return lab_now(lab) == cycle || go_to(lab, boundary, error);
}

bool rewind_time(Lab *lab, Cycle cycles, Error *error)
{
    Search search;
    bool ok = begin_search(&search, lab, error) && require_past(&search);
    const Cycle kept_cycles = search.origin - search.start_of_history;
    ok = ok && go_to_instruction_at(lab, search.origin - MIN(cycles, kept_cycles), error);
    return end_search(&search, ok, cycles > kept_cycles ? START_OF_HISTORY : "");
}

bool rewind_to_cycle(Lab *lab, Cycle cycle, Error *error)
{
    Search search;
    if (!begin_search(&search, lab, error)) {
        return false;
    }
    const HistorySpan span = history_span(lab);
    if (cycle < span.start || cycle > span.end) {
        return FAIL(error,
                    "cycle %" PRIu64 " is not in the history, which has %" PRIu64 " to %" PRIu64,
                    cycle, span.start, span.end);
    }
    return end_search(&search, go_to_instruction_at(lab, cycle, error), "");
}
