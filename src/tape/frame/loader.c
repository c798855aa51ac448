#include "tape/frame/loader.h"

#include <math.h>
#include <stdlib.h>

#include "tape/frame/framing.h"
#include "tape/frame/verdict.h"
#include "tape/timing.h"

enum { SHORTEST_RECORD_BITS = 8 * 10, SHORTEST_BIT_SAMPLES = 6 };

static const double MAX_PERIOD_RATIO = 1.6;
/* A clean bit's low part is a sixth of the bit away from one half. */
static const double NATS_PER_DUTY = 150;

static TapeFormat nearest_format(const SoftBits *run)
{
    const double samples = run->bits[run->count - 1].at - run->bits[0].at;
    const double bit_us = samples / (double)(run->count - 1) * 1e6 / BASEBAND_HZ;
    TapeFormat format = TAPE_STANDARD;
    while (format < TAPE_HYPER &&
           bit_us * bit_us < (double)tape_bit_us(format) * tape_bit_us(format + 1)) {
        format++;
    }
    return format;
}

static void end_run(TapeLoader *loader)
{
    if (loader->run.count >= SHORTEST_RECORD_BITS) {
        Readings found = {0};
        loader->run.format = nearest_format(&loader->run);
        framing_find_records(&loader->run, &found, NULL);
        for (size_t i = 0; i < found.count; i++) {
            if (verdict_of(&found.items[i]) == TAPE_GOOD) {
                readings_add(&loader->readings, &found.items[i]);
                found.items[i].digits = NULL;
            }
        }
        readings_free(&found);
    }
    loader->run.count = 0;
}

static void end_bit(TapeLoader *loader, double at)
{
    const double period = at - loader->rise_at;
    if (period > loader->period * MAX_PERIOD_RATIO || period * MAX_PERIOD_RATIO < loader->period ||
        period < SHORTEST_BIT_SAMPLES) {
        end_run(loader);
        loader->period = period;
    } else {
        const double high_share = (loader->fall_at - loader->rise_at) / period;
        const float log_odds = (float)((high_share - 0.5) * NATS_PER_DUTY);
        soft_bits_add(&loader->run, soft_bit_make(at - period / 2, log_odds, 1, 1));
        loader->period += (period - loader->period) / 4;
    }
    loader->rise_at = at;
}

void tape_loader_listen(void *context, int64_t position, const float complex *samples, size_t count)
{
    _Static_assert(BASEBAND_HZ == 4 * 3000, "the dividing pitch turns a quarter in a sample");
    TapeLoader *loader = context;
    for (size_t i = 0; i < count; i++) {
        const float complex now = samples[i];
        const float pitch = -crealf(now) * crealf(loader->previous) -
                            cimagf(now) * cimagf(loader->previous); /* Positive for high. */
        const float before = loader->smoothed_pitch;
        const float smoothed = pitch + 2 * loader->recent_pitch[0] + loader->recent_pitch[1];
        loader->previous = now;
        loader->recent_pitch[1] = loader->recent_pitch[0];
        loader->recent_pitch[0] = pitch;
        loader->smoothed_pitch = smoothed;
        if ((smoothed > 0) != (before > 0)) {
            const double at = (double)position + (double)i - smoothed / (smoothed - before);
            if (smoothed > 0) {
                end_bit(loader, at);
            } else {
                loader->fall_at = at;
            }
        }
    }
}

/* Compared at their digits, because a damaged reading's leader may reach into a neighbour. */
static bool overlap(const Reading *a, const Reading *b)
{
    return a->count > 0 && b->count > 0 && a->digits[0].at <= b->digits[b->count - 1].at &&
           b->digits[0].at <= a->digits[a->count - 1].at;
}

static bool has_good_twin(const Readings *readings, const Reading *reading)
{
    for (size_t i = 0; i < readings->count; i++) {
        if (overlap(&readings->items[i], reading) && verdict_of(&readings->items[i]) == TAPE_GOOD) {
            return true;
        }
    }
    return false;
}

/* The loader takes any timing, so it cannot see a splice itself. */
static void take_over_jumps(Reading *reading, const Reading *twin)
{
    size_t at = 0;
    for (size_t i = 0; i < twin->count; i++) {
        while (at + 1 < reading->count && reading->digits[at + 1].at <= twin->digits[i].at) {
            at++;
        }
        reading->digits[at].jumps |= twin->digits[i].jumps;
    }
}

static bool is_still_good(const Readings *readings, Reading *reading)
{
    for (size_t i = 0; i < readings->count; i++) {
        if (overlap(&readings->items[i], reading)) {
            take_over_jumps(reading, &readings->items[i]);
        }
    }
    verdict_void_splices(reading);
    return verdict_of(reading) == TAPE_GOOD;
}

static void drop_overlapping(Readings *readings, const Reading *reading)
{
    size_t kept = 0;
    for (size_t i = 0; i < readings->count; i++) {
        if (overlap(&readings->items[i], reading)) {
            free(readings->items[i].digits);
        } else {
            readings->items[kept++] = readings->items[i];
        }
    }
    readings->count = kept;
}

void tape_loader_finish(TapeLoader *loader, Readings *readings)
{
    end_run(loader);
    for (size_t i = 0; i < loader->readings.count; i++) {
        Reading *reading = &loader->readings.items[i];
        if (!has_good_twin(readings, reading) && is_still_good(readings, reading)) {
            drop_overlapping(readings, reading);
            readings_add(readings, reading);
            reading->digits = NULL;
        }
    }
    readings_free(&loader->readings);
    free(loader->run.bits);
}
