#include "tape/audio/tone_band.h"

#include <math.h>

#include "base/macros.h"

static const double BAND_CENTRE_HZ = 3000;
static const double BAND_Q = 1.2;
static const double SILENT_POWER = 1e-12;

ToneBand tone_band_make(uint32_t rate_hz)
{
    const double angle = 2 * PI * MIN(BAND_CENTRE_HZ / rate_hz, 0.4);
    const double width = sin(angle) / (2 * BAND_Q);
    return (ToneBand){width / (1 + width),
                      {2 * cos(angle) / (1 + width), (width - 1) / (1 + width)}};
}

void tone_band_filter(const ToneBand *filter, const float *samples, size_t stride, size_t count,
                      float *band, ToneLevels *levels)
{
    double last[2] = {0};
    ToneLevels sums = *levels;
    for (size_t i = 0; i < count; i++) {
        const double change = i < 2 ? 0 : samples[i * stride] - samples[(i - 2) * stride];
        const double out =
            filter->gain * change + filter->feedback[1] * last[1] + filter->feedback[0] * last[0];
        last[1] = last[0];
        last[0] = out;
        band[i] = (float)out;
        sums.input_power += change * change;
        sums.power += out * out;
        sums.power_squared += out * out * out * out;
    }
    sums.count += count;
    *levels = sums;
}

bool tone_levels_are_silent(const ToneLevels *levels)
{
    return !(levels->power > SILENT_POWER * (double)levels->count);
}

double tone_levels_moment(const ToneLevels *levels)
{
    return levels->power_squared * (double)levels->count / (levels->power * levels->power);
}
