#include "tape/audio/channel_mix.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

#include "base/macros.h"
#include "base/memory.h"
#include "tape/audio/tone_band.h"

static const double SAME_SIGNAL_CORRELATION = 0.8;

struct ChannelMix {
    size_t channel_count;
    ToneBand filter;
    double *tape_likeness; /* For each channel. */
    double *products;      /* For each pair of channels, in the band. */
};

ChannelMix *channel_mix_new(size_t channel_count, uint32_t rate_hz)
{
    ChannelMix *mix = memory_new(1, sizeof *mix);
    *mix = (ChannelMix){
        .channel_count = channel_count,
        .filter = tone_band_make(rate_hz),
        .tape_likeness = memory_new(channel_count, sizeof(double)),
        .products = memory_new(channel_count * channel_count, sizeof(double)),
    };
    return mix;
}

/* Fills `band`, and returns how much this sounds like data. */
static double filter_channel(const ChannelMix *mix, const float *samples, size_t count, float *band)
{
    ToneLevels levels = {0};
    tone_band_filter(&mix->filter, samples, mix->channel_count, count, band, &levels);
    if (tone_levels_are_silent(&levels)) {
        return 0;
    }
    const double moment = tone_levels_moment(&levels);
    const double shape = moment < 3 ? (3 - moment) / 1.5 : MIN((moment - 3) / 6, 0.5);
    /* Loudness counts a little, so that a track wins over its own crosstalk. */
    const double share = MIN(levels.power / levels.input_power, 1);
    return (0.01 + shape * shape) * share * pow(levels.power / (double)count, 0.1);
}

void channel_mix_listen(ChannelMix *mix, const float *frames, size_t frame_count)
{
    const size_t channels = mix->channel_count;
    float *bands = memory_new(channels * frame_count + 1, sizeof *bands);
    for (size_t a = 0; a < channels; a++) {
        float *band = bands + a * frame_count;
        mix->tape_likeness[a] += filter_channel(mix, frames + a, frame_count, band);
        for (size_t b = 0; b <= a; b++) {
            double product = 0;
            for (size_t i = 0; i < frame_count; i++) {
                product += band[i] * bands[b * frame_count + i];
            }
            mix->products[a * channels + b] += product;
            mix->products[b * channels + a] = mix->products[a * channels + b];
        }
    }
    free(bands);
}

void channel_mix_finish(ChannelMix *mix, float *weights)
{
    const size_t channels = mix->channel_count;
    size_t best = 0;
    for (size_t i = 1; i < channels; i++) {
        best = mix->tape_likeness[i] > mix->tape_likeness[best] ? i : best;
    }
    const double best_power = mix->products[best * channels + best];
    float total = 0;
    for (size_t i = 0; i < channels; i++) {
        const double product = mix->products[best * channels + i];
        const double most = sqrt(best_power * mix->products[i * channels + i]);
        const bool same = fabs(product) > SAME_SIGNAL_CORRELATION * most &&
                          mix->tape_likeness[i] > mix->tape_likeness[best] / 2;
        weights[i] = i == best ? 1 : same ? (float)(product / best_power) : 0;
        total += fabsf(weights[i]);
    }
    for (size_t i = 0; i < channels; i++) {
        weights[i] /= total;
    }
    free(mix->tape_likeness);
    free(mix->products);
    free(mix);
}
