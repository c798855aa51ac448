/* The loop is modelled by what it measures, the length of each half-wave, because Hypertape has
 * only two half-waves of the low tone in a bit. */
#include "boards/kim/pll.h"

#include <math.h>

#include "board/signals.h"

/* The half-waves last 138 and 207 cycles; the free-running frequency is trimmed to between. */
#define CENTRE_CYCLES 172.0
#define LOCK_RANGE_CYCLES 25.0
#define LOOP_FILTER_CYCLES 100.0
#define COMPARATOR_HYSTERESIS_CYCLES 1.0

#define COUPLING_CYCLES 5000.0
#define PEAK_DECAY_CYCLES 2000.0
#define CLIPPER_HYSTERESIS 0.12
#define LONGEST_SAMPLE_CYCLES 25.0

/* A half-wave is known only when it ends, so the filter runs this far behind. With the filter's own
 * lag that makes 0.3 ms in both directions. */
#define FILTER_DELAY_CYCLES 230.0

static void settle_output(void *context)
{
    KimPll *pll = context;
    signals_drive(&pll->sim->signals, pll->driver, SIGNAL_PLL, pll->low_tone);
}

/* The output turns when the filter passes the threshold, wherever in the half-wave that is. So an
 * edge that noise or a low sample rate has moved moves the output by no more than that. */
static void end_half_wave(KimPll *pll)
{
    double began_at = pll->half_wave_began_at;
    double length = MAX(pll->crossed_at - began_at, 0);
    double target = CLAMP(length - CENTRE_CYCLES, -LOCK_RANGE_CYCLES, LOCK_RANGE_CYCLES);
    double distance = pll->tone_error_cycles - target;
    pll->half_wave_began_at = pll->crossed_at;
    pll->tone_error_cycles = target + distance * exp(-length / LOOP_FILTER_CYCLES);

    double threshold = pll->low_tone ? -COMPARATOR_HYSTERESIS_CYCLES : COMPARATOR_HYSTERESIS_CYCLES;
    if (pll->low_tone ? pll->tone_error_cycles < threshold : pll->tone_error_cycles > threshold) {
        pll->low_tone = !pll->low_tone;
        double passed_at =
            began_at + LOOP_FILTER_CYCLES * log(MAX(distance / (threshold - target), 1));
        double lag = passed_at + FILTER_DELAY_CYCLES - (double)pll->sim->clock.now;
        clock_schedule(&pll->sim->clock, &pll->output_settles,
                       pll->sim->clock.now + (Cycle)CLAMP(lag, 0, FILTER_DELAY_CYCLES));
    }
}

static void hear(void *context, SignalMask changed)
{
    (void)changed;
    KimPll *pll = context;
    Cycle now = pll->sim->clock.now;
    double elapsed = (double)(now - pll->sampled_at);
    double before = pll->input_volts - pll->offset_volts;
    pll->offset_volts += before * elapsed / (elapsed + COUPLING_CYCLES);
    pll->input_volts = signals_volts(&pll->sim->signals, SIGNAL_TAPE_IN);
    pll->sampled_at = now;

    double volts = pll->input_volts - pll->offset_volts;
    pll->peak_volts *= PEAK_DECAY_CYCLES / (elapsed + PEAK_DECAY_CYCLES);
    pll->peak_volts = MAX(pll->peak_volts, fabs(volts));
    if ((volts > 0) != (before > 0)) {
        double span = MIN(elapsed, LONGEST_SAMPLE_CYCLES);
        pll->crossed_at = (double)now - span * volts / (volts - before);
    }
    if ((volts > 0) != pll->positive && fabs(volts) > CLIPPER_HYSTERESIS * pll->peak_volts) {
        pll->positive = volts > 0;
        end_half_wave(pll);
    }
}

void kim_pll_init(KimPll *pll, Sim *sim)
{
    *pll = (KimPll){.sim = sim, .low_tone = true};
    pll->driver = signals_add_driver(&sim->signals, "pll");
    clock_add_event(&sim->clock, &pll->output_settles, "pll", settle_output, pll);
    signals_listen(&sim->signals, signals_add_listener(&sim->signals, hear, pll),
                   signal_bit(SIGNAL_TAPE_IN));
}

void kim_pll_state(KimPll *pll, State *state)
{
    state_enter(state, "pll");
    state_value(state, "sampled_at", &pll->sampled_at);
    state_value(state, "input", &pll->input_volts);
    state_value(state, "offset", &pll->offset_volts);
    state_value(state, "peak", &pll->peak_volts);
    state_value(state, "crossed_at", &pll->crossed_at);
    state_value(state, "half_wave_began_at", &pll->half_wave_began_at);
    state_value(state, "positive", &pll->positive);
    state_value(state, "tone_error", &pll->tone_error_cycles);
    state_value(state, "low_tone", &pll->low_tone);
    state_leave(state);
}
