#include "instruments/scope/trace.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/macros.h"
#include "base/memory.h"

/* However busy the signal, the last layer reaches back 134 s: more than the slowest screen. */
static const struct {
    unsigned interval_shift;
    size_t capacity; /* A power of two. */
} shapes[TRACE_LAYERS] = {{0, TRACE_EXACT_CHANGES}, {5, 8192}, {8, 8192}, {11, 8192}, {14, 8192}};

static TraceStep *step_at(const Trace *trace, size_t layer, uint64_t index)
{
    return &trace->layers[layer].steps[index & (shapes[layer].capacity - 1)];
}

static Cycle layer_start(const Trace *trace, size_t layer)
{
    return step_at(trace, layer, trace->layers[layer].first)->at;
}

static void append(Trace *trace, size_t layer, Cycle now, int32_t value)
{
    TraceLayer *ring = &trace->layers[layer];
    *step_at(trace, layer, ring->end++) = (TraceStep){now, value, value, value, 0};
    ring->first += ring->end - ring->first > shapes[layer].capacity;
}

static void empty(Trace *trace, bool holds_bits)
{
    trace->holds_bits = holds_bits;
    for (size_t layer = 0; layer < TRACE_LAYERS; layer++) {
        TraceLayer *ring = &trace->layers[layer];
        if (!ring->steps) {
            ring->steps = memory_new(shapes[layer].capacity, sizeof(TraceStep));
        }
        ring->first = ring->end = 0;
    }
}

void trace_restart(Trace *trace, Cycle now, int32_t value, bool holds_bits)
{
    empty(trace, holds_bits);
    for (size_t layer = 0; layer < TRACE_LAYERS; layer++) {
        append(trace, layer, now, value);
    }
}

static int32_t lower(const Trace *trace, int32_t a, int32_t b)
{
    return trace->holds_bits ? a & b : MIN(a, b);
}

static int32_t higher(const Trace *trace, int32_t a, int32_t b)
{
    return trace->holds_bits ? a | b : MAX(a, b);
}

void trace_add(Trace *trace, Cycle now, int32_t value)
{
    for (size_t layer = 0; layer < TRACE_LAYERS; layer++) {
        TraceStep *step = step_at(trace, layer, trace->layers[layer].end - 1);
        if (step->last == value) {
            continue;
        }
        if ((step->at ^ now) >> shapes[layer].interval_shift) {
            append(trace, layer, now, value);
            continue;
        }
        /* What is overtaken in its own cycle never happened. */
        const bool overtaken = step->at == now;
        step->low = overtaken ? value : lower(trace, step->low, value);
        step->high = overtaken ? value : higher(trace, step->high, value);
        step->last = value;
        step->spread_cycles = (uint32_t)(now - step->at);
    }
}

/* The index of the first step that is later than `cycle`. */
static uint64_t first_after(const Trace *trace, size_t layer, Cycle cycle)
{
    uint64_t low = trace->layers[layer].first;
    uint64_t high = trace->layers[layer].end;
    while (low < high) {
        const uint64_t middle = low + (high - low) / 2;
        if (step_at(trace, layer, middle)->at <= cycle) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

void trace_rewind(Trace *trace, Cycle now, int32_t value)
{
    for (size_t layer = 0; layer < TRACE_LAYERS; layer++) {
        TraceLayer *ring = &trace->layers[layer];
        ring->end = first_after(trace, layer, now);
        if (ring->end == ring->first) {
            append(trace, layer, now, value);
        }
        TraceStep *step = step_at(trace, layer, ring->end - 1);
        step->spread_cycles = (uint32_t)MIN(step->spread_cycles, now - step->at);
    }
    trace_add(trace, now, value);
}

void trace_copy(Trace *to, const Trace *from)
{
    empty(to, from->holds_bits);
    for (size_t layer = 0; layer < TRACE_LAYERS; layer++) {
        for (uint64_t i = from->layers[layer].first; i < from->layers[layer].end; i++) {
            *step_at(to, layer, to->layers[layer].end++) = *step_at(from, layer, i);
        }
    }
}

void trace_free(Trace *trace)
{
    for (size_t layer = 0; layer < TRACE_LAYERS; layer++) {
        free(trace->layers[layer].steps);
    }
    *trace = (Trace){0};
}

Cycle trace_start(const Trace *trace)
{
    Cycle start = CYCLE_NEVER;
    for (size_t layer = 0; layer < TRACE_LAYERS; layer++) {
        start = MIN(start, layer_start(trace, layer));
    }
    return start;
}

Cycle trace_exact_start(const Trace *trace)
{
    return layer_start(trace, 0);
}

TraceWalk trace_walk(const Trace *trace, Cycle from, Cycle to, double detail_cycles)
{
    TraceWalk walk = {.trace = trace, .to = to};
    while (walk.finest_layer + 1 < TRACE_LAYERS &&
           (1 << shapes[walk.finest_layer + 1].interval_shift) <= detail_cycles) {
        walk.finest_layer++;
    }
    walk.layer = walk.finest_layer;
    for (size_t layer = walk.layer + 1; layer < TRACE_LAYERS; layer++) {
        if (layer_start(trace, walk.layer) > MAX(from, layer_start(trace, layer))) {
            walk.layer = layer;
        }
    }
    walk.index = MAX(first_after(trace, walk.layer, from), trace->layers[walk.layer].first + 1) - 1;
    return walk;
}

const TraceStep *trace_next(TraceWalk *walk)
{
    const Trace *trace = walk->trace;
    if (walk->index == trace->layers[walk->layer].end) {
        return NULL;
    }
    const TraceStep *step = step_at(trace, walk->layer, walk->index);
    while (walk->layer > walk->finest_layer && layer_start(trace, walk->layer - 1) <= step->at) {
        walk->layer--;
        walk->index = first_after(trace, walk->layer, step->at) - 1;
        step = step_at(trace, walk->layer, walk->index);
    }
    if (step->at > walk->to) {
        return NULL;
    }
    walk->index++;
    return step;
}

void trace_columns(const Trace *trace, TraceRaster raster, TraceColumn *columns, size_t count)
{
    const double end = (double)raster.end;
    TraceWalk walk =
        trace_walk(trace, (Cycle)MAX(raster.from, 0), raster.end, raster.column_cycles);
    const TraceStep *next = trace_next(&walk);
    const TraceStep *current = NULL;
    for (size_t i = 0; i < count; i++) {
        const double left = raster.from + (double)i * raster.column_cycles;
        while (next && (double)next->at < left) {
            current = next;
            next = trace_next(&walk);
        }
        const TraceStep *entering = current ? current : next;
        if (!entering || left > end || (double)entering->at >= left + raster.column_cycles) {
            columns[i] = (TraceColumn){0};
            continue;
        }
        /* A summary that is wider than a column fills every column that it touches. */
        const bool within = (double)(entering->at + entering->spread_cycles) >= left &&
                            entering->spread_cycles >= raster.column_cycles;
        int32_t low = within ? entering->low : entering->last;
        int32_t high = within ? entering->high : entering->last;
        const int32_t first = entering->last;
        int32_t last = first;
        while (next && (double)next->at < left + raster.column_cycles) {
            low = lower(trace, low, next->low);
            high = higher(trace, high, next->high);
            last = next->last;
            current = next;
            next = trace_next(&walk);
        }
        const bool busy = low != lower(trace, first, last) || high != higher(trace, first, last);
        columns[i] = (TraceColumn){low, high, true, busy, 0};
    }
}
