#include "tape/bits/baseband.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

enum {
    INPUT_BLOCK = 8192,
    OUTPUT_BLOCK = 1024, /* Divides BASEBAND_KEPT. */
    LANES = 8,           /* Independent sums, which the compiler turns into vector arithmetic. */
    PHASES_HZ = 1000000, /* The filter can be placed to a microsecond. */
};

static const double FILTER_LENGTH_S = 0.0023;

/* A windowed low-pass, shifted up to the band's centre. */
static double complex filter_response(double time_s, double high_hz)
{
    if (fabs(time_s) > FILTER_LENGTH_S / 2) {
        return 0;
    }
    const double width_hz = high_hz - BASEBAND_LOW_HZ;
    const double angle = PI * width_hz * time_s;
    const double hamming = 0.54 + 0.46 * cos(2 * PI * time_s / FILTER_LENGTH_S);
    return 2 * width_hz * hamming * (angle == 0 ? 1 : sin(angle) / angle) *
           cexp(I * PI * (high_hz + BASEBAND_LOW_HZ) * time_s);
}

static void design_filter(Baseband *band)
{
    const double rate_hz = band->source.rate_hz;
    const double high_hz = CLAMP(rate_hz / 2, BASEBAND_LOW_HZ, BASEBAND_HIGH_HZ);
    const size_t count = ((size_t)(FILTER_LENGTH_S * rate_hz) / LANES + 1) * LANES;
    const size_t middle = count / 2;
    band->tap_count = count;
    band->phase_count = PHASES_HZ / band->source.rate_hz + 1;
    band->taps = memory_new(2 * count * band->phase_count, sizeof *band->taps);
    for (size_t phase = 0; phase < band->phase_count; phase++) {
        const double centre = (double)middle + (double)phase / (double)band->phase_count;
        for (size_t i = 0; i < count; i++) {
            const double complex tap = filter_response((centre - (double)i) / rate_hz, high_hz);
            band->taps[2 * phase * count + i] = (float)(creal(tap) / rate_hz);
            band->taps[(2 * phase + 1) * count + i] = (float)(cimag(tap) / rate_hz);
        }
    }
}

void baseband_open(Baseband *band, const TapeSource *source, BasebandListener *listener,
                   void *listener_context)
{
    *band = (Baseband){.source = *source,
                       .length = INT64_MAX,
                       .listener = listener,
                       .listener_context = listener_context};
    design_filter(band);
    band->kept = memory_new(BASEBAND_KEPT, sizeof *band->kept);
    band->input = memory_new(band->tap_count + INPUT_BLOCK, sizeof *band->input);
    band->input_count = band->tap_count / 2;
    band->input_start = -(int64_t)band->input_count;
}

void baseband_close(Baseband *band)
{
    free(band->kept);
    free(band->input);
    free(band->taps);
}

static void pull_input(Baseband *band)
{
    const size_t keep = MIN(band->input_count, band->tap_count);
    const size_t drop = band->input_count - keep;
    memmove(band->input, band->input + drop, keep * sizeof *band->input);
    band->input_start += (int64_t)drop;
    size_t got = 0;
    if (band->length == INT64_MAX) {
        got = band->source.read(band->source.context, band->input + keep, INPUT_BLOCK);
    }
    if (got == 0) {
        const int64_t end = (band->input_start + (int64_t)keep) * BASEBAND_HZ;
        band->length = MIN(band->length, end / band->source.rate_hz);
        got = INPUT_BLOCK;
        memset(band->input + keep, 0, got * sizeof *band->input);
    }
    band->input_count = keep + got;
}

static float complex apply_filter(const float *input, const float *taps, size_t count)
{
    float real[LANES] = {0};
    float imaginary[LANES] = {0};
    for (size_t i = 0; i < count; i += LANES) {
#pragma GCC unroll 8
        for (size_t lane = 0; lane < LANES; lane++) {
            real[lane] += input[i + lane] * taps[i + lane];
            imaginary[lane] += input[i + lane] * taps[count + i + lane];
        }
    }
    float complex sum = 0;
#pragma GCC unroll 8
    for (size_t lane = 0; lane < LANES; lane++) {
        sum += real[lane] + imaginary[lane] * I;
    }
    return sum;
}

static void make_sample(Baseband *band)
{
    const int64_t scaled = band->made * band->source.rate_hz;
    const int64_t first = scaled / BASEBAND_HZ - (int64_t)(band->tap_count / 2);
    const size_t phase = (size_t)(scaled % BASEBAND_HZ) * band->phase_count / BASEBAND_HZ;
    while (first - band->input_start + (int64_t)band->tap_count > (int64_t)band->input_count) {
        pull_input(band);
    }
    band->kept[band->made++ % BASEBAND_KEPT] =
        apply_filter(band->input + (first - band->input_start),
                     band->taps + 2 * phase * band->tap_count, band->tap_count);
}

bool baseband_reach(Baseband *band, double position)
{
    while ((double)band->made < position + BASEBAND_MARGIN) {
        const int64_t first = band->made;
        for (int i = 0; i < OUTPUT_BLOCK; i++) {
            make_sample(band);
        }
        band->listener(band->listener_context, first, band->kept + first % BASEBAND_KEPT,
                       OUTPUT_BLOCK);
    }
    return position < (double)band->length;
}

double baseband_oldest(const Baseband *band)
{
    return (double)MAX(band->made - BASEBAND_KEPT + BASEBAND_MARGIN, 0);
}

float baseband_mean_power(const Baseband *band, double from, double to)
{
    const int64_t first = (int64_t)floor(from + 0.5);
    const int64_t count = MAX((int64_t)(to - from + 0.5), 1);
    float sum = 0;
    for (int64_t i = 0; i < count; i++) {
        sum += baseband_power(baseband_at(band, first + i));
    }
    return sum / (float)count;
}
