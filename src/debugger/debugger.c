#include "debugger/debugger.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/text.h"
#include "board/memory.h"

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
    debugger->board = lab->board;
    debugger->edge_listener = signals_add_listener(&lab->sim.signals, note_edges, lab);
    for (size_t i = 0; i < lab->bench.device_count && !debugger->partner; i++) {
        Device *device = lab->bench.devices[i];
        if (device->ops->machine) {
            debugger->partner = memory_new(1, sizeof *debugger);
            debugger->partner->owner = device;
            debugger->partner->board = device->ops->machine(device);
        }
    }
}

void debugger_destroy(Lab *lab)
{
    for (Debugger *debugger = lab->debugger; debugger;) {
        Debugger *next = debugger->partner;
        points_free(&debugger->points);
        tracer_free(&debugger->tracer);
        profile_free(&debugger->profile);
        free(debugger);
        debugger = next;
    }
}

Debugger *debugger_selected(const Lab *lab)
{
    return lab_partner_is_selected(lab) ? lab->debugger->partner : lab->debugger;
}

void debugger_drop_goals(Lab *lab)
{
    for (Debugger *debugger = lab->debugger; debugger; debugger = debugger->partner) {
        debugger->goal = (Goal){.kind = GOAL_NONE};
    }
}

void debugger_note_jump(Lab *lab)
{
    lab->reached_pc_at = CYCLE_NEVER;
    debugger_selected(lab)->passed_cycle = CYCLE_NEVER;
}

void debugger_watch_bus(Debugger *debugger)
{
    BusObserver *observer =
        debugger_points_in_force(debugger)->events & ON_ACCESS ? bus_log_add : NULL;
    board_observe(debugger->board, observer, &debugger->bus);
}

void debugger_connect(Lab *lab)
{
    Debugger *debugger = lab->debugger;
    debugger_watch_bus(debugger);
    if (debugger_of_partner(lab)) {
        debugger_watch_bus(debugger->partner);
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

void debugger_describe_line(const Lab *lab, Buffer *text)
{
    const uint16_t pc = debugger_selected(lab)->board->cpu.pc;
    const SourceLine *line = source_map_at(lab_sources(lab), pc);
    if (line) {
        source_map_describe(lab_sources(lab), line, true, text);
    } else {
        char place[NAMES_PLACE_SIZE];
        names_place(lab, pc, place);
        buffer_printf(text, "%s has no source line", place);
    }
    buffer_append_byte(text, '\n');
}

static void print_stop(Lab *lab, const Debugger *debugger)
{
    const size_t start = lab->result.size;
    if (debugger->reason[0]) {
        char place[NAMES_PLACE_SIZE];
        names_place(lab, debugger->board->cpu.pc, place);
        buffer_printf(&lab->result, "Stopped at %s%s%s: %s\n", place,
                      debugger->owner ? " on the " : "",
                      debugger->owner ? debugger->owner->ops->name : "", debugger->reason);
    }
    if (debugger->stopped_by_line) {
        debugger_describe_line(lab, &lab->result);
    }
    const Instruction next = instruction_next(debugger->board);
    instruction_line(lab, &next, true, &lab->result);
    buffer_append_byte(&lab->result, '\n');
    if (lab->frontend.print) {
        lab->frontend.print(lab->frontend.context, buffer_text(&lab->result) + start);
    }
}

void debugger_stop(Lab *lab, Debugger *debugger, const Hit *hit, const char *reason)
{
    lab->paused = true;
    lab->debugger->stop_count++;
    for (Debugger *each = lab->debugger; each; each = each->partner) {
        each->made_last_stop = each == debugger;
    }
    debugger->stopped_by_line = debugger->goal.kind != GOAL_NONE && debugger->goal.lines;
    debugger->stopped_at = lab_now(lab);
    debugger->stopped_pc = debugger->board->cpu.pc;
    debugger_mark_passed(debugger);

    /* The names are those of the machine that has stopped, whichever is selected. */
    Device *selected = lab->selected;
    lab->selected = debugger->owner;
    text_copy(debugger->reason, sizeof debugger->reason, reason);
    if (hit->point) {
        debugger_describe_hit(lab, hit, debugger->reason);
    }
    print_stop(lab, debugger);
    lab->selected = selected;
    debugger_drop_goals(lab);
}

const char *debugger_reason(const Lab *lab)
{
    const Debugger *debugger = debugger_selected(lab);
    const bool is_still_there = lab->paused && debugger->stopped_at == lab_now(lab) &&
                                debugger->stopped_pc == debugger->board->cpu.pc;
    return is_still_there ? debugger->reason : "";
}
