#include "bench/meter.h"

#include <math.h>

#include "base/macros.h"

/* As shares of the signal's swing. */
#define HYSTERESIS 0.1
#define GROWTH_THAT_RESTARTS 1.005

void meter_begin(Meter *meter, Cycle now, double volts)
{
    meter->began = meter->changed = now;
    meter->volts = meter->min_volts = meter->max_volts = volts;
    meter->square_sum = 0;
    meter->preview[0].at = now;
    meter->preview[0].volts = volts;
    meter->preview_count = 1;
}

static void restart_counting(Meter *meter, Cycle now, double volts)
{
    meter->middle_volts = (meter->min_volts + meter->max_volts) / 2;
    meter->hysteresis_volts = (meter->max_volts - meter->min_volts) * HYSTERESIS;
    meter->above_middle = meter->high = volts > meter->middle_volts;
    meter->crossed_middle = now;
    meter->high_cycles = 0;
    meter->rising = meter->falling = (MeterEdges){.last = now};
}

static void count_edge(Meter *meter)
{
    Cycle at = meter->crossed_middle;
    MeterEdges *edges = meter->high ? &meter->rising : &meter->falling;
    if (!meter->high) {
        meter->high_cycles += at - meter->rising.last;
    }
    if (edges->count == 0) {
        edges->first = at;
        edges->high_at_first = meter->high_cycles;
    }
    edges->last = at;
    edges->high_at_last = meter->high_cycles;
    edges->time_sum += (double)(at - edges->first);
    edges->weighted_time_sum += edges->count * (double)(at - edges->first);
    edges->count++;
}

/* An edge is timed where it passes the middle, and counts once it is clear of the noise. */
static inline void follow(Meter *meter, Cycle now, double volts)
{
    bool above = volts > meter->middle_volts;
    if (above != meter->above_middle) {
        meter->above_middle = above;
        meter->crossed_middle = now;
    }
    if (above != meter->high && fabs(volts - meter->middle_volts) > meter->hysteresis_volts) {
        meter->high = above;
        count_edge(meter);
    }
}

static void end_preview(Meter *meter)
{
    restart_counting(meter, meter->began, meter->preview[0].volts);
    for (size_t i = 1; i < meter->preview_count; i++) {
        follow(meter, meter->preview[i].at, meter->preview[i].volts);
    }
    meter->preview_count = 0;
}

void meter_add(Meter *meter, Cycle now, double volts)
{
    meter->square_sum += meter->volts * meter->volts * (double)(int64_t)(now - meter->changed);
    meter->changed = now;
    meter->volts = volts;
    if (volts < meter->min_volts || volts > meter->max_volts) {
        meter->min_volts = MIN(meter->min_volts, volts);
        meter->max_volts = MAX(meter->max_volts, volts);
        if (!meter->preview_count && (meter->max_volts - meter->min_volts) * HYSTERESIS >
                                         meter->hysteresis_volts * GROWTH_THAT_RESTARTS) {
            restart_counting(meter, now, volts);
        }
    }
    if (!meter->preview_count) {
        follow(meter, now, volts);
        return;
    }
    meter->preview[meter->preview_count].at = now;
    meter->preview[meter->preview_count++].volts = volts;
    if (meter->preview_count == METER_PREVIEW_CHANGES) {
        end_preview(meter);
    }
}

/* The slope of the straight line through all edges. The two end ones alone would carry the whole
 * jitter of a sampled wave. */
static double period_cycles(const MeterEdges *edges)
{
    double n = edges->count;
    return (edges->weighted_time_sum - edges->time_sum * (n - 1) / 2) / (n * (n * n - 1) / 12);
}

MeterReading meter_finish(Meter *meter, Cycle now)
{
    meter_add(meter, now, meter->volts);
    if (meter->preview_count) {
        end_preview(meter);
    }
    double duration = (double)MAX(now - meter->began, 1);
    MeterReading reading = {
        .min_volts = meter->min_volts,
        .max_volts = meter->max_volts,
        .rms_volts = now > meter->began ? sqrt(meter->square_sum / duration) : fabs(meter->volts),
    };
    const MeterEdges *edges = meter->rising.count >= 2 ? &meter->rising : &meter->falling;
    if (edges->count >= 2 && edges->last > edges->first) {
        reading.frequency_hz = CYCLES_PER_SECOND / period_cycles(edges);
        reading.duty_percent = 100.0 * (double)(edges->high_at_last - edges->high_at_first) /
                               (double)(edges->last - edges->first);
    } else if (meter->min_volts == meter->max_volts) {
        reading.duty_percent = meter->volts > 0 ? 100 : 0;
    } else {
        Cycle high = meter->high_cycles + (meter->high ? now - meter->rising.last : 0);
        reading.duty_percent = 100.0 * (double)high / duration;
    }
    return reading;
}
