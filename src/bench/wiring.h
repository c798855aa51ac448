/* Patch wires. Each carries one signal to another, one way and with no delay. */
#ifndef KIMLAB_BENCH_WIRING_H
#define KIMLAB_BENCH_WIRING_H

#include "sim/signals.h"

enum { WIRING_MAX_WIRES = 32 };

typedef struct {
    SignalId from, to;
} Wire;

typedef struct {
    Signals *signals;
    Driver driver;
    Listener sources;
    Wire wires[WIRING_MAX_WIRES];
    size_t count;
} Wiring;

void wiring_init(Wiring *wiring, Signals *signals);
bool wiring_has(const Wiring *wiring, SignalId from, SignalId to);

/* Does not look for other outputs on `to`; bench_wire does. */
bool wiring_add(Wiring *wiring, SignalId from, SignalId to, Error *error);
bool wiring_remove(Wiring *wiring, SignalId from, SignalId to, Error *error);
void wiring_clear(Wiring *wiring);
void wiring_state(Wiring *wiring, State *state);

#endif
