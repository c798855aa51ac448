#include "tape/audio/channel_spans.h"

#include "base/macros.h"
#include "base/memory.h"

void channel_spans_add(ChannelSpans *spans, ChannelSpan span)
{
    size_t kept = 0;
    for (size_t i = 0; i < spans->count; i++) {
        const ChannelSpan other = spans->items[i];
        if (other.channel == span.channel && other.from_s <= span.to_s &&
            span.from_s <= other.to_s) {
            span.from_s = MIN(span.from_s, other.from_s);
            span.to_s = MAX(span.to_s, other.to_s);
        } else {
            spans->items[kept++] = other;
        }
    }
    spans->items = memory_grow(spans->items, &spans->capacity, kept + 1, sizeof span);
    spans->items[kept] = span;
    spans->count = kept + 1;
}

uint64_t channel_spans_length_s(const ChannelSpans *spans)
{
    uint64_t length_s = 0;
    for (size_t i = 0; i < spans->count; i++) {
        length_s += spans->items[i].to_s - spans->items[i].from_s;
    }
    return length_s;
}
