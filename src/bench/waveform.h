/* The generator's shapes, as functions of time. */
#ifndef KIMLAB_BENCH_WAVEFORM_H
#define KIMLAB_BENCH_WAVEFORM_H

#include "sim/cycle.h"

typedef enum {
    WAVE_SINE,
    WAVE_SQUARE,
    WAVE_TRIANGLE,
    WAVE_RAMP,
    WAVE_NOISE,
    WAVE_DC,
    WAVE_DISCHARGE,
    WAVE_SHAPE_COUNT,
} WaveShape;

/* By WaveShape, then NULL. */
extern const char *const wave_shape_names[WAVE_SHAPE_COUNT + 1];

typedef struct {
    WaveShape shape;
    double frequency_hz;
} Waveform;

/* The wave is a staircase whose steps depend on nothing but the time since its start. */
typedef struct {
    double value; /* From -1 to 1. */
    Cycle ends;   /* Since the start; CYCLE_NEVER if it stays. */
} WaveStep;

WaveStep waveform_step(Waveform wave, Cycle since_start);

#endif
