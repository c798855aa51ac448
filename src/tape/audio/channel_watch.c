#include "tape/audio/channel_watch.h"

#include <stdlib.h>

#include "base/macros.h"
#include "base/memory.h"
#include "tape/audio/tone_band.h"

enum {
    SLOTS_PER_SECOND = 4,
    MIN_SLOTS = 3, /* In a row. Hiss seldom passes for more than one, and a leader is longer. */
    MARGIN_S = 3,
    LONGEST_PAUSE_S = 12, /* The decoder bridges a dropout of nearly this length. */
};

static const double HISS_MOMENTS[2] = {2.7, 4};
static const double SAME_SIGNAL_SHARE = 0.64;
/* Of power. If the mix is so much weaker, it has only the channel's crosstalk. */
static const double CROSSTALK_RATIO = 10;

typedef struct {
    ToneLevels levels; /* These two are of the current slot. */
    double product_with_mix;
    unsigned sounding_slots; /* These two count the latest slots in a row. */
    unsigned own_slots;
    ChannelSpan span;
    bool span_is_own;
} Channel;

struct ChannelWatch {
    size_t channel_count;
    uint32_t rate_hz;
    const float *weights;
    ToneBand filter;
    Channel *channels;
    double mix_power;
    uint64_t position;
    uint64_t slot_start;
    float *bands; /* The mix's, then each channel's. */
    size_t band_capacity;
    ChannelSpans spans;
};

ChannelWatch *channel_watch_new(size_t channel_count, uint32_t rate_hz, const float *weights)
{
    ChannelWatch *watch = memory_new(1, sizeof *watch);
    *watch = (ChannelWatch){channel_count, rate_hz, weights, tone_band_make(rate_hz),
                            .channels = memory_new(channel_count, sizeof(Channel))};
    return watch;
}

static void close_span(ChannelWatch *watch, Channel *channel)
{
    if (channel->span_is_own) {
        channel_spans_add(&watch->spans, channel->span);
    }
    channel->span_is_own = false;
}

static bool sounds(const ToneLevels *levels)
{
    if (tone_levels_are_silent(levels)) {
        return false;
    }
    const double moment = tone_levels_moment(levels);
    return moment < HISS_MOMENTS[0] || moment > HISS_MOMENTS[1];
}

static bool is_in_mix(const Channel *channel, double mix_power)
{
    const double power = channel->levels.power;
    return power < CROSSTALK_RATIO * mix_power &&
           channel->product_with_mix * channel->product_with_mix >
               SAME_SIGNAL_SHARE * power * mix_power;
}

/* A span takes in all the sound around what is the channel's own, so that no record is cut. */
static void end_slot(ChannelWatch *watch, size_t index)
{
    Channel *channel = &watch->channels[index];
    const bool sounding = sounds(&channel->levels);
    channel->sounding_slots = sounding ? channel->sounding_slots + 1 : 0;
    channel->own_slots =
        sounding && !is_in_mix(channel, watch->mix_power) ? channel->own_slots + 1 : 0;
    channel->levels = (ToneLevels){0};
    channel->product_with_mix = 0;
    if (channel->sounding_slots < MIN_SLOTS) {
        return;
    }
    const uint32_t now_s = (uint32_t)(watch->slot_start / watch->rate_hz);
    if (channel->span.to_s == 0 || now_s + MARGIN_S > channel->span.to_s + LONGEST_PAUSE_S) {
        close_span(watch, channel);
        channel->span = (ChannelSpan){(uint8_t)(index + 1), .from_s = now_s - MIN(now_s, MARGIN_S)};
    }
    channel->span.to_s = now_s + MARGIN_S;
    channel->span_is_own |= channel->own_slots >= MIN_SLOTS;
}

static double product(const float *a, const float *b, size_t count)
{
    double sum = 0;
    for (size_t i = 0; i < count; i++) {
        sum += (double)a[i] * b[i];
    }
    return sum;
}

static void measure(ChannelWatch *watch, const float *frames, size_t count)
{
    const size_t channels = watch->channel_count;
    watch->bands =
        memory_grow(watch->bands, &watch->band_capacity, (channels + 1) * count + 1, sizeof(float));
    float *mix = watch->bands;
    for (size_t index = 0; index < channels; index++) {
        float *band = mix + (index + 1) * count;
        tone_band_filter(&watch->filter, frames + index, channels, count, band,
                         &watch->channels[index].levels);
        for (size_t i = 0; i < count; i++) {
            mix[i] = (index > 0 ? mix[i] : 0) + watch->weights[index] * band[i];
        }
    }
    watch->mix_power += product(mix, mix, count);
    for (size_t index = 0; index < channels; index++) {
        watch->channels[index].product_with_mix += product(mix, mix + (index + 1) * count, count);
    }
}

void channel_watch_listen(ChannelWatch *watch, const float *frames, size_t frame_count)
{
    measure(watch, frames, frame_count / 2); /* Half the samples tell as much. */
    watch->position += frame_count;
    if (watch->position - watch->slot_start >= watch->rate_hz / SLOTS_PER_SECOND) {
        for (size_t index = 0; index < watch->channel_count; index++) {
            end_slot(watch, index);
        }
        watch->mix_power = 0;
        watch->slot_start = watch->position;
    }
}

ChannelSpans channel_watch_finish(ChannelWatch *watch)
{
    for (size_t index = 0; index < watch->channel_count; index++) {
        close_span(watch, &watch->channels[index]);
    }
    const ChannelSpans spans = watch->spans;
    free(watch->bands);
    free(watch->channels);
    free(watch);
    return spans;
}
