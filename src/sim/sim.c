#include "sim/sim.h"

#include <assert.h>
#include <string.h>

enum { BOARD_EVENTS = 12, BOARD_DRIVERS = 8, BOARD_LISTENERS = 6 };

SimCounts sim_remove_board(Sim *sim, SignalMask own_signals)
{
    Clock *clock = &sim->clock;
    Signals *signals = &sim->signals;
    const SimCounts before = {clock->event_count, signals->driver_count, signals->listener_count};
    for (size_t i = 0; i < BOARD_LISTENERS; i++) {
        signals_listen(signals, (Listener){(uint8_t)i}, 0);
        memset(&signals->listeners[i], 0, sizeof signals->listeners[i]);
    }
    for (size_t i = 0; i < BOARD_DRIVERS; i++) {
        signals_pull_low(signals, (Driver){(uint8_t)i}, 0);
        signals->driver_names[i] = NULL;
    }
    for (size_t i = 0; i < BOARD_EVENTS; i++) {
        if (clock->events[i]) {
            clock_cancel(clock, clock->events[i]);
            clock->events[i] = NULL;
        }
    }
    signals->count -= (size_t)__builtin_popcountll(own_signals);
    assert(!(own_signals & (signal_bit((SignalId)signals->count) - 1)));
    clock->event_count = signals->driver_count = signals->listener_count = 0;
    return before;
}

void sim_board_is_added(Sim *sim, SimCounts before)
{
    Signals *signals = &sim->signals;
    assert(sim->clock.event_count <= BOARD_EVENTS && signals->driver_count <= BOARD_DRIVERS &&
           signals->listener_count <= BOARD_LISTENERS);
    sim->clock.event_count = MAX(before.events, BOARD_EVENTS);
    signals->driver_count = MAX(before.drivers, BOARD_DRIVERS);
    signals->listener_count = MAX(before.listeners, BOARD_LISTENERS);
    /* The tables of who listens were last made while the others were left out. */
    signals_listen(signals, (Listener){0}, signals->listeners[0].signals);
}
