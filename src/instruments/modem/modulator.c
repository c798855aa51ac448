#include "instruments/modem/modulator.h"

#include <math.h>

#define PEAK_VOLTS 1.0

/* The fraction of a cycle by which an edge is late is carried over, so the pitch is exact. */
static void reckon(Modulator *modulator)
{
    Cycle now = modulator->sim->clock.now;
    modulator->half_periods_left -=
        (double)(now - modulator->reckoned_at) * 2 * modulator->frequency_hz / CYCLES_PER_SECOND;
    modulator->reckoned_at = now;
}

static void await_edge(Modulator *modulator)
{
    Sim *sim = modulator->sim;
    modulator->half_periods_left = CLAMP(modulator->half_periods_left, 0, 1);
    double cycles = modulator->half_periods_left * CYCLES_PER_SECOND / 2 / modulator->frequency_hz;
    clock_schedule(&sim->clock, &modulator->edge, sim->clock.now + (Cycle)ceil(cycles));
    signals_set_volts(&sim->signals, modulator->audio, modulator->high ? PEAK_VOLTS : -PEAK_VOLTS);
}

static void flip(void *context)
{
    Modulator *modulator = context;
    if (modulator->frequency_hz > 0) {
        reckon(modulator);
        modulator->half_periods_left += 1;
        modulator->high = !modulator->high;
        await_edge(modulator);
    }
}

void modulator_init(Modulator *modulator, Sim *sim, SignalId audio)
{
    *modulator = (Modulator){.sim = sim, .audio = audio};
    clock_add_event(&sim->clock, &modulator->edge, "modem-edge", flip, modulator);
}

void modulator_set_frequency(Modulator *modulator, double frequency_hz)
{
    reckon(modulator);
    modulator->frequency_hz = frequency_hz;
    if (frequency_hz > 0) {
        await_edge(modulator);
    } else {
        modulator->half_periods_left = 0;
        modulator->high = false;
        clock_cancel(&modulator->sim->clock, &modulator->edge);
        signals_set_volts(&modulator->sim->signals, modulator->audio, 0);
    }
}

void modulator_state(Modulator *modulator, State *state)
{
    state_enter(state, "modulator");
    state_value(state, "frequency", &modulator->frequency_hz);
    state_require(state, "frequency",
                  modulator->frequency_hz == 0 ||
                      (modulator->frequency_hz >= 1 && modulator->frequency_hz < 1e5));
    state_value(state, "reckoned_at", &modulator->reckoned_at);
    state_value(state, "half_periods_left", &modulator->half_periods_left);
    state_value(state, "high", &modulator->high);
    state_leave(state);
}
