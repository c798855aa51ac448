#include "bench/waveform.h"

#include <math.h>
#include <stddef.h>

#include "base/macros.h"
#include "base/random.h"

/* A slow wave moves by far less than a step of the DAC at a time. An audio tone makes do with
 * fewer steps, and from 2.5 kHz up there is one in every cycle. */
enum {
    FINE_STEPS_PER_PERIOD = 4096,
    COARSE_STEPS_PER_PERIOD = 200,
    AUDIO_STEP_CYCLES = 10,
    LONGEST_STEP_CYCLES = 10000,
    NOISE_STEP_CYCLES = 20,
};

const char *const wave_shape_names[WAVE_SHAPE_COUNT + 1] = {
    "sine", "square", "triangle", "ramp", "noise", "dc", "discharge", NULL,
};

static double periods_at(Waveform wave, Cycle since_start)
{
    return (double)since_start * wave.frequency_hz / CYCLES_PER_SECOND;
}

/* Each edge is in the first cycle that is not before its exact time. */
static WaveStep square_step(Waveform wave, Cycle since_start)
{
    double half = floor(2 * periods_at(wave, since_start));
    Cycle ends = (Cycle)((half + 1) * CYCLES_PER_SECOND / (2 * wave.frequency_hz));
    ends += 2 * periods_at(wave, ends) < half + 1;
    return (WaveStep){(uint64_t)half % 2 ? -1 : 1, MAX(ends, since_start + 1)};
}

static WaveStep noise_step(Cycle since_start)
{
    Random random = {since_start / NOISE_STEP_CYCLES};
    Cycle ends = (random.state + 1) * NOISE_STEP_CYCLES;
    random.state = random_next(&random);
    return (WaveStep){2 * random_unit(&random) - 1, ends};
}

/* A cell under load: a quick first drop, a long plateau that sags, and a knee at the end. */
static double discharge(double used)
{
    double drop = 0.10 * (1 - exp(-25 * used));
    double sag = 0.15 * used;
    double knee = 0.75 * pow(used, 14);
    return MAX(1 - drop - sag - knee, 0);
}

static double smooth_value(WaveShape shape, double phase)
{
    switch (shape) {
    case WAVE_SINE:
        return sin(2 * PI * phase);
    case WAVE_TRIANGLE:
        return phase < 0.75 ? 1 - fabs(4 * phase - 1) : 4 * phase - 4;
    case WAVE_RAMP:
        return 2 * phase - 1;
    default:
        return discharge(phase);
    }
}

static WaveStep smooth_step(Waveform wave, Cycle since_start)
{
    double period = CYCLES_PER_SECOND / wave.frequency_hz;
    double fine = CLAMP(period / FINE_STEPS_PER_PERIOD, AUDIO_STEP_CYCLES, LONGEST_STEP_CYCLES);
    Cycle length = (Cycle)CLAMP(period / COARSE_STEPS_PER_PERIOD, 1, fine);
    Cycle began = since_start - since_start % length;
    double periods = periods_at(wave, began);
    if (wave.shape == WAVE_DISCHARGE && periods >= 1) {
        return (WaveStep){0, CYCLE_NEVER};
    }
    return (WaveStep){smooth_value(wave.shape, periods - floor(periods)), began + length};
}

WaveStep waveform_step(Waveform wave, Cycle since_start)
{
    switch (wave.shape) {
    case WAVE_SQUARE:
        return square_step(wave, since_start);
    case WAVE_NOISE:
        return noise_step(since_start);
    case WAVE_DC:
        return (WaveStep){0, CYCLE_NEVER};
    default:
        return smooth_step(wave, since_start);
    }
}
