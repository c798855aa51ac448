/* All that the scope remembers: its two channels, the line that it decodes, and the board's pins.
 */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_CAPTURE_H
#define KIMLAB_INSTRUMENTS_SCOPE_CAPTURE_H

#include "bench/settings.h"
#include "board/hardware.h"
#include "instruments/scope/trace.h"
#include "sim/sim.h"

enum { SCOPE_CHANNELS = 2, CAPTURE_LINE = SCOPE_CHANNELS, CAPTURE_LEADS };

/* Bit N of the pins' trace is signal N: the ports, the interrupts and the teletype loops. */
#define CAPTURE_PINS (signal_bit(SIGNAL_TTY_TX + 1) - 1)

typedef struct {
    SignalId signals[CAPTURE_LEADS]; /* Or NO_SIGNAL, which reads 0 V. */
    Trace leads[CAPTURE_LEADS];
    Trace pins;
    Trace bus; /* Of bus_points, and only while `has_bus`. */
    bool has_bus;
    Cycle end;
} Capture;

/* A zeroed Capture may be given. */
void capture_restart(Capture *capture, const Sim *sim, const SignalId signals[CAPTURE_LEADS]);
void capture_move_lead(Capture *capture, const Sim *sim, size_t lead, SignalId signal);
void capture_add(Capture *capture, const Sim *sim, SignalMask changed);

/* Starts the bus's trace afresh, or ends it. */
void capture_restart_bus(Capture *capture, const Board *board, bool on);

/* The clock has gone back. */
void capture_rewind(Capture *capture, const Board *board);

void capture_copy(Capture *to, const Capture *from);
void capture_free(Capture *capture);

/* Where one signal is kept. */
typedef struct {
    const Trace *trace; /* NULL if it was not captured. */
    SignalId signal;
} CapturedSignal;

CapturedSignal capture_find(const Capture *capture, SignalId signal);

static inline double captured_volts(CapturedSignal captured, int32_t value)
{
    return captured.trace->holds_bits ? LOGIC_HIGH_VOLTS * (value >> captured.signal & 1)
                                      : value / TRACE_UNITS_PER_VOLT;
}

/* The cycle of the change that is nearest to `around` and within `reach_cycles`, or CYCLE_NEVER. */
Cycle capture_nearest_change(const Capture *capture, SignalId signal, double around,
                             double reach_cycles);

#endif
