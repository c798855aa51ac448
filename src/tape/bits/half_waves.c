#include "tape/bits/half_waves.h"

#include <math.h>

#include "base/macros.h"

/* With the smoothing, this keeps the shortest half-wave and takes off the hiss above 4 kHz. */
enum { LEAST_POINTS_HZ = 14000 };

/* A quicker offset removes more hum, but tilts the long half-waves and so moves their ends. */
#define OFFSET_S 0.0012
/* The level follows a fade within a byte. More hysteresis would miss a weak short half-wave. */
#define LEVEL_S 0.004
#define HYSTERESIS_OF_LEVEL 0.2F

HalfWaves half_waves_start(uint32_t rate_hz, HalfWaveListener *listener, void *context)
{
    const size_t group_size = MAX(rate_hz / LEAST_POINTS_HZ, 1);
    return (HalfWaves){listener, context, group_size, .point_s = (double)group_size / rate_hz};
}

static void take_point(HalfWaves *waves, float point)
{
    const bool is_smoothed = waves->point_s * LEAST_POINTS_HZ <= 1;
    const float smooth = is_smoothed ? (point + 2 * waves->older[0] + waves->older[1]) / 4 : point;
    waves->older[1] = waves->older[0];
    waves->older[0] = point;
    waves->offset += (smooth - waves->offset) * (float)MIN(waves->point_s / OFFSET_S, 1);
    const float value = smooth - waves->offset;
    waves->level += (fabsf(value) - waves->level) * (float)MIN(waves->point_s / LEVEL_S, 1);

    if ((value > 0) != (waves->last > 0)) {
        waves->crossed_s = ((double)waves->points - value / (value - waves->last)) * waves->point_s;
    }
    waves->last = value;
    waves->points++;
    if ((value > 0) != waves->positive && fabsf(value) > HYSTERESIS_OF_LEVEL * waves->level) {
        waves->positive = value > 0;
        waves->listener(waves->context, waves->crossed_s, waves->crossed_s - waves->began_s);
        waves->began_s = waves->crossed_s;
    }
}

void half_waves_hear(HalfWaves *waves, const float *samples, size_t count)
{
    /* Keeps the filters from sinking into the slow, tiny numbers during digital silence. */
    const float floor = 1e-12F;
    for (size_t i = 0; i < count; i++) {
        waves->sum += samples[i];
        if (++waves->grouped == waves->group_size) {
            take_point(waves, waves->sum + (waves->points >> 10 & 1 ? floor : -floor));
            waves->grouped = 0;
            waves->sum = 0;
        }
    }
}
