/* A square-wave oscillator that is switched between two frequencies, without a jump in phase. */
#ifndef KIMLAB_INSTRUMENTS_MODEM_MODULATOR_H
#define KIMLAB_INSTRUMENTS_MODEM_MODULATOR_H

#include "sim/sim.h"

typedef struct {
    Sim *sim;
    SignalId audio;
    Event edge;

    double frequency_hz; /* 0 while it is off. */
    Cycle reckoned_at;
    double half_periods_left; /* From then until the next edge. */
    bool high;
} Modulator;

void modulator_init(Modulator *modulator, Sim *sim, SignalId audio);
void modulator_set_frequency(Modulator *modulator, double frequency_hz);
void modulator_state(Modulator *modulator, State *state);

#endif
