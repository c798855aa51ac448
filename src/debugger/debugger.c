#include "debugger/debugger.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/text.h"
#include "boards/kim/memory.h"
#include "debugger/opcodes.h"
#include "history/history.h"

static void note_edges(void *context, SignalMask changed)
{
    const Lab *lab = context;
    Debugger *debugger = lab->debugger;
    const SignalMask flipped = (lab->sim.signals.levels ^ debugger->levels) & changed;
    debugger->levels ^= flipped;
    debugger->rises |= flipped & debugger->levels;
    debugger->falls |= flipped & ~debugger->levels;
}

static void note_trigger(void *debugger)
{
    ((Debugger *)debugger)->triggered = true;
}

void debugger_create(Lab *lab)
{
    Debugger *debugger = lab->debugger = memory_new(1, sizeof *debugger);
    debugger->edge_listener = signals_add_listener(&lab->sim.signals, note_edges, lab);
}

void debugger_destroy(Lab *lab)
{
    Debugger *debugger = lab->debugger;
    points_free(&debugger->points);
    tracer_free(&debugger->tracer);
    profile_free(&debugger->profile);
    free(debugger);
}

void debugger_note_jump(Lab *lab)
{
    lab->reached_pc_at = CYCLE_NEVER;
    if (lab_board(lab) == &lab->kim) {
        lab->debugger->passed_cycle = CYCLE_NEVER;
    }
}

static void mark_passed(Lab *lab)
{
    lab->debugger->passed_cycle = lab_now(lab);
    lab->debugger->passed_pc = lab->kim.cpu.pc;
}

void debugger_connect(Lab *lab)
{
    Debugger *debugger = lab->debugger;
    KimObserver *observer = debugger->points.events & ON_ACCESS ? bus_log_add : NULL;
    if (lab->kim.observer != observer) {
        kim_observe(&lab->kim, observer, &debugger->bus);
    }
    if (debugger->listened != debugger->points.signals) {
        debugger->listened = debugger->points.signals;
        signals_listen(&lab->sim.signals, debugger->edge_listener, debugger->listened);
    }
    const bool wants_trigger = debugger->points.events & ON_TRIGGER;
    if (debugger->awaits_trigger != wants_trigger) {
        debugger->awaits_trigger = wants_trigger;
        bench_on_trigger(&lab->bench, wants_trigger ? note_trigger : NULL, debugger);
    }
}

void debugger_stop(Lab *lab, const char *reason)
{
    Debugger *debugger = lab->debugger;
    lab->paused = true;
    debugger->goal.kind = GOAL_NONE;
    debugger->stop_count++;
    debugger->stopped_at = lab_now(lab);
    debugger->stopped_pc = lab->kim.cpu.pc;
    text_copy(debugger->reason, sizeof debugger->reason, reason);
    mark_passed(lab);

    /* It is the KIM that has stopped, whichever machine is selected. */
    Device *selected = lab->selected;
    lab->selected = NULL;
    const size_t start = lab->result.size;
    if (reason[0]) {
        char place[NAMES_PLACE_SIZE];
        names_place(lab, lab->kim.cpu.pc, place);
        buffer_printf(&lab->result, "Stopped at %s: %s\n", place, reason);
    }
    const Instruction next = instruction_next(&lab->kim);
    instruction_line(lab, &next, true, &lab->result);
    buffer_append_byte(&lab->result, '\n');
    lab->selected = selected;
    if (lab->frontend.print) {
        lab->frontend.print(lab->frontend.context, buffer_text(&lab->result) + start);
    }
}

const char *debugger_reason(const Lab *lab)
{
    const Debugger *debugger = lab->debugger;
    const bool is_still_there = lab->paused && debugger->stopped_at == lab_now(lab) &&
                                debugger->stopped_pc == lab->kim.cpu.pc;
    return is_still_there ? debugger->reason : "";
}

static void stop_for(Lab *lab, const Hit *hit)
{
    char reason[DEBUGGER_REASON_SIZE] = "";
    if (hit->point) {
        hit->point->hits++;
        debugger_describe_hit(lab, hit, reason);
    }
    debugger_stop(lab, reason);
}

/* The stack wraps, so levels compare only by their difference. */
static int height_above(uint8_t level, uint8_t other)
{
    return (int8_t)(level - other);
}

static bool reaches_goal(Goal *goal, const Instruction *done, const KimBoard *board)
{
    const Mos6502 *cpu = &board->cpu;
    const bool returned = done->kind == INSTRUCTION_ORDINARY &&
                          (done->bytes[0] == OPCODE_RTS || done->bytes[0] == OPCODE_RTI);
    const int height = height_above(cpu->s, goal->level);
    switch (goal->kind) {
    case GOAL_STEPS:
        return --goal->steps == 0;
    case GOAL_ADDRESS:
        return cpu->pc == goal->address && instruction_next(board).kind == INSTRUCTION_ORDINARY;
    case GOAL_OVER:
        return height >= 0 && (returned || cpu->pc == goal->address);
    case GOAL_OUT:
        /* Once the routine has pulled what it pushed, its own calls return to a higher level. */
        goal->level = height > 0 ? cpu->s : goal->level;
        return returned && height > 0;
    default:
        return false;
    }
}

static void trace_and_profile(Lab *lab, const Instruction *done, bool is_replay)
{
    Tracer *tracer = &lab->debugger->tracer;
    Profile *profile = &lab->debugger->profile;
    const CycleSpan span = {done->cycle, lab_now(lab)};
    const bool is_unwritten = tracer->file && coverage_claim(&tracer->written, span, is_replay);
    if (tracer->on && done->kind != INSTRUCTION_STALLED) {
        tracer_add(tracer, done);
        if (is_unwritten) {
            tracer_write(tracer, lab, done);
        }
    }
    if (profile->on && coverage_claim(&profile->counted, span, is_replay)) {
        profile_add(profile, done, &lab->kim.cpu);
    }
}

static bool run_instruction(Lab *lab)
{
    Debugger *debugger = lab->debugger;
    const bool is_replay = lab->sim.replaying;
    const Instruction instruction = instruction_next(&lab->kim);
    Hit hit = debugger_execute(lab, &instruction);
    trace_and_profile(lab, &instruction, is_replay);
    if (!hit.point) {
        hit = debugger_hit_before(lab);
    }
    if (reaches_goal(&debugger->goal, &instruction, &lab->kim) ||
        (hit.point && debugger->goal.kind != GOAL_STEPS)) {
        stop_for(lab, &hit);
        return false;
    }
    return true;
}

static bool run_watched(Lab *lab, Cycle until)
{
    const Debugger *debugger = lab->debugger;
    const bool has_jumped =
        debugger->passed_cycle != lab_now(lab) || debugger->passed_pc != lab->kim.cpu.pc;
    if (has_jumped && debugger->goal.kind == GOAL_NONE) {
        const Hit hit = debugger_hit_before(lab);
        if (hit.point) {
            stop_for(lab, &hit);
            return false;
        }
    }
    bool goes_on = true;
    while (goes_on && lab_now(lab) < until) {
        goes_on = run_instruction(lab);
    }
    return goes_on;
}

bool debugger_run(Lab *lab, Cycle until)
{
    const Debugger *debugger = lab->debugger;
    bool goes_on = true;
    debugger_connect(lab);
    if (debugger->points.events || debugger->goal.kind != GOAL_NONE || debugger->tracer.on ||
        debugger->profile.on) {
        goes_on = run_watched(lab, until);
    } else {
        history_run(lab, until);
    }
    mark_passed(lab);
    return goes_on;
}
