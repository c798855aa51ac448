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

typedef struct {
    size_t events, drivers, listeners;
} SimCounts;

/* The first few events, drivers and listeners are the board's, so that one board can replace
 * another without changing the order of anything. This takes away those of the last board, and its
 * own signals, which are the last ones. What is added next takes their places, until the result is
 * given to sim_board_is_added. */
SimCounts sim_remove_board(Sim *sim, SignalMask own_signals);
void sim_board_is_added(Sim *sim, SimCounts before);

/* Restore this after everything that uses it: it has the last word on events and levels. */
static inline void sim_state(Sim *sim, State *state)
{
    state_enter(state, "sim");
    clock_state(&sim->clock, state);
    signals_state(&sim->signals, state);
    state_leave(state);
}

#endif
