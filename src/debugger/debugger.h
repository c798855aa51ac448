/* Running under watch. While nothing is asked of the debugger the machine runs at full speed;
 * otherwise it is taken an instruction at a time. None of this belongs to a snapshot. */
#ifndef KIMLAB_DEBUGGER_DEBUGGER_H
#define KIMLAB_DEBUGGER_DEBUGGER_H

#include "debugger/bus_log.h"
#include "debugger/points.h"
#include "debugger/profile.h"
#include "debugger/tracer.h"
#include "lab/names.h"

enum { DEBUGGER_REASON_SIZE = 200 };
enum { DEBUGGER_USER_CHIP = 0x1700, DEBUGGER_SYSTEM_CHIP = 0x1740 };

typedef enum {
    GOAL_NONE,
    GOAL_STEPS,   /* `steps` more instructions, whatever they meet. */
    GOAL_ADDRESS, /* The instruction at `address`. */
    GOAL_OVER,    /* The same with the stack back at `level`, or a return to that level. */
    GOAL_OUT,     /* A return to above `level`. */
} GoalKind;

typedef struct {
    GoalKind kind;
    uint64_t steps;
    uint16_t address;
    uint8_t level;
} Goal;

/* Why to stop. */
typedef struct {
    StopPoint *point; /* NULL for no reason. */
    uint16_t culprit; /* The instruction that made the access or the edge. */
    BusCycle access;
    bool is_dummy;
    bool rose;
} Hit;

typedef struct Debugger {
    StopPoints points;
    uint32_t followed_edition; /* Of the symbols. */
    Goal goal;
    Tracer tracer;
    Profile profile;
    Cycle counter_zero;

    uint64_t stop_count;
    Cycle stopped_at;
    uint16_t stopped_pc;
    char reason[DEBUGGER_REASON_SIZE]; /* Of the last stop; empty after a plain step. */

    /* The breakpoints at this place have had their turn. */
    Cycle passed_cycle;
    uint16_t passed_pc;

    /* What the instruction now running has done. */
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

/* For lab_advance. False if it stopped first. */
bool debugger_run(Lab *lab, Cycle until);

/* Pauses the lab, and prints the next instruction, after the reason if there is one. */
void debugger_stop(Lab *lab, const char *reason);

/* Why the machine stands where it does: empty once it has run on or been sent elsewhere. */
const char *debugger_reason(const Lab *lab);

void debugger_describe_hit(const Lab *lab, const Hit *hit, char reason[DEBUGGER_REASON_SIZE]);

/* The parts of a run, for going through history. Connect after time was moved or a command ran. */
void debugger_connect(Lab *lab);
Hit debugger_hit_before(Lab *lab);
Hit debugger_execute(Lab *lab, const Instruction *instruction);

#endif
