/* Running under watch. While nothing is asked of the debugger the machine runs at full speed;
 * otherwise it is taken an instruction at a time. The KIM has a Debugger, and the partner another.
 * None of this belongs to a snapshot. */
#ifndef KIMLAB_DEBUGGER_DEBUGGER_H
#define KIMLAB_DEBUGGER_DEBUGGER_H

#include "debugger/bus_log.h"
#include "debugger/goal.h"
#include "debugger/points.h"
#include "debugger/profile.h"
#include "debugger/tracer.h"
#include "debugger/variables.h"

enum { DEBUGGER_REASON_SIZE = 200 };

/* Why to stop. */
typedef struct {
    StopPoint *point; /* NULL for no reason. */
    uint16_t culprit; /* The instruction that made the access or the edge. */
    BusCycle access;
    bool is_dummy;
    bool rose;
} Hit;

typedef struct Debugger {
    Board *board;
    Device *owner;            /* NULL for the KIM. */
    struct Debugger *partner; /* Only the KIM's has one. */

    StopPoints points;
    StopPoints *sought;        /* During a search of the past, these may count instead. */
    uint32_t followed_edition; /* Of the symbols and the source lines. */
    Variables variables;
    Goal goal;
    Tracer tracer;
    Profile profile;
    Cycle counter_zero;

    uint64_t stop_count; /* The KIM's counts those of both machines. */
    bool made_last_stop, stopped_by_line;
    Cycle stopped_at;
    uint16_t stopped_pc;
    char reason[DEBUGGER_REASON_SIZE]; /* Of the last stop; empty after a plain step. */

    /* The breakpoints at this place have had their turn. */
    Cycle passed_cycle;
    uint16_t passed_pc;

    /* What the instruction now running has done. Only the KIM's listens to signals. */
    BusLog bus;
    Listener edge_listener;
    SignalMask listened, levels, rises, falls;
    bool awaits_trigger, triggered;
} Debugger;

void debugger_create(Lab *lab);
void debugger_destroy(Lab *lab);

/* The program counter was set from outside, so a breakpoint there counts. */
void debugger_note_jump(Lab *lab);

/* Negative after going back to before it was zeroed. */
static inline int64_t debugger_counter(const Lab *lab)
{
    return (int64_t)lab_now(lab) - (int64_t)lab->debugger->counter_zero;
}

static inline StopPoints *debugger_points_in_force(Debugger *debugger)
{
    return debugger->sought ? debugger->sought : &debugger->points;
}

/* That of the selected machine. */
Debugger *debugger_selected(const Lab *lab);

/* NULL while no partner is attached. */
static inline Debugger *debugger_of_partner(const Lab *lab)
{
    Debugger *partner = lab->debugger->partner;
    return partner && partner->owner->attached ? partner : NULL;
}

/* No step is under way any longer. */
void debugger_drop_goals(Lab *lab);

/* Pauses the lab, and prints that machine's next instruction. Before it comes the hit, if it has a
 * point, or else the reason, if it is not empty. */
void debugger_stop(Lab *lab, Debugger *debugger, const Hit *hit, const char *reason);

/* Why the selected machine stands where it does: empty once it has run on or been sent elsewhere.
 */
const char *debugger_reason(const Lab *lab);

/* Appends a line with FILE:LINE and its text for the selected machine's PC. */
void debugger_describe_line(const Lab *lab, Buffer *text);

void debugger_describe_hit(const Lab *lab, const Hit *hit, char reason[DEBUGGER_REASON_SIZE]);

/* The parts of a run. Connect after time was moved or a command ran. */
void debugger_connect(Lab *lab);
void debugger_watch_bus(Debugger *debugger);
Hit debugger_hit_before(Debugger *debugger);
Hit debugger_hit_during(Debugger *debugger, const Instruction *done);

static inline void debugger_mark_passed(Debugger *debugger)
{
    debugger->passed_cycle = debugger->board->cpu.cycle;
    debugger->passed_pc = debugger->board->cpu.pc;
}

/* Runs the KIM's next instruction. */
Hit debugger_execute(Lab *lab, const Instruction *instruction);

#endif
