#include "bench/deck/remake.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "tape/encode.h"
#include "tape/layout.h"
#include "tape/spell.h"

static void add_mark(Remake *remake, double tape_s, const TapeRecord *ended)
{
    const size_t last = remake->mark_count++ - 1;
    const uint64_t tape_us = (uint64_t)llround(MAX(tape_s, 0) * CYCLES_PER_SECOND);
    const uint64_t passed_us = tape_us - MIN(remake->tape_us[last], tape_us);
    const bool sounds = ended && tape_verdict_is_sound(ended->verdict);
    remake->tape_us[last + 1] = remake->tape_us[last] + passed_us;
    remake->remade_us[last + 1] =
        remake->remade_us[last] + (sounds ? tape_encode_duration_us(ended) : passed_us);
}

void remake_open(Remake *remake, const TapeScan *scan)
{
    remake_close(remake);
    remake->records = scan->records;
    remake->tape_us = memory_new(2 * scan->record_count + 2, sizeof *remake->tape_us);
    remake->remade_us = memory_new(2 * scan->record_count + 2, sizeof *remake->remade_us);
    remake->mark_count = 1;
    for (size_t i = 0; i < scan->record_count; i++) {
        add_mark(remake, scan->records[i].start_s, NULL);
        add_mark(remake, scan->records[i].end_s, &scan->records[i]);
    }
    add_mark(remake, scan->duration_s, NULL);
}

void remake_close(Remake *remake)
{
    free(remake->tape_us);
    free(remake->remade_us);
    buffer_free(&remake->characters);
    buffer_free(&remake->ones_before);
    *remake = (Remake){0};
}

uint64_t remake_length_us(const Remake *remake)
{
    return remake->mark_count ? remake->remade_us[remake->mark_count - 1] : 0;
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

uint64_t remake_from_tape_us(const Remake *remake, uint64_t tape_us)
{
    return convert(remake->tape_us, remake->remade_us, remake->mark_count, tape_us);
}

uint64_t remake_to_tape_us(const Remake *remake, uint64_t remade_us)
{
    return convert(remake->remade_us, remake->tape_us, remake->mark_count, remade_us);
}

static void spell(Remake *remake, const TapeRecord *record)
{
    remake->spelled = record;
    buffer_truncate(&remake->characters, 0);
    buffer_truncate(&remake->ones_before, 0);
    tape_spell(&remake->characters, record);
    uint8_t ones = 0;
    for (size_t i = 0; i < remake->characters.size; i++) {
        buffer_append_byte(&remake->ones_before, ones);
        ones += (uint8_t)__builtin_popcount(remake->characters.bytes[i]);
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

WaveStep remake_step(Remake *remake, uint64_t remade_us)
{
    const size_t next = next_mark(remake->remade_us, remake->mark_count, remade_us);
    if (next == remake->mark_count) {
        return (WaveStep){0, CYCLE_NEVER};
    }
    const TapeRecord *record = next % 2 ? NULL : &remake->records[next / 2 - 1];
    if (!record || !tape_verdict_is_sound(record->verdict)) {
        return (WaveStep){0, remake->remade_us[next]};
    }
    if (remake->spelled != record) {
        spell(remake, record);
    }
    const uint64_t into_us = remade_us - remake->remade_us[next - 1];
    const uint64_t bit = into_us / (unsigned)tape_bit_us(record->format);
    const unsigned into_bit_us = (unsigned)(into_us % (unsigned)tape_bit_us(record->format));
    const unsigned character = remake->characters.bytes[bit / 8];
    const unsigned ones = remake->ones_before.bytes[bit / 8] +
                          (unsigned)__builtin_popcount(character & ((1U << bit % 8) - 1));
    WaveStep step = record->format == TAPE_TRS80
                        ? trs80_step(character >> (7 - bit % 8) & 1, into_bit_us)
                        : kim_step(record->format, character >> bit % 8 & 1, ones, into_bit_us);
    step.ends += remade_us - into_bit_us;
    return step;
}
