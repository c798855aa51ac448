/* A Meter with a test lead, for `measure`. */
#ifndef KIMLAB_BENCH_MULTIMETER_H
#define KIMLAB_BENCH_MULTIMETER_H

#include "bench/meter.h"
#include "sim/sim.h"

typedef struct {
    Sim *sim;
    Listener lead;
    SignalId signal;
    Meter meter;
} Multimeter;

void multimeter_init(Multimeter *multimeter, Sim *sim);
void multimeter_connect(Multimeter *multimeter, SignalId signal);
MeterReading multimeter_disconnect(Multimeter *multimeter);

#endif
