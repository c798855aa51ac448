#include "instruments/scope/reading.h"

#include <math.h>

#define AGREEMENT 0.03

enum { SHORTEST_GATE_CYCLES = 250000, LONGEST_GATE_CYCLES = 16000000, PERIODS_ON_SCREEN = 2 };

static double volts_of(int32_t value)
{
    return value / TRACE_UNITS_PER_VOLT;
}

static double swing_volts(const MeterReading *reading)
{
    return reading->max_volts - reading->min_volts;
}

/* A summary is played as a pulse: to its further extreme, and back to its last value. Where one
 * such pulse follows hard on another, more edges were lost, and no frequency is known. */
static MeterReading play(const Trace *trace, Cycle from, Cycle to)
{
    TraceWalk walk = trace_walk(trace, from, to, 0);
    const TraceStep *before = trace_next(&walk);
    Meter meter;
    meter_begin(&meter, from, volts_of(before->last));
    int32_t low = before->last;
    int32_t high = before->last;
    int32_t crowded_swing = 0;
    for (const TraceStep *step; (step = trace_next(&walk)); before = step) {
        low = MIN(low, step->low);
        high = MAX(high, step->high);
        if (step->spread_cycles > 0) {
            const bool went_down = step->last - step->low > step->high - step->last;
            meter_add(&meter, MAX(step->at, meter.changed),
                      volts_of(went_down ? step->low : step->high));
            if (step->at < before->at + before->spread_cycles + step->spread_cycles) {
                crowded_swing = MAX(crowded_swing, step->high - step->low);
            }
        }
        meter_add(&meter, CLAMP(step->at + step->spread_cycles, meter.changed, to),
                  volts_of(step->last));
    }
    MeterReading reading = meter_finish(&meter, to);
    reading.min_volts = volts_of(low);
    reading.max_volts = volts_of(high);
    if (crowded_swing > (high - low) / 2) {
        reading.frequency_hz = 0;
    }
    return reading;
}

/* `to` must not be before the trace starts. */
static MeterReading measure(const Trace *trace, double from_cycles, Cycle to)
{
    const Cycle from = MIN(MAX((Cycle)MAX(from_cycles, 0), trace_start(trace)), to);
    const MeterReading whole = play(trace, from, to);
    const Cycle exact_from = trace_exact_start(trace);
    if (exact_from <= from || exact_from >= to) {
        return whole;
    }
    MeterReading exact = play(trace, exact_from, to);
    if (exact.frequency_hz == 0 || swing_volts(&exact) < 0.8 * swing_volts(&whole)) {
        return whole;
    }
    exact.min_volts = whole.min_volts;
    exact.max_volts = whole.max_volts;
    return exact;
}

static bool changes_between(const Trace *trace, double from, Cycle to)
{
    TraceWalk walk = trace_walk(trace, (Cycle)MAX(from, 0), to, 0);
    trace_next(&walk);
    return trace_next(&walk) != NULL;
}

/* Looks ever further back for a wave that is still going on at `to`. */
static bool find_wave(const Trace *trace, Cycle to, MeterReading *reading)
{
    for (Cycle gate = SHORTEST_GATE_CYCLES; gate <= LONGEST_GATE_CYCLES; gate *= 4) {
        const MeterReading found = measure(trace, (double)to - (double)gate, to);
        if (found.frequency_hz > 0) {
            const double period_cycles = CYCLES_PER_SECOND / found.frequency_hz;
            if (!changes_between(trace, (double)to - period_cycles, to)) {
                return false;
            }
            *reading = found;
            return true;
        }
    }
    return false;
}

bool scope_read(const ScopePicture *picture, size_t channel, MeterReading *reading)
{
    const Capture *capture = picture->capture;
    if (!capture || capture->signals[channel] == NO_SIGNAL) {
        return false;
    }
    const Trace *trace = &capture->leads[channel];
    const double right = MIN(picture->to, (double)capture->end);
    if (right <= MAX(picture->from, (double)trace_start(trace))) {
        return false;
    }
    *reading = measure(trace, picture->from, (Cycle)right);
    MeterReading latest;
    if (!find_wave(trace, (Cycle)right, &latest)) {
        return true;
    }
    const double screen_hz = reading->frequency_hz;
    const bool agrees = fabs(latest.frequency_hz - screen_hz) < AGREEMENT * screen_hz;
    /* A long screen may show the end of an earlier wave, which would spoil the count. */
    if (screen_hz == 0 || agrees == (right - picture->from < SHORTEST_GATE_CYCLES)) {
        latest.min_volts = MIN(latest.min_volts, reading->min_volts);
        latest.max_volts = MAX(latest.max_volts, reading->max_volts);
        *reading = latest;
    }
    return true;
}

/* The smallest step of a knob that is at least `value`. */
static double step_from(ScopeKnob knob, double value)
{
    return scope_step(knob, scope_step(knob, value, -1), 1);
}

/* Between two heights on the screen, in divisions. */
static void fit_channel(SettingValue *values, size_t channel, const MeterReading *reading,
                        double bottom, double top)
{
    double low_volts = reading->min_volts;
    double high_volts = reading->max_volts;
    if (low_volts == high_volts) {
        low_volts = MIN(low_volts, 0);
        high_volts = MAX(high_volts, low_volts + LOGIC_HIGH_VOLTS);
    }
    const double division_volts = step_from(KNOB_VOLTS1, (high_volts - low_volts) / (top - bottom));
    const double position = (top + bottom) / 2 - (low_volts + high_volts) / 2 / division_volts;
    const Setting *range = &scope_settings[KNOB_POSITION1];
    values[KNOB_VOLTS1 + channel].number = division_volts;
    values[KNOB_POSITION1 + channel].number =
        CLAMP(round(position * 10) / 10 + 0.0, range->lowest, range->highest);
}

static void fit_channels(Scope *scope, SettingValue *values, const MeterReading *readings)
{
    const ScopeChannel *channels = scope->knobs.channels;
    if (channels[0].signal == NO_SIGNAL || channels[1].signal == NO_SIGNAL) {
        const size_t only = channels[0].signal == NO_SIGNAL;
        fit_channel(values, only, &readings[only], -3.5, 3.5);
        return;
    }
    const Signals *signals = &scope->device.sim->signals;
    const bool small_second = signals_is_analog(signals, channels[0].signal) &&
                              !signals_is_analog(signals, channels[1].signal);
    fit_channel(values, 0, &readings[0], small_second ? -1.8 : 0.2, 3.8);
    fit_channel(values, 1, &readings[1], -3.8, small_second ? -2.2 : -0.2);
}

void scope_autoset(Scope *scope)
{
    scope_run(scope);
    const Cycle now = scope->device.sim->clock.now;
    MeterReading readings[SCOPE_CHANNELS];
    for (size_t i = 0; i < SCOPE_CHANNELS; i++) {
        readings[i] = measure(&scope->live.leads[i], (double)now - SHORTEST_GATE_CYCLES, now);
        find_wave(&scope->live.leads[i], now, &readings[i]);
    }
    Settings settings = scope->device.settings;
    SettingValue *values = settings.values;
    fit_channels(scope, values, readings);

    const bool second = readings[0].frequency_hz == 0 &&
                        (readings[1].frequency_hz > 0 ||
                         (swing_volts(&readings[0]) == 0 && swing_volts(&readings[1]) > 0));
    const MeterReading *source = &readings[second];
    const Setting *level = &scope_settings[KNOB_LEVEL];
    values[KNOB_TRIGGER].choice = second ? TRIGGER_CH2 : TRIGGER_CH1;
    values[KNOB_LEVEL].number = CLAMP(round((source->min_volts + source->max_volts) * 500) / 1000,
                                      level->lowest, level->highest);
    values[KNOB_MODE].choice = SWEEP_AUTO;
    values[KNOB_DELAY].number = 0;
    if (source->frequency_hz > 0) {
        /* A little less, so that a round frequency does not land on either step by chance. */
        const double period_cycles = 0.98 * CYCLES_PER_SECOND / source->frequency_hz;
        values[KNOB_TIME].cycles =
            (Cycle)step_from(KNOB_TIME, PERIODS_ON_SCREEN * period_cycles / SCOPE_COLUMNS);
        values[KNOB_SPAN].number = step_from(KNOB_SPAN, 10 * source->frequency_hz);
    }
    scope_apply(scope, &settings);
}
