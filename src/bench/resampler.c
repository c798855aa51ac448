#include "bench/resampler.h"

#include <math.h>
#include <string.h>

#include "base/macros.h"

#define CUTOFF_OF_RATE 0.415
#define KAISER_BETA 8.2

/* A decaying output would otherwise end in denormal numbers, which are slow. */
#define SILENCE 1e-12

enum { KERNEL_POINTS = (RESAMPLER_TAPS - 1) * RESAMPLER_PHASES };

static double bessel_i0(double x)
{
    double sum = 1;
    double term = 1;
    for (int k = 1; k < 24; k++) {
        term *= x * x / (4.0 * k * k);
        sum += term;
    }
    return sum;
}

static double kernel(int point)
{
    const double across = (2.0 * point + 1) / KERNEL_POINTS - 1;
    const double angle = PI * CUTOFF_OF_RATE * across * (RESAMPLER_TAPS - 1);
    return sin(angle) / angle * bessel_i0(KAISER_BETA * sqrt(1 - across * across));
}

static void build_steps(Resampler *resampler)
{
    double step[KERNEL_POINTS + 1] = {0};
    for (int point = 0; point < KERNEL_POINTS; point++) {
        step[point + 1] = step[point] + kernel(point);
    }
    for (int phase = 0; phase <= RESAMPLER_PHASES; phase++) {
        for (int tap = 0; tap < RESAMPLER_TAPS; tap++) {
            const int from = tap * RESAMPLER_PHASES - phase;
            const double rise = step[MIN(from + RESAMPLER_PHASES, KERNEL_POINTS)] -
                                step[CLAMP(from, 0, KERNEL_POINTS)];
            resampler->steps[phase][tap] = (float)(rise / step[KERNEL_POINTS]);
        }
    }
}

void resampler_start(Resampler *resampler, Cycle now, double volts, double high_pass_hz)
{
    build_steps(resampler);
    memset(resampler->rises, 0, sizeof resampler->rises);
    resampler->position = resampler->output = 0;
    resampler->now = now;
    resampler->volts = volts;
    resampler->retention = exp(-2 * PI * high_pass_hz / resampler->rate_hz);
}

static void emit(Resampler *resampler, size_t count)
{
    float samples[RESAMPLER_BLOCK];
    double output = fabs(resampler->output) < SILENCE ? 0 : resampler->output;
    for (size_t i = 0; i < count; i++) {
        output = output * resampler->retention + resampler->rises[i];
        samples[i] = (float)output;
    }
    resampler->output = output;
    const size_t kept = COUNT_OF(resampler->rises) - count;
    memmove(resampler->rises, resampler->rises + count, kept * sizeof(float));
    memset(resampler->rises + kept, 0, count * sizeof(float));
    resampler->position -= (double)count;
    resampler->sink(resampler->context, samples, count);
}

static void move_to(Resampler *resampler, Cycle now)
{
    resampler->position += (double)(now - resampler->now) * resampler->rate_hz / CYCLES_PER_SECOND;
    resampler->now = now;
    while (resampler->position >= RESAMPLER_BLOCK) {
        emit(resampler, RESAMPLER_BLOCK);
    }
}

static void add_step(float *restrict rises, const float *restrict early, const float *restrict late,
                     float early_size, float late_size)
{
    for (int tap = 0; tap < RESAMPLER_TAPS; tap++) {
        rises[tap] += early[tap] * early_size + late[tap] * late_size;
    }
}

void resampler_change(Resampler *resampler, Cycle now, double volts)
{
    move_to(resampler, now);
    const double size = (volts - resampler->volts) / SOUND_FULL_SCALE_VOLTS;
    resampler->volts = volts;
    const int sample = (int)resampler->position;
    const double place = (resampler->position - sample) * RESAMPLER_PHASES;
    const int phase = (int)place;
    const double late_size = size * (place - phase);
    add_step(resampler->rises + sample, resampler->steps[phase], resampler->steps[phase + 1],
             (float)(size - late_size), (float)late_size);
}

void resampler_advance(Resampler *resampler, Cycle now)
{
    move_to(resampler, now);
    if (resampler->position >= 1) {
        emit(resampler, (size_t)resampler->position);
    }
}
