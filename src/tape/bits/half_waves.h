/* Squares audio as a tape input's comparator does, and gives the length of each half-wave. The
 * SYM-1's high-speed signal lies mostly below the baseband, so it is heard this way. */
#ifndef KIMLAB_TAPE_BITS_HALF_WAVES_H
#define KIMLAB_TAPE_BITS_HALF_WAVES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef void HalfWaveListener(void *context, double end_s, double length_s);

typedef struct {
    HalfWaveListener *listener;
    void *context;
    size_t group_size; /* This many samples are averaged into one point. */
    double point_s;

    size_t grouped;
    float sum;
    uint64_t points;
    float older[2]; /* The two points before, for smoothing. */
    float offset, level, last;
    bool positive;
    double crossed_s, began_s;
} HalfWaves;

HalfWaves half_waves_start(uint32_t rate_hz, HalfWaveListener *listener, void *context);
void half_waves_hear(HalfWaves *waves, const float *samples, size_t count);

#endif
