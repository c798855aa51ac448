#include "instruments/deck/clean_signal.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "tape/characters.h"
#include "tape/encode.h"
#include "tape/timing.h"

static void add_mark(CleanSignal *clean_signal, double tape_s, const TapeRecord *ended)
{
    const size_t last = clean_signal->mark_count++ - 1;
    const uint64_t tape_us = (uint64_t)llround(MAX(tape_s, 0) * CYCLES_PER_SECOND);
    const uint64_t passed_us = tape_us - MIN(clean_signal->tape_us[last], tape_us);
    const bool sounds = ended && tape_verdict_is_sound(ended->verdict);
    clean_signal->tape_us[last + 1] = clean_signal->tape_us[last] + passed_us;
    clean_signal->remade_us[last + 1] =
        clean_signal->remade_us[last] + (sounds ? tape_encode_duration_us(ended) : passed_us);
}

void clean_signal_open(CleanSignal *clean_signal, const TapeScan *scan)
{
    clean_signal_close(clean_signal);
    clean_signal->records = scan->records;
    clean_signal->tape_us = memory_new(2 * scan->record_count + 2, sizeof *clean_signal->tape_us);
    clean_signal->remade_us =
        memory_new(2 * scan->record_count + 2, sizeof *clean_signal->remade_us);
    clean_signal->mark_count = 1;
    for (size_t i = 0; i < scan->record_count; i++) {
        add_mark(clean_signal, scan->records[i].start_s, NULL);
        add_mark(clean_signal, scan->records[i].end_s, &scan->records[i]);
    }
    add_mark(clean_signal, scan->duration_s, NULL);
}

void clean_signal_close(CleanSignal *clean_signal)
{
    free(clean_signal->tape_us);
    free(clean_signal->remade_us);
    buffer_free(&clean_signal->characters);
    buffer_free(&clean_signal->ones_before);
    tape_edges_free(&clean_signal->edges);
    *clean_signal = (CleanSignal){0};
}

uint64_t clean_signal_length_us(const CleanSignal *clean_signal)
{
    return clean_signal->mark_count ? clean_signal->remade_us[clean_signal->mark_count - 1] : 0;
}

/* The first mark after `at_us`; `count` if there is none. */
static size_t next_mark(const uint64_t *marks, size_t count, uint64_t at_us)
{
    size_t low = 0;
    while (low < count) {
        const size_t middle = (low + count) / 2;
        if (marks[middle] <= at_us) {
            low = middle + 1;
        } else {
            count = middle;
        }
    }
    return low;
}

static uint64_t convert(const uint64_t *from, const uint64_t *to, size_t count, uint64_t at_us)
{
    const size_t next = next_mark(from, count, at_us);
    if (next == 0 || next == count) {
        return next ? to[count - 1] : 0;
    }
    const double part = (double)(at_us - from[next - 1]) / (double)(from[next] - from[next - 1]);
    return to[next - 1] + (uint64_t)llround(part * (double)(to[next] - to[next - 1]));
}

uint64_t clean_signal_from_tape_us(const CleanSignal *clean_signal, uint64_t tape_us)
{
    return convert(clean_signal->tape_us, clean_signal->remade_us, clean_signal->mark_count,
                   tape_us);
}

uint64_t clean_signal_to_tape_us(const CleanSignal *clean_signal, uint64_t remade_us)
{
    return convert(clean_signal->remade_us, clean_signal->tape_us, clean_signal->mark_count,
                   remade_us);
}

static void spell(CleanSignal *clean_signal, const TapeRecord *record)
{
    clean_signal->spelled = record;
    tape_edges_free(&clean_signal->edges);
    if (tape_formats[record->format].wave == TAPE_WAVE_FOURS) {
        tape_edges_append(&clean_signal->edges, record, 0);
    }
    buffer_truncate(&clean_signal->characters, 0);
    buffer_truncate(&clean_signal->ones_before, 0);
    tape_append_characters(&clean_signal->characters, record);
    uint8_t ones = 0;
    for (size_t i = 0; i < clean_signal->characters.size; i++) {
        buffer_append_byte(&clean_signal->ones_before, ones);
        ones += (uint8_t)__builtin_popcount(clean_signal->characters.bytes[i]);
    }
}

/* These two give the step's end counted from the start of the bit. */
static WaveStep trs80_step(bool one, unsigned into_bit_us)
{
    const unsigned into_half_us = into_bit_us % (TRS80_CELL_US / 2);
    const unsigned half_us = into_bit_us - into_half_us;
    const unsigned lobe = into_half_us / TRS80_PULSE_US;
    if (lobe >= 2 || (half_us > 0 && !one)) {
        return (WaveStep){0, half_us + TRS80_CELL_US / 2};
    }
    return (WaveStep){lobe ? -1 : 1, half_us + (lobe + 1) * TRS80_PULSE_US};
}

static WaveStep kim_step(TapeFormat format, bool one, unsigned ones_before, unsigned into_bit_us)
{
    const unsigned third = (unsigned)tape_high_half_waves(format);
    const unsigned high_count = one ? third : 2 * third;
    const unsigned high_us = high_count * TAPE_HIGH_HALF_WAVE_US;
    const unsigned high_passed = MIN(into_bit_us, high_us) / TAPE_HIGH_HALF_WAVE_US;
    const unsigned low_passed = (MAX(into_bit_us, high_us) - high_us) / TAPE_LOW_HALF_WAVE_US;
    /* Only a 1 can have an odd number of half-waves, and so turn the signal over. */
    const unsigned passed = ones_before * third + high_passed + low_passed;
    return (WaveStep){passed % 2 ? -1 : 1,
                      into_bit_us < high_us ? (high_passed + 1) * TAPE_HIGH_HALF_WAVE_US
                                            : high_us + (low_passed + 1) * TAPE_LOW_HALF_WAVE_US};
}

/* Its end is counted from the start of the character, whose ninth bit is the longer 0. */
static WaveStep sym_step(unsigned character, size_t half_waves_before, unsigned into_character_us)
{
    const unsigned bit = MIN(into_character_us / SYM_BIT_US, 8);
    const unsigned bit_us = bit * SYM_BIT_US;
    const bool one = character >> bit & 1;
    const bool is_first_half = one && into_character_us < bit_us + SYM_FIRST_HALF_US;
    const size_t passed = half_waves_before + bit + (one && !is_first_half) +
                          (unsigned)__builtin_popcount(character & ((1U << bit) - 1));
    const unsigned whole_us = bit == 8 ? SYM_GAP_US : SYM_BIT_US;
    return (WaveStep){passed % 2 ? -1 : 1, bit_us + (is_first_half ? SYM_FIRST_HALF_US : whole_us)};
}

WaveStep clean_signal_step(CleanSignal *clean_signal, uint64_t remade_us)
{
    const size_t next = next_mark(clean_signal->remade_us, clean_signal->mark_count, remade_us);
    if (next == clean_signal->mark_count) {
        return (WaveStep){0, CYCLE_NEVER};
    }
    const TapeRecord *record = next % 2 ? NULL : &clean_signal->records[next / 2 - 1];
    if (!record || !tape_verdict_is_sound(record->verdict)) {
        return (WaveStep){0, clean_signal->remade_us[next]};
    }
    if (clean_signal->spelled != record) {
        spell(clean_signal, record);
    }
    const uint64_t into_us = remade_us - clean_signal->remade_us[next - 1];
    if (tape_formats[record->format].wave == TAPE_WAVE_FOURS) {
        const TapeEdges *edges = &clean_signal->edges;
        const size_t edge = next_mark(edges->times_us, edges->count, into_us);
        const uint64_t ends_us = edge < edges->count ? edges->times_us[edge] : edges->end_us;
        return (WaveStep){edge % 2 ? 1 : -1, remade_us - into_us + ends_us};
    }
    if (tape_formats[record->format].wave == TAPE_WAVE_CHANGES) {
        const size_t index = (size_t)(into_us / tape_character_us(record->format));
        const unsigned into_character_us = (unsigned)(into_us % tape_character_us(record->format));
        WaveStep step =
            sym_step(clean_signal->characters.bytes[index],
                     9 * index + clean_signal->ones_before.bytes[index], into_character_us);
        step.ends += remade_us - into_character_us;
        return step;
    }
    const uint64_t bit = into_us / (unsigned)tape_bit_us(record->format);
    const unsigned into_bit_us = (unsigned)(into_us % (unsigned)tape_bit_us(record->format));
    const unsigned character = clean_signal->characters.bytes[bit / 8];
    const unsigned ones = clean_signal->ones_before.bytes[bit / 8] +
                          (unsigned)__builtin_popcount(character & ((1U << bit % 8) - 1));
    WaveStep step = tape_formats[record->format].wave == TAPE_WAVE_PULSES
                        ? trs80_step(character >> (7 - bit % 8) & 1, into_bit_us)
                        : kim_step(record->format, character >> bit % 8 & 1, ones, into_bit_us);
    step.ends += remade_us - into_bit_us;
    return step;
}
