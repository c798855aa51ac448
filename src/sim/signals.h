/* Named logic levels and voltages, which join the board and the instruments.
 *
 * A logic signal is an open-collector line with a pull-up: it is high unless some Driver pulls it
 * low. An analogue signal holds the voltage last set. Either kind can be read either way. Sets of
 * signals are bit masks, so a write to a port changes its eight pins in one step.
 *
 * Listeners are told at once, so the time of a change is the clock's `now`. A listener may change
 * other signals. It can be called when what it cares about is as before, and should compare.
 */
#ifndef KIMLAB_SIM_SIGNALS_H
#define KIMLAB_SIM_SIGNALS_H

#include "sim/state.h"

enum { SIGNALS_MAX = 64, SIGNALS_MAX_DRIVERS = 48, SIGNALS_MAX_LISTENERS = 64 };

#define LOGIC_HIGH_VOLTS 5.0
#define LOGIC_THRESHOLD_VOLTS 0.8 /* The most that a TTL input still takes as low. */

typedef uint8_t SignalId;
typedef uint64_t SignalMask;

typedef enum { SIGNAL_LOGIC, SIGNAL_ANALOG } SignalKind;

typedef struct {
    uint8_t index;
} Driver;

typedef struct {
    uint8_t index;
} Listener;

typedef void SignalsChanged(void *context, SignalMask changed);

typedef struct {
    SignalMask levels;
    SignalMask analog;
    SignalMask watched; /* Those that have a listener. */
    SignalMask stirred; /* Logic signals that have changed since a viewer last cleared this. */
    double volts[SIGNALS_MAX];
    const char *names[SIGNALS_MAX];
    size_t count;

    SignalMask pulled_low[SIGNALS_MAX_DRIVERS];
    const char *driver_names[SIGNALS_MAX_DRIVERS]; /* NULL where a board leaves a place free. */
    size_t driver_count;
    /* One driver, a port, mostly acts many times in a row. Noting what the others pull, and who
     * listens to the signals that it has touched, spares a search each time. */
    struct {
        size_t driver;
        SignalMask others_pull_low, touched;
        uint64_t listeners;
    } latest;

    struct {
        SignalMask signals;
        SignalsChanged *changed;
        SignalsChanged *demand_changed;
        void *context;
    } listeners[SIGNALS_MAX_LISTENERS];
    size_t listener_count;
    uint64_t active_listeners;
    uint64_t listeners_of[SIGNALS_MAX];
    unsigned nesting;
    bool quiet; /* No listener is told of changes: a snapshot is being restored. */
} Signals;

/* These three are for start-up. The names are part of the snapshot format. */
SignalId signals_add(Signals *signals, const char *name, SignalKind kind);
Driver signals_add_driver(Signals *signals, const char *name);
Listener signals_add_listener(Signals *signals, SignalsChanged *changed, void *context);

/* Replaces the listener's set. With none it costs no time. */
void signals_listen(Signals *signals, Listener listener, SignalMask set);

/* For a source that works only while it is listened to. It is given `watched` whenever that may
 * have changed; signals_restate_demand does so after a snapshot is restored. */
void signals_on_demand(Signals *signals, Listener listener, SignalsChanged *demand_changed);
void signals_restate_demand(Signals *signals);

/* Replaces the set of logic signals that the driver pulls low. */
void signals_pull_low(Signals *signals, Driver driver, SignalMask set);

/* The logic signals that any other driver pulls low. */
SignalMask signals_low_by_others(const Signals *signals, Driver driver);

void signals_set_volts(Signals *signals, SignalId signal, double volts);

/* The error lists the names that there are. */
bool signals_find(const Signals *signals, const char *name, SignalId *signal, Error *error);

void signals_state(Signals *signals, State *state);

static inline SignalMask signal_bit(SignalId signal)
{
    return (SignalMask)1 << signal;
}

/* Removes the lowest signal from a set that is not empty. */
static inline SignalId signal_take(SignalMask *set)
{
    SignalId signal = (SignalId)__builtin_ctzll(*set);
    *set &= *set - 1;
    return signal;
}

static inline bool signals_level(const Signals *signals, SignalId signal)
{
    return signals->levels >> signal & 1;
}

static inline bool signals_is_analog(const Signals *signals, SignalId signal)
{
    return signals->analog >> signal & 1;
}

static inline double signals_volts(const Signals *signals, SignalId signal)
{
    return signals_is_analog(signals, signal) ? signals->volts[signal]
                                              : LOGIC_HIGH_VOLTS * signals_level(signals, signal);
}

/* Changes one of a driver's outputs, and keeps the others. */
static inline void signals_drive(Signals *signals, Driver driver, SignalId signal, bool high)
{
    SignalMask others = signals->pulled_low[driver.index] & ~signal_bit(signal);
    signals_pull_low(signals, driver, high ? others : others | signal_bit(signal));
}

#endif
