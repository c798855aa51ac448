/* Frequency, extremes, RMS and duty of a signal that is given as its changes. It takes any number
 * of them in fixed memory. */
#ifndef KIMLAB_BENCH_METER_H
#define KIMLAB_BENCH_METER_H

#include <stdbool.h>
#include <stddef.h>

#include "sim/cycle.h"

enum { METER_PREVIEW_CHANGES = 4096 };

typedef struct {
    double frequency_hz; /* 0 with less than one whole period. */
    double min_volts, max_volts, rms_volts;
    double duty_percent; /* The time above the middle level. */
} MeterReading;

/* The edges in one direction. */
typedef struct {
    double count;
    Cycle first, last;
    Cycle high_at_first, high_at_last;
    double time_sum, weighted_time_sum;
} MeterEdges;

typedef struct {
    Cycle began, changed;
    double volts, min_volts, max_volts, square_sum;

    /* The first changes are held back until the signal's middle level is known. */
    struct {
        Cycle at;
        double volts;
    } preview[METER_PREVIEW_CHANGES];
    size_t preview_count;

    double middle_volts, hysteresis_volts;
    bool above_middle, high;
    Cycle crossed_middle, high_cycles;
    MeterEdges rising, falling;
} Meter;

void meter_begin(Meter *meter, Cycle now, double volts);
void meter_add(Meter *meter, Cycle now, double volts);
MeterReading meter_finish(Meter *meter, Cycle now);

#endif
