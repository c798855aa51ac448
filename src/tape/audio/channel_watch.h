/* Notes, while the mix of a file's channels is read, where a single channel holds something that
 * the mix does not. Decoding every channel throughout would multiply the time for no gain. */
#ifndef KIMLAB_TAPE_AUDIO_CHANNEL_WATCH_H
#define KIMLAB_TAPE_AUDIO_CHANNEL_WATCH_H

#include "tape/audio/channel_spans.h"

typedef struct ChannelWatch ChannelWatch;

/* `weights` make the mix, and must outlive the watch. */
ChannelWatch *channel_watch_new(size_t channel_count, uint32_t rate_hz, const float *weights);

/* Takes the whole file in order, some tens of milliseconds at a time, its channels interleaved. */
void channel_watch_listen(ChannelWatch *watch, const float *frames, size_t frame_count);

/* Releases `watch`. */
ChannelSpans channel_watch_finish(ChannelWatch *watch);

#endif
