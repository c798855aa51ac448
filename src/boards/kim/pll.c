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
    double length = MAX(pll->clipper.crossed_at - began_at, 0);
    double target = CLAMP(length - CENTRE_CYCLES, -LOCK_RANGE_CYCLES, LOCK_RANGE_CYCLES);
    double distance = pll->tone_error_cycles - target;
    pll->half_wave_began_at = pll->clipper.crossed_at;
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
    if (clipper_hear(&pll->clipper, pll->sim)) {
        end_half_wave(pll);
    }
}

void kim_pll_init(KimPll *pll, Sim *sim)
{
    *pll = (KimPll){.sim = sim, .low_tone = true};
    pll->driver = signals_add_driver(&sim->signals, "pll");
    clock_add_event(&sim->clock, &pll->output_settles, "pll", settle_output, pll);
    pll->input = signals_add_listener(&sim->signals, hear, pll);
    kim_pll_fit(pll, true);
}

void kim_pll_fit(KimPll *pll, bool is_fitted)
{
    signals_listen(&pll->sim->signals, pll->input, is_fitted ? signal_bit(SIGNAL_TAPE_IN) : 0);
    if (!is_fitted) {
        pll->low_tone = true;
        settle_output(pll);
    }
}

void kim_pll_state(KimPll *pll, State *state)
{
    state_enter(state, "pll");
    clipper_state(&pll->clipper, state);
    state_value(state, "half_wave_began_at", &pll->half_wave_began_at);
    state_value(state, "tone_error", &pll->tone_error_cycles);
    state_value(state, "low_tone", &pll->low_tone);
    state_leave(state);
}
