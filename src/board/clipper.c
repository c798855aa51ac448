#include "board/clipper.h"

#include <math.h>

#include "board/signals.h"

#define COUPLING_CYCLES 5000.0
#define PEAK_DECAY_CYCLES 2000.0
#define HYSTERESIS_OF_PEAK 0.12
#define LONGEST_SAMPLE_CYCLES 25.0

bool clipper_hear(Clipper *clipper, const Sim *sim)
{
    Cycle now = sim->clock.now;
    double elapsed = (double)(now - clipper->sampled_at);
    double before = clipper->input_volts - clipper->offset_volts;
    clipper->offset_volts += before * elapsed / (elapsed + COUPLING_CYCLES);
    clipper->input_volts = signals_volts(&sim->signals, SIGNAL_TAPE_IN);
    clipper->sampled_at = now;

    double volts = clipper->input_volts - clipper->offset_volts;
    clipper->peak_volts *= PEAK_DECAY_CYCLES / (elapsed + PEAK_DECAY_CYCLES);
    clipper->peak_volts = MAX(clipper->peak_volts, fabs(volts));
    if ((volts > 0) != (before > 0)) {
        double span = MIN(elapsed, LONGEST_SAMPLE_CYCLES);
        clipper->crossed_at = (double)now - span * volts / (volts - before);
    }
    const bool turns =
        (volts > 0) != clipper->positive && fabs(volts) > HYSTERESIS_OF_PEAK * clipper->peak_volts;
    clipper->positive ^= turns;
    return turns;
}

void clipper_state(Clipper *clipper, State *state)
{
    state_value(state, "sampled_at", &clipper->sampled_at);
    state_value(state, "input", &clipper->input_volts);
    state_value(state, "offset", &clipper->offset_volts);
    state_value(state, "peak", &clipper->peak_volts);
    state_value(state, "crossed_at", &clipper->crossed_at);
    state_value(state, "positive", &clipper->positive);
}
