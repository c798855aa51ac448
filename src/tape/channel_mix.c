#include "tape/channel_mix.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

#include "base/macros.h"
#include "base/memory.h"

static const double BAND_CENTRE_HZ = 3000;
static const double BAND_Q = 1.2;
static const double SILENT_POWER = 1e-12;
static const double SAME_SIGNAL_CORRELATION = 0.8;

struct ChannelMix {
    size_t channel_count;
    double gain, feedback[2]; /* A band-pass around the tones. */
    double *tape_likeness;    /* For each channel. */
    double *products;         /* For each pair of channels, in the band. */
};

ChannelMix *channel_mix_new(size_t channel_count, uint32_t rate_hz)
{
    const double angle = 2 * PI * MIN(BAND_CENTRE_HZ / rate_hz, 0.4);
    const double width = sin(angle) / (2 * BAND_Q);
    ChannelMix *mix = memory_new(1, sizeof *mix);
    *mix = (ChannelMix){
        .channel_count = channel_count,
        .gain = width / (1 + width),
        .feedback = {2 * cos(angle) / (1 + width), (width - 1) / (1 + width)},
        .tape_likeness = memory_new(channel_count, sizeof(double)),
        .products = memory_new(channel_count * channel_count, sizeof(double)),
    };
    return mix;
}

/* Fills `band`, and returns how much this sounds like data: the fourth moment of noise, speech and
 * music lies at or a little above 3, that of a tone at 1.5, that of sparse pulses far above. */
static double filter_channel(const ChannelMix *mix, const float *samples, size_t count, float *band)
{
    double last[2] = {0};
    double power = 0;
    double power_squared = 0;
    double change_power = 0;
    for (size_t i = 2; i < count; i++) {
        const double change =
            samples[i * mix->channel_count] - samples[(i - 2) * mix->channel_count];
        const double out =
            mix->gain * change + mix->feedback[0] * last[0] + mix->feedback[1] * last[1];
        last[1] = last[0];
        last[0] = out;
        band[i] = (float)out;
        change_power += change * change;
        power += out * out;
        power_squared += out * out * out * out;
    }
    if (!(power > SILENT_POWER * (double)count)) {
        return 0;
    }
    const double moment = power_squared * (double)count / (power * power);
    const double shape = moment < 3 ? (3 - moment) / 1.5 : MIN((moment - 3) / 6, 0.5);
    /* Loudness counts a little, so that a track wins over its own crosstalk. */
    const double share = MIN(power / change_power, 1);
    return (0.01 + shape * shape) * share * pow(power / (double)count, 0.1);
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
