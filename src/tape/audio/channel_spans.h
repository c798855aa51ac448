/* The stretches of single channels that are to be decoded, beside their mix. */
#ifndef KIMLAB_TAPE_AUDIO_CHANNEL_SPANS_H
#define KIMLAB_TAPE_AUDIO_CHANNEL_SPANS_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint8_t channel; /* From 1. */
    uint32_t from_s;
    uint32_t to_s; /* May lie past the end. */
} ChannelSpan;

/* No two on one channel overlap. `ChannelSpans spans = {0}` is an empty list; free its items. */
typedef struct {
    ChannelSpan *items;
    size_t count;
    size_t capacity;
} ChannelSpans;

void channel_spans_add(ChannelSpans *spans, ChannelSpan span);

uint64_t channel_spans_length_s(const ChannelSpans *spans);

#endif
