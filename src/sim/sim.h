/* What a board and its instruments share: one clock and one set of signals. */
#ifndef KIMLAB_SIM_SIM_H
#define KIMLAB_SIM_SIM_H

#include "sim/events.h"
#include "sim/signals.h"

typedef struct {
    Clock clock;
    Signals signals;
    /* These cycles have run before, and the debugger has gone back. Everything behaves as it did,
     * but nothing leaves the lab a second time: no output, file, serial byte or sound. */
    bool replaying;
} Sim;

static inline void sim_init(Sim *sim)
{
    clock_init(&sim->clock);
    sim->signals = (Signals){0};
    sim->replaying = false;
}

/* Restore this after everything that uses it: it has the last word on events and levels. */
static inline void sim_state(Sim *sim, State *state)
{
    state_enter(state, "sim");
    clock_state(&sim->clock, state);
    signals_state(&sim->signals, state);
    state_leave(state);
}

#endif
