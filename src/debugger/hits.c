/* Whether an instruction meets a breakpoint or a watchpoint. */
#include "base/text.h"
#include "board/memory.h"
#include "debugger/debugger.h"
#include "history/history.h"

/* An access counts for the address on the bus, and for the cell that this is a mirror of. */
static StopPoint *match_address(Debugger *debugger, uint8_t event, uint16_t address, uint8_t value)
{
    StopPoints *points = debugger_points_in_force(debugger);
    const uint16_t places[] = {address, board_decode(debugger->board, address).address};
    StopPoint *point = NULL;
    for (size_t i = 0; !point && i < COUNT_OF(places); i++) {
        if (points->events_at[places[i]] & event) {
            point = points_match(points, event, places[i], debugger->board, value);
        }
    }
    return point;
}

Hit debugger_hit_before(Debugger *debugger)
{
    const Board *board = debugger->board;
    StopPoint *point = match_address(debugger, ON_EXECUTE, board->cpu.pc, 0);
    return (Hit){.point =
                     point && instruction_next(board).kind == INSTRUCTION_ORDINARY ? point : NULL};
}

/* A dummy read does nothing to memory, but a chip takes it for a real one. */
static bool disturbs_a_chip(const Board *board, BusCycle cycle)
{
    const Region region = board_decode(board, cycle.address).region;
    return cycle.access == ACCESS_READ && (region == REGION_CHIP || region == REGION_CARD) &&
           !board_is_card_rom(board, cycle.address);
}

Hit debugger_hit_during(Debugger *debugger, const Instruction *done)
{
    Hit hit = {.culprit = done->address};
    const BusLog *log = &debugger->bus;
    for (size_t i = 1; i < log->count && (!hit.point || hit.is_dummy); i++) {
        const BusCycle cycle = log->cycles[i];
        const uint8_t event = cycle.access == ACCESS_WRITE ? ON_WRITE : ON_READ;
        StopPoint *point = match_address(debugger, event, cycle.address, cycle.value);
        const bool is_meant = point && bus_log_is_meant(log, i, done);
        if (is_meant || (point && disturbs_a_chip(debugger->board, cycle))) {
            hit.point = point;
            hit.access = cycle;
            hit.is_dummy = !is_meant;
        }
    }
    return hit;
}

static void find_edge(Lab *lab, uint8_t event, SignalMask signals, Hit *hit)
{
    while (signals && !hit->point) {
        hit->point = points_match(debugger_points_in_force(lab->debugger), event,
                                  signal_take(&signals), lab->board, 0);
        hit->rose = event == ON_RISE;
    }
}

Hit debugger_execute(Lab *lab, const Instruction *instruction)
{
    Debugger *debugger = lab->debugger;
    debugger->bus.count = 0;
    debugger->rises = debugger->falls = 0;
    debugger->triggered = false;
    debugger->levels = lab->sim.signals.levels;
    history_run(lab, lab_now(lab) + 1);

    Hit hit = debugger_hit_during(debugger, instruction);
    find_edge(lab, ON_RISE, debugger->rises, &hit);
    find_edge(lab, ON_FALL, debugger->falls, &hit);
    if (debugger->triggered && !hit.point) {
        hit.point = points_match(debugger_points_in_force(debugger), ON_TRIGGER, 0, lab->board, 0);
    }
    return hit;
}

void debugger_describe_hit(const Lab *lab, const Hit *hit, char reason[DEBUGGER_REASON_SIZE])
{
    const StopPoint *point = hit->point;
    char place[NAMES_PLACE_SIZE];
    names_place(lab, hit->access.address, place);
    if (point->events & ON_ACCESS) {
        const bool wrote = hit->access.access == ACCESS_WRITE;
        char lead[40] = "";
        if (!debugger_selected(lab)->sought) {
            text_format(lead, sizeof lead, "watchpoint %zu, ", point->number);
        }
        text_format(reason, DEBUGGER_REASON_SIZE, "%s%04X %s %02X %s %s%s", lead, hit->culprit,
                    wrote ? "writes" : "reads", hit->access.value, wrote ? "to" : "from", place,
                    hit->is_dummy ? " in a dummy cycle" : "");
    } else if (point->events & ON_EDGE) {
        text_format(reason, DEBUGGER_REASON_SIZE, "breakpoint %zu, %s %s during %04X",
                    point->number, lab->sim.signals.names[point->first],
                    hit->rose ? "rises" : "falls", hit->culprit);
    } else if (point->events & ON_TRIGGER) {
        text_format(reason, DEBUGGER_REASON_SIZE, "breakpoint %zu, the scope triggers during %04X",
                    point->number, hit->culprit);
    } else {
        text_format(reason, DEBUGGER_REASON_SIZE, "breakpoint %zu", point->number);
    }
}
