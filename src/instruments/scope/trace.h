/* The scope's memory for one signal, or for a set of logic levels.
 *
 * It has layers, each a ring. The finest keeps the latest changes to the cycle. The others reach
 * further back by keeping only the extremes of ever longer intervals, so that a short pulse is
 * never lost. An interval without a change takes no room in any of them. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_TRACE_H
#define KIMLAB_INSTRUMENTS_SCOPE_TRACE_H

#include <stdbool.h>
#include <stddef.h>

#include "sim/cycle.h"

enum { TRACE_LAYERS = 5, TRACE_EXACT_CHANGES = 1 << 15 };

#define TRACE_UNITS_PER_VOLT 1e6

/* The values that were taken on in an interval. Of bits, `low` is the AND and `high` the OR. */
typedef struct {
    Cycle at; /* Of the first change. */
    int32_t low, high, last;
    uint32_t spread_cycles; /* From there to the last change. */
} TraceStep;

typedef struct {
    TraceStep *steps;
    uint64_t first, end; /* These count on; the place in the ring is the remainder. */
} TraceLayer;

typedef struct {
    bool holds_bits;
    TraceLayer layers[TRACE_LAYERS];
} Trace;

/* Forgets everything. A zeroed Trace may be given. */
void trace_restart(Trace *trace, Cycle now, int32_t value, bool holds_bits);
void trace_add(Trace *trace, Cycle now, int32_t value);

/* Forgets what came after `now`, where the signal has `value`. */
void trace_rewind(Trace *trace, Cycle now, int32_t value);

void trace_copy(Trace *to, const Trace *from);
void trace_free(Trace *trace);

/* The oldest cycle that is known at all, and the oldest that is known exactly. */
Cycle trace_start(const Trace *trace);
Cycle trace_exact_start(const Trace *trace);

typedef struct {
    const Trace *trace;
    size_t layer, finest_layer;
    uint64_t index;
    Cycle to;
} TraceWalk;

/* Goes through the steps from the one in force at `from` up to `to`, in the best detail that is
 * kept, though no finer than is needed to resolve `detail_cycles`. */
TraceWalk trace_walk(const Trace *trace, Cycle from, Cycle to, double detail_cycles);
const TraceStep *trace_next(TraceWalk *walk); /* NULL at the end. */

/* What the signal did during one column of a picture. */
typedef struct {
    int32_t low, high;
    uint8_t known; /* 0 before the memory starts and after it ends. */
    uint8_t busy;  /* It went both up and down. */
    uint16_t unused;
} TraceColumn;

typedef struct {
    double from, column_cycles;
    Cycle end; /* Of what has been captured. */
} TraceRaster;

void trace_columns(const Trace *trace, TraceRaster raster, TraceColumn *columns, size_t count);

#endif
