#include "sim/signals.h"

#include <assert.h>
#include <string.h>

#include "base/text.h"

/* Users can wire a loop that has no delay in it. It oscillates this often, then rests. */
enum { MAX_NESTING = 12 };

SignalId signals_add(Signals *signals, const char *name, SignalKind kind)
{
    assert(signals->count < SIGNALS_MAX);
    SignalId signal = (SignalId)signals->count++;
    signals->names[signal] = name;
    if (kind == SIGNAL_ANALOG) {
        signals->analog |= signal_bit(signal);
    } else {
        signals->levels |= signal_bit(signal);
    }
    return signal;
}

Driver signals_add_driver(Signals *signals, const char *name)
{
    assert(signals->driver_count < SIGNALS_MAX_DRIVERS);
    signals->driver_names[signals->driver_count] = name;
    return (Driver){(uint8_t)signals->driver_count++};
}

Listener signals_add_listener(Signals *signals, SignalsChanged *changed, void *context)
{
    assert(signals->listener_count < SIGNALS_MAX_LISTENERS);
    signals->listeners[signals->listener_count].changed = changed;
    signals->listeners[signals->listener_count].context = context;
    return (Listener){(uint8_t)signals->listener_count++};
}

void signals_on_demand(Signals *signals, Listener listener, SignalsChanged *demand_changed)
{
    signals->listeners[listener.index].demand_changed = demand_changed;
}

void signals_listen(Signals *signals, Listener listener, SignalMask set)
{
    SignalMask was_watched = signals->watched;
    signals->listeners[listener.index].signals = set;
    signals->watched = 0;
    signals->active_listeners = 0;
    signals->latest.touched = 0;
    memset(signals->listeners_of, 0, sizeof signals->listeners_of);
    for (size_t i = 0; i < signals->listener_count; i++) {
        signals->watched |= signals->listeners[i].signals;
        signals->active_listeners |= (uint64_t)(signals->listeners[i].signals != 0) << i;
        for (SignalMask left = signals->listeners[i].signals; left;) {
            signals->listeners_of[signal_take(&left)] |= (uint64_t)1 << i;
        }
    }
    if (signals->watched != was_watched) {
        signals_restate_demand(signals);
    }
}

void signals_restate_demand(Signals *signals)
{
    for (size_t i = 0; i < signals->listener_count && !signals->quiet; i++) {
        if (signals->listeners[i].demand_changed) {
            signals->listeners[i].demand_changed(signals->listeners[i].context, signals->watched);
        }
    }
}

static inline void tell(const Signals *signals, SignalMask changed, int listener)
{
    changed &= signals->listeners[listener].signals;
    if (changed) {
        signals->listeners[listener].changed(signals->listeners[listener].context, changed);
    }
}

__attribute__((noinline)) static void tell_each(const Signals *signals, SignalMask changed,
                                                uint64_t listeners)
{
    for (uint64_t left = listeners; left; left &= left - 1) {
        tell(signals, changed, __builtin_ctzll(left));
    }
}

/* Most signals have one listener, and the loop for several would make every change save the
 * registers that it needs. */
static inline void announce(Signals *signals, SignalMask changed, uint64_t listeners)
{
    if (!listeners || signals->quiet || signals->nesting == MAX_NESTING) {
        return;
    }
    signals->nesting++;
    if (listeners & (listeners - 1)) {
        tell_each(signals, changed, listeners);
    } else {
        tell(signals, changed, __builtin_ctzll(listeners));
    }
    signals->nesting--;
}

SignalMask signals_low_by_others(const Signals *signals, Driver driver)
{
    SignalMask low = 0;
    for (size_t i = 0; i < signals->driver_count; i++) {
        low |= i == driver.index ? 0 : signals->pulled_low[i];
    }
    return low;
}

__attribute__((noinline)) static void note_latest(Signals *signals, size_t driver,
                                                  SignalMask touched)
{
    touched |= driver == signals->latest.driver ? signals->latest.touched : 0;
    signals->latest.driver = driver;
    signals->latest.others_pull_low = signals_low_by_others(signals, (Driver){(uint8_t)driver});
    signals->latest.touched = touched;
    signals->latest.listeners = 0;
    while (touched) {
        signals->latest.listeners |= signals->listeners_of[signal_take(&touched)];
    }
}

void signals_pull_low(Signals *signals, Driver driver, SignalMask set)
{
    SignalMask touched = (signals->pulled_low[driver.index] ^ set) & ~signals->analog;
    if (!touched) {
        return;
    }
    signals->pulled_low[driver.index] = set;
    if (driver.index != signals->latest.driver || touched & ~signals->latest.touched) {
        note_latest(signals, driver.index, touched);
    }
    SignalMask changed = (signals->levels ^ ~(set | signals->latest.others_pull_low)) & touched;
    signals->levels ^= changed;
    signals->stirred |= changed;
    announce(signals, changed, signals->latest.listeners);
}

static void store_volts(Signals *signals, SignalId signal, double volts)
{
    signals->volts[signal] = volts;
    signals->levels = (signals->levels & ~signal_bit(signal)) |
                      (SignalMask)(volts > LOGIC_THRESHOLD_VOLTS) << signal;
}

void signals_set_volts(Signals *signals, SignalId signal, double volts)
{
    if (volts != signals->volts[signal]) {
        store_volts(signals, signal, volts);
        announce(signals, signal_bit(signal), signals->listeners_of[signal]);
    }
}

bool signals_find(const Signals *signals, const char *name, SignalId *signal, Error *error)
{
    for (size_t i = 0; i < signals->count; i++) {
        if (text_equal_nocase(signals->names[i], name)) {
            *signal = (SignalId)i;
            return true;
        }
    }
    Buffer known = {0};
    for (size_t i = 0; i < signals->count; i++) {
        buffer_printf(&known, " %s", signals->names[i]);
    }
    error_format(error, "there is no signal '%.40s'; choose from%s", name, buffer_text(&known));
    buffer_free(&known);
    return false;
}

/* Stored by name, since a later version may number its signals differently. */
static void driver_state(Signals *signals, size_t driver, State *state)
{
    state_enter(state, signals->driver_names[driver]);
    Buffer names = {0};
    for (SignalMask left = signals->pulled_low[driver]; left && !state->loading;) {
        buffer_append_text(&names, signals->names[signal_take(&left)]);
        buffer_append_byte(&names, 0);
    }
    state_buffer(state, "low", &names, 4096);
    SignalMask low = 0;
    for (size_t at = 0; at < names.size; at++) {
        SignalId signal = 0;
        Error unknown;
        if (state_require(state, "low",
                          signals_find(signals, buffer_text(&names) + at, &signal, &unknown))) {
            low |= signal_bit(signal);
        }
        while (names.bytes[at]) {
            at++;
        }
    }
    signals->pulled_low[driver] = low;
    buffer_free(&names);
    state_leave(state);
}

void signals_state(Signals *signals, State *state)
{
    SignalMask low = 0;
    state_enter(state, "driver");
    for (size_t i = 0; i < signals->driver_count; i++) {
        if (signals->driver_names[i]) {
            driver_state(signals, i, state);
        }
        low |= signals->pulled_low[i];
    }
    state_leave(state);

    signals->latest.touched = 0;
    signals->levels = ~low;
    state_enter(state, "volts");
    for (SignalMask left = signals->analog; left;) {
        SignalId signal = signal_take(&left);
        double volts = signals->volts[signal];
        state_value(state, signals->names[signal], &volts);
        store_volts(signals, signal, volts);
    }
    state_leave(state);
}
