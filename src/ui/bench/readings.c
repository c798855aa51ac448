#include "ui/bench/readings.h"

#define HOLD_SECONDS 0.25

void readings_update(Readings *readings, Lab *lab, double seconds)
{
    Signals *signals = &lab->sim.signals;
    if (lab->paused || lab_now(lab) != readings->looked_at) {
        readings->looked_at = lab_now(lab);
        readings->switching =
            signals->stirred & readings->stirred_before[0] & readings->stirred_before[1];
        readings->stirred_before[1] = readings->stirred_before[0];
        readings->stirred_before[0] = signals->stirred;
        signals->stirred = 0;
    }
    if (seconds - readings->renewed_at_seconds >= HOLD_SECONDS) {
        readings->renewed_at_seconds = seconds;
        readings->held_levels = signals->levels;
        for (size_t signal = 0; signal < signals->count; signal++) {
            readings->volts[signal] = signals_volts(signals, (SignalId)signal);
        }
    }
}

float readings_glow(const Readings *readings, const Signals *signals, SignalId signal)
{
    return readings->switching & signal_bit(signal) ? 0.5F : (float)signals_level(signals, signal);
}
