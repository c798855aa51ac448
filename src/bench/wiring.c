#include "bench/wiring.h"

#include <string.h>

#include "base/text.h"

static void carry(void *context, SignalMask changed)
{
    (void)changed;
    Wiring *wiring = context;
    Signals *signals = wiring->signals;
    for (size_t i = 0; i < wiring->count; i++) {
        if (signals_is_analog(signals, wiring->wires[i].to)) {
            signals_set_volts(signals, wiring->wires[i].to,
                              signals_volts(signals, wiring->wires[i].from));
        }
    }
    SignalMask low = 0;
    for (size_t i = 0; i < wiring->count; i++) {
        low |= signals_level(signals, wiring->wires[i].from) ? 0 : signal_bit(wiring->wires[i].to);
    }
    signals_pull_low(signals, wiring->driver, low & ~signals->analog);
}

static void rewire(Wiring *wiring)
{
    SignalMask sources = 0;
    for (size_t i = 0; i < wiring->count; i++) {
        sources |= signal_bit(wiring->wires[i].from);
    }
    signals_listen(wiring->signals, wiring->sources, sources);
    carry(wiring, sources);
}

void wiring_init(Wiring *wiring, Signals *signals)
{
    *wiring = (Wiring){.signals = signals};
    wiring->driver = signals_add_driver(signals, "wires");
    wiring->sources = signals_add_listener(signals, carry, wiring);
}

static size_t find_wire(const Wiring *wiring, SignalId from, SignalId to)
{
    size_t i = 0;
    while (i < wiring->count && (wiring->wires[i].from != from || wiring->wires[i].to != to)) {
        i++;
    }
    return i;
}

bool wiring_has(const Wiring *wiring, SignalId from, SignalId to)
{
    return find_wire(wiring, from, to) < wiring->count;
}

static SignalMask reached_from(const Wiring *wiring, SignalId start)
{
    SignalMask reached = signal_bit(start);
    for (size_t pass = 0; pass < wiring->count; pass++) {
        for (size_t i = 0; i < wiring->count; i++) {
            if (reached & signal_bit(wiring->wires[i].from)) {
                reached |= signal_bit(wiring->wires[i].to);
            }
        }
    }
    return reached;
}

bool wiring_add(Wiring *wiring, SignalId from, SignalId to, Error *error)
{
    if (reached_from(wiring, to) & signal_bit(from)) {
        return FAIL(error, "that wire would lead %s back to itself", wiring->signals->names[from]);
    }
    if (wiring->count == WIRING_MAX_WIRES) {
        return FAIL(error, "all %d wires are in use; unwire one first", WIRING_MAX_WIRES);
    }
    wiring->wires[wiring->count++] = (Wire){from, to};
    rewire(wiring);
    return true;
}

static void remove_wire(Wiring *wiring, size_t index)
{
    SignalId to = wiring->wires[index].to;
    wiring->count--;
    memmove(&wiring->wires[index], &wiring->wires[index + 1],
            (wiring->count - index) * sizeof(Wire));
    if (signals_is_analog(wiring->signals, to)) {
        signals_set_volts(wiring->signals, to, 0);
    }
    rewire(wiring);
}

bool wiring_remove(Wiring *wiring, SignalId from, SignalId to, Error *error)
{
    if (!wiring_has(wiring, from, to)) {
        return FAIL(error, "there is no wire from %s to %s", wiring->signals->names[from],
                    wiring->signals->names[to]);
    }
    remove_wire(wiring, find_wire(wiring, from, to));
    return true;
}

void wiring_clear(Wiring *wiring)
{
    while (wiring->count > 0) {
        remove_wire(wiring, wiring->count - 1);
    }
}

static void end_state(const Signals *signals, const char *end, size_t wire, SignalId *signal,
                      State *state)
{
    char field[32];
    char name[32];
    text_format(field, sizeof field, "%zu.%s", wire, end);
    text_copy(name, sizeof name, state->loading ? "" : signals->names[*signal]);
    state_text(state, field, name, sizeof name);
    Error unknown;
    state_require(state, field, signals_find(signals, name, signal, &unknown));
}

void wiring_state(Wiring *wiring, State *state)
{
    state_enter(state, "wires");
    STATE_BELOW(state, "count", wiring->count, WIRING_MAX_WIRES + 1);
    for (size_t i = 0; i < wiring->count; i++) {
        end_state(wiring->signals, "from", i, &wiring->wires[i].from, state);
        end_state(wiring->signals, "to", i, &wiring->wires[i].to, state);
    }
    state_leave(state);
    if (state->loading) {
        rewire(wiring);
    }
}
