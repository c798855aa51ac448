/* Instructions can only be told apart going forwards. So the past is searched a stretch at a time,
 * the latest first, each from its checkpoint; then the stretch with the answer is run once more. */
#include "debugger/rewind.h"

#include <inttypes.h>
#include <stdlib.h>

#include "base/memory.h"
#include "debugger/partner_watch.h"
#include "history/history.h"

#define START_OF_HISTORY "the start of history"

/* No instruction takes longer. */
enum { LONGEST_INSTRUCTION_CYCLES = 8 };

typedef struct {
    Lab *lab;
    Cycle origin, start_of_history;
    Cycle stretch_start, stretch_end;
    Error *error;
    Hit hit; /* At which it ends, if at any. */
    bool is_by_line;
    bool ends_at_load; /* `start_of_history` is where the program was loaded. */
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
    *search = (Search){lab, now, history_span(lab).start, now, now, .error = error};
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
        Debugger *debugger = debugger_selected(lab);
        if (search->is_by_line) {
            debugger->goal = goal_for_step(debugger->board, STEP_INTO, lab_sources(lab));
        }
        debugger_stop(lab, debugger, &search->hit, reason);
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

static bool rewind_kim(Lab *lab, uint64_t count, Error *error)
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

/* An instruction of the past. */
typedef struct {
    Instruction instruction;
    uint8_t level_after; /* Of the stack. */
    Hit hit;
} Moment;

typedef struct {
    Debugger *debugger;
    Moment *items;
    size_t count, capacity;
    Hit before_next;
} Moments;

static bool add_moment(void *context, const Instruction *done, Hit hit)
{
    Moments *moments = context;
    moments->items =
        memory_grow(moments->items, &moments->capacity, moments->count + 1, sizeof(Moment));
    moments->items[moments->count++] =
        (Moment){*done, moments->debugger->board->cpu.s, hit.point ? hit : moments->before_next};
    moments->before_next = debugger_hit_before(moments->debugger);
    return false;
}

static void run_partner(Lab *lab, Cycle until, InstructionVisitor *visit, void *context)
{
    PartnerWatch watch;
    partner_watch_begin(&watch, lab, visit, context);
    while (!partner_watch_has_stopped(&watch) && lab_now(lab) < until) {
        history_run(lab, lab_now(lab) + 1);
    }
    partner_watch_end(&watch);
}

static void gather_moments(const Search *search, Moments *moments)
{
    Lab *lab = search->lab;
    moments->count = 0;
    moments->before_next = debugger_hit_before(moments->debugger);
    if (moments->debugger->owner) {
        run_partner(lab, search->stretch_end, add_moment, moments);
    }
    while (lab_now(lab) < search->stretch_end) {
        const Instruction instruction = instruction_next(lab->board);
        add_moment(moments, &instruction, debugger_execute(lab, &instruction));
    }
}

static bool ends_at_cycle(void *context, const Instruction *done, Hit hit)
{
    (void)done;
    (void)hit;
    const Moments *moments = context;
    return moments->debugger->board->cpu.cycle >= moments->items[moments->count].instruction.cycle;
}

/* To the one at `count`, in the stretch last entered. */
static bool go_to_moment(const Search *search, Moments *moments)
{
    Lab *lab = search->lab;
    const Cycle cycle = moments->items[moments->count].instruction.cycle;
    if (!moments->debugger->owner) {
        return go_to(lab, cycle, search->error);
    }
    const bool ok = history_restore(lab, search->stretch_start, search->error);
    if (ok && moments->debugger->board->cpu.cycle < cycle) {
        run_partner(lab, search->stretch_end, ends_at_cycle, moments);
    }
    return ok;
}

/* Is shown the moments in turn, the latest first. True for the one to go to. */
typedef bool MomentChooser(void *context, const Moment *moment);

static bool rewind_to_chosen(Search *search, MomentChooser *choose, void *context)
{
    Lab *lab = search->lab;
    Moments moments = {.debugger = debugger_selected(lab)};
    const Device *owner = moments.debugger->owner;
    const Mos6502 *cpu = &moments.debugger->board->cpu;
    /* Where a stop had held the partner, a stretch runs on into the moments of the next. */
    Cycle seen_from = cpu->cycle;
    bool ok = require_past(search);
    bool is_found = false;
    while (ok && !is_found && has_past(search)) {
        ok = enter_earlier_stretch(search);
        if (!ok || (owner && !owner->attached)) {
            continue;
        }
        const Cycle first_cycle = cpu->cycle;
        gather_moments(search, &moments);
        while (!is_found && moments.count > 0) {
            const Moment *moment = &moments.items[--moments.count];
            is_found = moment->instruction.cycle < seen_from && choose(context, moment);
        }
        seen_from = MIN(seen_from, first_cycle);
    }
    ok = ok && (is_found ? go_to_moment(search, &moments)
                         : go_to(lab, search->start_of_history, search->error));
    free(moments.items);
    const char *limit = search->ends_at_load ? "the program was loaded here" : START_OF_HISTORY;
    return end_search(search, ok, is_found ? "" : limit);
}

static bool is_last_to_undo(void *count, const Moment *moment)
{
    (void)moment;
    return --*(uint64_t *)count == 0;
}

bool rewind_instructions(Lab *lab, uint64_t count, Error *error)
{
    Search search;
    return lab_partner_is_selected(lab) ? begin_search(&search, lab, error) &&
                                              rewind_to_chosen(&search, is_last_to_undo, &count)
                                        : rewind_kim(lab, count, error);
}

static bool has_hit(void *search, const Moment *moment)
{
    ((Search *)search)->hit = moment->hit;
    return moment->hit.point != NULL;
}

bool rewind_to_hit(Lab *lab, Error *error)
{
    Search search;
    if (!begin_search(&search, lab, error)) {
        return false;
    }
    if (debugger_selected(lab)->points.events) {
        return rewind_to_chosen(&search, has_hit, &search);
    }
    return end_search(&search, require_past(&search) && go_to(lab, search.start_of_history, error),
                      START_OF_HISTORY);
}

bool rewind_to_write(Lab *lab, uint16_t first, uint16_t last, Error *error)
{
    Search search;
    if (!begin_search(&search, lab, error)) {
        return false;
    }
    /* The user's points stay out of it, and the window can go on showing them. */
    Debugger *debugger = debugger_selected(lab);
    debugger->sought = memory_new(1, sizeof *debugger->sought);
    points_add(debugger->sought, (StopPoint){.events = ON_WRITE, .first = first, .last = last});
    debugger_watch_bus(debugger);
    const bool ok = rewind_to_chosen(&search, has_hit, &search);
    points_free(debugger->sought);
    free(debugger->sought);
    debugger->sought = NULL;
    return ok;
}

typedef struct {
    const SourceMap *lines;
    StepWay way;
    bool is_inside; /* A call that has returned since, to the stack's `level`. */
    uint8_t level;
} LineSearch;

static bool is_wanted_line(void *context, const Moment *moment)
{
    LineSearch *search = context;
    const Instruction *instruction = &moment->instruction;
    if (search->way != STEP_INTO && !search->is_inside && instruction_returns(instruction)) {
        search->is_inside = true;
        search->level = moment->level_after;
    }
    const bool was_inside = search->is_inside;
    search->is_inside = was_inside && stack_height_above(instruction->s, search->level) < 0;
    if (search->way == STEP_OUT) {
        const bool led_here = !was_inside && instruction_calls(instruction);
        return led_here && source_map_at(search->lines, instruction->address);
    }
    return !search->is_inside && instruction->kind == INSTRUCTION_ORDINARY &&
           source_map_starting_at(search->lines, instruction->address);
}

bool rewind_line(Lab *lab, StepWay way, Error *error)
{
    Search search;
    if (!begin_search(&search, lab, error)) {
        return false;
    }
    search.is_by_line = true;
    const Cycle loaded_at = lab->sources_loaded_at;
    search.ends_at_load = loaded_at > search.start_of_history && loaded_at <= search.origin;
    if (search.ends_at_load) {
        search.start_of_history = loaded_at;
    }
    if (search.ends_at_load && !has_past(&search)) {
        return FAIL(error, "the program was loaded here, so no line of it has run before");
    }
    return rewind_to_chosen(&search, is_wanted_line,
                            &(LineSearch){.lines = lab_sources(lab), .way = way});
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
