/* Chooses how to make one channel of several. A plain sum would cancel channels in opposite
 * phase, and would bury a tape on one track under the music or hum of another. */
#ifndef KIMLAB_TAPE_AUDIO_CHANNEL_MIX_H
#define KIMLAB_TAPE_AUDIO_CHANNEL_MIX_H

#include <stddef.h>
#include <stdint.h>

typedef struct ChannelMix ChannelMix;

ChannelMix *channel_mix_new(size_t channel_count, uint32_t rate_hz);

/* Takes an excerpt of some tens of milliseconds, its channels interleaved. */
void channel_mix_listen(ChannelMix *mix, const float *frames, size_t frame_count);

/* Gives a weight for each channel, and releases `mix`. */
void channel_mix_finish(ChannelMix *mix, float *weights);

#endif
