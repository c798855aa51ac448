#include "instruments/scope/spectrum.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "bench/resampler.h"

/* The resampler is flat up to a third of its rate. */
enum { RATE_PER_SPAN = 3, FEWEST_POINTS = 64 };

#define FAINTEST_PEAK_DBV (-100.0)

typedef struct {
    Resampler resampler;
    double real[SPECTRUM_POINTS], imaginary[SPECTRUM_POINTS];
    size_t count;
} Work;

static void collect(void *context, const float *samples, size_t count)
{
    Work *work = context;
    for (size_t i = 0; i < count && work->count < SPECTRUM_POINTS; i++) {
        work->real[work->count++] = samples[i] * SOUND_FULL_SCALE_VOLTS;
    }
}

static void resample(Work *work, const Trace *trace, Cycle from, Cycle to, double rate_hz)
{
    Resampler *resampler = &work->resampler;
    resampler->rate_hz = rate_hz;
    resampler->sink = collect;
    resampler->context = work;
    TraceWalk walk = trace_walk(trace, from, to, 0);
    resampler_start(resampler, from, trace_next(&walk)->last / TRACE_UNITS_PER_VOLT, 0);
    for (const TraceStep *step; (step = trace_next(&walk));) {
        resampler_change(resampler, step->at, step->last / TRACE_UNITS_PER_VOLT);
    }
    resampler_advance(resampler, to);
}

/* Blackman-Harris, whose side lobes are 92 dB down. Returns the sum of the weights. */
static double apply_window(Work *work)
{
    double *weights = work->imaginary;
    double sum = 0;
    double weighted_volts = 0;
    for (size_t i = 0; i < work->count; i++) {
        const double c = cos(2 * PI * ((double)i + 0.5) / (double)work->count);
        weights[i] =
            0.35875 - 0.48829 * c + 0.14128 * (2 * c * c - 1) - 0.01168 * (4 * c * c - 3) * c;
        sum += weights[i];
        weighted_volts += weights[i] * work->real[i];
    }
    for (size_t i = 0; i < work->count; i++) {
        work->real[i] = (work->real[i] - weighted_volts / sum) * weights[i];
        weights[i] = 0;
    }
    return sum;
}

/* Radix 2, in place; the bins come out in bit-reversed order. */
static void transform(double *real, double *imaginary)
{
    for (size_t half = SPECTRUM_POINTS / 2; half > 0; half /= 2) {
        const double turn_real = cos(PI / (double)half);
        const double turn_imaginary = -sin(PI / (double)half);
        for (size_t block = 0; block < SPECTRUM_POINTS; block += 2 * half) {
            double cosine = 1;
            double sine = 0;
            for (size_t a = block, b = block + half; a < block + half; a++, b++) {
                const double x = real[a] - real[b];
                const double y = imaginary[a] - imaginary[b];
                real[a] += real[b];
                imaginary[a] += imaginary[b];
                real[b] = x * cosine - y * sine;
                imaginary[b] = x * sine + y * cosine;
                const double turned = cosine * turn_real - sine * turn_imaginary;
                sine = cosine * turn_imaginary + sine * turn_real;
                cosine = turned;
            }
        }
    }
}

static size_t place_of_bin(size_t bin)
{
    size_t place = 0;
    for (size_t bit = 1; bit < SPECTRUM_POINTS; bit *= 2) {
        place = 2 * place + ((bin & bit) != 0);
    }
    return place;
}

bool spectrum_compute(Spectrum *spectrum, const ScopePicture *picture, size_t channel,
                      double span_hz)
{
    const Capture *capture = picture->capture;
    if (!capture || capture->signals[channel] == NO_SIGNAL) {
        return false;
    }
    const Trace *trace = &capture->leads[channel];
    const double rate_hz = RATE_PER_SPAN * span_hz;
    const double point_cycles = CYCLES_PER_SECOND / rate_hz;
    const double wanted_cycles = ceil(SPECTRUM_POINTS * point_cycles);
    const double right = MIN(picture->to, (double)capture->end);
    const double from = MAX(right - wanted_cycles, (double)trace_exact_start(trace));
    const double to = MIN(from + wanted_cycles, (double)capture->end);
    if (to - from < FEWEST_POINTS * point_cycles) {
        return false;
    }
    Work *work = memory_new(1, sizeof *work);
    resample(work, trace, (Cycle)from, (Cycle)to, rate_hz);
    const double window_sum = apply_window(work);
    transform(work->real, work->imaginary);

    spectrum->bin_hz = rate_hz / SPECTRUM_POINTS;
    for (size_t bin = 0; bin < SPECTRUM_BINS; bin++) {
        const size_t at = place_of_bin(bin);
        const double power =
            work->real[at] * work->real[at] + work->imaginary[at] * work->imaginary[at];
        const double square_volts = 2 * power / (window_sum * window_sum);
        spectrum->levels_dbv[bin] =
            (float)MAX(10 * log10(square_volts + 1e-20), SPECTRUM_FLOOR_DBV);
    }
    free(work);
    return true;
}

/* A line lies between bins, at the top of the parabola through the three highest. */
SpectrumPeak spectrum_peak(const Spectrum *spectrum, double from_hz, double to_hz)
{
    SpectrumPeak best = {0, SPECTRUM_FLOOR_DBV};
    for (size_t bin = 1; bin + 1 < SPECTRUM_BINS; bin++) {
        const double left = spectrum->levels_dbv[bin - 1];
        const double top = spectrum->levels_dbv[bin];
        const double right = spectrum->levels_dbv[bin + 1];
        if (top <= left || top < right || top < FAINTEST_PEAK_DBV) {
            continue;
        }
        const double offset = (left - right) / (left - 2 * top + right) / 2;
        const SpectrumPeak peak = {((double)bin + offset) * spectrum->bin_hz,
                                   top - (left - right) * offset / 4};
        if (peak.frequency_hz >= from_hz && peak.frequency_hz <= to_hz &&
            peak.level_dbv > best.level_dbv) {
            best = peak;
        }
    }
    return best;
}
