#include "instruments/scope/decode.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "bench/ita2.h"

enum { SERIAL_BITS = 8, EDGES_FOR_SPEED = 200 };

/* Bit-banging programs are often a few per cent off. */
#define SPEED_TOLERANCE 0.045
#define JITTER_BITS 0.015
#define FITTING_SHARE 0.9

static void find_edges(Decoding *decoding, CapturedSignal line, Cycle end)
{
    TraceWalk walk = trace_walk(line.trace, trace_exact_start(line.trace), end, 0);
    bool was_mark = false;
    for (const TraceStep *step; (step = trace_next(&walk));) {
        const bool mark = captured_volts(line, step->last) > LOGIC_THRESHOLD_VOLTS;
        if (mark != was_mark && (!mark || decoding->edge_count > 0)) {
            decoding->edges = memory_grow(decoding->edges, &decoding->edge_capacity,
                                          decoding->edge_count + 1, sizeof(Cycle));
            decoding->edges[decoding->edge_count++] = step->at;
        }
        was_mark = mark;
    }
}

/* Spaces last a whole number of bits, and marks at least one. */
static bool speed_fits(const Cycle *edges, size_t count, double baud, unsigned data_bits)
{
    size_t fitting = 0;
    for (size_t i = 0; i + 1 < count; i++) {
        const double bits = (double)(edges[i + 1] - edges[i]) * baud / CYCLES_PER_SECOND;
        const double whole = CLAMP(round(bits), 1, data_bits + 1);
        const double slack = SPEED_TOLERANCE * whole + JITTER_BITS;
        fitting += i % 2 ? bits >= 1 - 2 * SPEED_TOLERANCE : fabs(bits - whole) <= slack;
    }
    return (double)fitting >= FITTING_SHARE * (double)(count - 1);
}

/* The slowest usual speed that fits the latest pulses, or else that of the shortest. */
static double find_speed(const Decoding *decoding, unsigned data_bits)
{
    static const double usual[] = {45.45, 50, 75, 110, 150, 300, 600, 1200, 2400, 4800, 9600};
    const size_t skipped = (MAX(decoding->edge_count, EDGES_FOR_SPEED) - EDGES_FOR_SPEED) / 2 * 2;
    const size_t count = decoding->edge_count - skipped;
    if (count < 2) {
        return 0;
    }
    const Cycle *edges = decoding->edges + skipped;
    for (size_t i = 0; i < COUNT_OF(usual); i++) {
        if (speed_fits(edges, count, usual[i], data_bits)) {
            return usual[i];
        }
    }
    Cycle shortest = CYCLE_NEVER;
    for (size_t i = 0; i + 1 < count; i++) {
        shortest = MIN(shortest, edges[i + 1] - edges[i]);
    }
    return (double)CYCLES_PER_SECOND / (double)shortest;
}

/* `*passed` counts the edges up to `at`, which must not run backwards. */
static bool is_mark_at(const Decoding *decoding, size_t *passed, double at)
{
    while (*passed < decoding->edge_count && (double)decoding->edges[*passed] <= at) {
        ++*passed;
    }
    return *passed % 2 == 0;
}

static void find_characters(Decoding *decoding, unsigned data_bits, FiguresCase kind, Cycle end)
{
    const double bit_cycles = CYCLES_PER_SECOND / decoding->baud;
    bool figures = false;
    for (size_t edge = 0; edge < decoding->edge_count; edge += edge % 2) {
        const double start = (double)decoding->edges[edge];
        const double stop_middle = start + (data_bits + 1.5) * bit_cycles;
        if (stop_middle > (double)end) {
            return;
        }
        if (is_mark_at(decoding, &edge, start + bit_cycles / 2)) {
            continue;
        }
        LineCharacter character = {.from = start, .to = stop_middle + bit_cycles / 2};
        for (unsigned bit = 0; bit < data_bits; bit++) {
            const bool mark = is_mark_at(decoding, &edge, start + (bit + 1.5) * bit_cycles);
            character.code |= (uint8_t)(mark << bit);
        }
        character.broken = !is_mark_at(decoding, &edge, stop_middle);
        if (!character.broken) {
            character.ascii = data_bits == ITA2_BITS ? ita2_decode(kind, character.code, &figures)
                                                     : (char)(character.code & 0x7F);
        }
        decoding->characters = memory_grow(decoding->characters, &decoding->capacity,
                                           decoding->count + 1, sizeof character);
        decoding->characters[decoding->count++] = character;
    }
}

void decoding_run(Decoding *decoding, const Capture *capture, const ScopeKnobs *knobs)
{
    decoding->count = decoding->edge_count = 0;
    decoding->baud = knobs->baud;
    if (!capture || knobs->code == DECODE_OFF) {
        return;
    }
    const CapturedSignal line = capture_find(capture, knobs->line);
    if (line.trace) {
        find_edges(decoding, line, capture->end);
    }
    const unsigned data_bits = knobs->code == DECODE_SERIAL ? SERIAL_BITS : ITA2_BITS;
    if (decoding->baud == 0) {
        decoding->baud = find_speed(decoding, data_bits);
    }
    if (decoding->baud > 0) {
        find_characters(decoding, data_bits,
                        knobs->code == DECODE_BAUDOT_US ? FIGURES_US : FIGURES_ITA2, capture->end);
    }
}

void decoding_free(Decoding *decoding)
{
    free(decoding->characters);
    free(decoding->edges);
    *decoding = (Decoding){0};
}
