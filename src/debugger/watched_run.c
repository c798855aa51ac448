#include "debugger/watched_run.h"

#include "debugger/partner_watch.h"
#include "history/history.h"

/* One machine under watch, and why it is to stop. */
typedef struct {
    Lab *lab;
    Debugger *debugger;
    bool is_replay;
    Hit hit;
} Run;

static bool has_work(const Debugger *debugger)
{
    return debugger->points.events || debugger->goal.kind != GOAL_NONE || debugger->tracer.on ||
           debugger->profile.on;
}

static void trace_and_profile(const Run *run, const Instruction *done)
{
    Tracer *tracer = &run->debugger->tracer;
    Profile *profile = &run->debugger->profile;
    const Mos6502 *cpu = &run->debugger->board->cpu;
    const CycleSpan span = {done->cycle, cpu->cycle};
    const bool is_unwritten =
        tracer->file && coverage_claim(&tracer->written, span, run->is_replay);
    if (tracer->on && done->kind != INSTRUCTION_STALLED) {
        tracer_add(tracer, done);
        if (is_unwritten) {
            tracer_write(tracer, run->lab, done);
        }
    }
    /* A replay can put the partner back, where a stop had held it. */
    if (profile->on && cpu->cycle > done->cycle &&
        coverage_claim(&profile->counted, span, run->is_replay)) {
        const Lab *lab = run->lab;
        profile_add(profile, done, cpu,
                    run->debugger->owner ? &lab->partner_sources : &lab->sources);
    }
}

static bool stops_after(void *context, const Instruction *done, Hit hit)
{
    Run *run = context;
    Debugger *debugger = run->debugger;
    trace_and_profile(run, done);
    run->hit = hit.point ? hit : debugger_hit_before(debugger);
    return (debugger->goal.kind != GOAL_NONE &&
            goal_is_reached(&debugger->goal, done, debugger->board)) ||
           (run->hit.point && debugger->goal.kind != GOAL_STEPS);
}

static void stop_for(const Run *run)
{
    if (run->hit.point) {
        run->hit.point->hits++;
    }
    debugger_stop(run->lab, run->debugger, &run->hit, "");
}

static bool stops_at_once(Run *run)
{
    Debugger *debugger = run->debugger;
    const Mos6502 *cpu = &debugger->board->cpu;
    const bool has_jumped = debugger->passed_cycle != cpu->cycle || debugger->passed_pc != cpu->pc;
    if (has_jumped && debugger->goal.kind == GOAL_NONE) {
        run->hit = debugger_hit_before(debugger);
    }
    if (run->hit.point) {
        stop_for(run);
    }
    return run->hit.point != NULL;
}

static void mark_passed(Lab *lab)
{
    debugger_mark_passed(lab->debugger);
    if (debugger_of_partner(lab)) {
        debugger_mark_passed(lab->debugger->partner);
    }
}

static bool run_by_instruction(Lab *lab, Cycle until, bool with_partner)
{
    Run kim = {.lab = lab, .debugger = lab->debugger};
    Run partner = {.lab = lab, .debugger = lab->debugger->partner};
    if (stops_at_once(&kim) || (with_partner && stops_at_once(&partner))) {
        return false;
    }
    PartnerWatch watch;
    if (with_partner) {
        partner_watch_begin(&watch, lab, stops_after, &partner);
    }
    bool kim_stops = false;
    bool partner_stops = false;
    while (!kim_stops && !partner_stops && lab_now(lab) < until) {
        kim.is_replay = partner.is_replay = lab->sim.replaying;
        const Instruction instruction = instruction_next(lab->board);
        kim_stops = stops_after(&kim, &instruction, debugger_execute(lab, &instruction));
        partner_stops = with_partner && partner_watch_has_stopped(&watch);
    }
    if (with_partner) {
        partner_watch_end(&watch);
    }
    mark_passed(lab);
    if (kim_stops) {
        stop_for(&kim);
    }
    if (partner_stops) {
        stop_for(&partner);
    }
    return !kim_stops && !partner_stops;
}

bool watched_run(Lab *lab, Cycle until)
{
    const Debugger *partner = debugger_of_partner(lab);
    const bool with_partner = partner && has_work(partner);
    debugger_connect(lab);
    if (with_partner || has_work(lab->debugger)) {
        return run_by_instruction(lab, until, with_partner);
    }
    history_run(lab, until);
    mark_passed(lab);
    return true;
}
