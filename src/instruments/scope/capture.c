#include "instruments/scope/capture.h"

#include <math.h>

#define RANGE_VOLTS 1000.0

static int32_t lead_value(const Capture *capture, const Sim *sim, size_t lead)
{
    const SignalId signal = capture->signals[lead];
    const double volts = signal == NO_SIGNAL ? 0 : signals_volts(&sim->signals, signal);
    return (int32_t)(CLAMP(volts, -RANGE_VOLTS, RANGE_VOLTS) * TRACE_UNITS_PER_VOLT +
                     copysign(0.5, volts));
}

static int32_t pins_value(const Sim *sim)
{
    return (int32_t)(sim->signals.levels & CAPTURE_PINS);
}

void capture_move_lead(Capture *capture, const Sim *sim, size_t lead, SignalId signal)
{
    capture->signals[lead] = signal;
    trace_restart(&capture->leads[lead], sim->clock.now, lead_value(capture, sim, lead), false);
}

void capture_restart(Capture *capture, const Sim *sim, const SignalId signals[CAPTURE_LEADS])
{
    for (size_t lead = 0; lead < CAPTURE_LEADS; lead++) {
        capture_move_lead(capture, sim, lead, signals[lead]);
    }
    trace_restart(&capture->pins, sim->clock.now, pins_value(sim), true);
    capture->end = sim->clock.now;
}

void capture_add(Capture *capture, const Sim *sim, SignalMask changed)
{
    for (size_t lead = 0; lead < CAPTURE_LEADS; lead++) {
        if (capture->signals[lead] != NO_SIGNAL && changed & signal_bit(capture->signals[lead])) {
            trace_add(&capture->leads[lead], sim->clock.now, lead_value(capture, sim, lead));
        }
    }
    if (changed & CAPTURE_PINS) {
        trace_add(&capture->pins, sim->clock.now, pins_value(sim));
    }
    capture->end = sim->clock.now;
}

static int32_t coming_bus_value(const Board *board)
{
    const Moment next = moment_next(board);
    return (int32_t)bus_points(next.address, next.data, next.access);
}

void capture_restart_bus(Capture *capture, const Board *board, bool on)
{
    capture->has_bus = on;
    if (on) {
        trace_restart(&capture->bus, board->sim->clock.now, coming_bus_value(board), true);
    }
}

void capture_rewind(Capture *capture, const Board *board)
{
    const Sim *sim = board->sim;
    if (capture->has_bus) {
        trace_rewind(&capture->bus, sim->clock.now, coming_bus_value(board));
    }
    for (size_t lead = 0; lead < CAPTURE_LEADS; lead++) {
        trace_rewind(&capture->leads[lead], sim->clock.now, lead_value(capture, sim, lead));
    }
    trace_rewind(&capture->pins, sim->clock.now, pins_value(sim));
    capture->end = sim->clock.now;
}

void capture_copy(Capture *to, const Capture *from)
{
    for (size_t lead = 0; lead < CAPTURE_LEADS; lead++) {
        to->signals[lead] = from->signals[lead];
        trace_copy(&to->leads[lead], &from->leads[lead]);
    }
    trace_copy(&to->pins, &from->pins);
    to->has_bus = from->has_bus;
    if (from->has_bus) {
        trace_copy(&to->bus, &from->bus);
    }
    to->end = from->end;
}

void capture_free(Capture *capture)
{
    for (size_t lead = 0; lead < CAPTURE_LEADS; lead++) {
        trace_free(&capture->leads[lead]);
    }
    trace_free(&capture->pins);
    trace_free(&capture->bus);
}

/* A lead is preferred: it reaches further back, as no other pin's changes use up its room. */
CapturedSignal capture_find(const Capture *capture, SignalId signal)
{
    CapturedSignal found = {NULL, signal};
    if (signal == NO_SIGNAL) {
        return found;
    }
    if (signal_bit(signal) & CAPTURE_PINS) {
        found.trace = &capture->pins;
    }
    for (size_t lead = 0; lead < CAPTURE_LEADS; lead++) {
        const Trace *trace = &capture->leads[lead];
        if (capture->signals[lead] == signal &&
            (!found.trace || trace_exact_start(trace) <= trace_exact_start(found.trace))) {
            found.trace = trace;
        }
    }
    return found;
}

Cycle capture_nearest_change(const Capture *capture, SignalId signal, double around,
                             double reach_cycles)
{
    const CapturedSignal captured = capture_find(capture, signal);
    if (!captured.trace || around + reach_cycles < 0) {
        return CYCLE_NEVER;
    }
    TraceWalk walk = trace_walk(captured.trace, (Cycle)MAX(around - reach_cycles - 1, 0),
                                MIN((Cycle)(around + reach_cycles), capture->end), 0);
    Cycle nearest = CYCLE_NEVER;
    const TraceStep *before = trace_next(&walk);
    for (const TraceStep *step; before && (step = trace_next(&walk)); before = step) {
        const double volts = captured_volts(captured, before->last);
        const bool changed = captured_volts(captured, step->low) != volts ||
                             captured_volts(captured, step->high) != volts;
        if (changed && fabs((double)step->at - around) <= reach_cycles) {
            reach_cycles = fabs((double)step->at - around);
            nearest = step->at;
        }
    }
    return nearest;
}
