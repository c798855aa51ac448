#include "tape/channel_scan.h"

#include <stdlib.h>

#include "tape/frame/verdict.h"

/* Second tries stop at this much decoding, or a worn stereo side would take three times as long. */
enum { MAX_RETRY_S = 600 };

static const double MIX_SHARE = 0.5; /* Of the progress that is reported. */
static const double RETRY_MARGIN_S = 0.2;

typedef struct {
    AudioReader *reader;
    uint64_t left;
} Excerpt;

static size_t read_excerpt(void *context, float *samples, size_t count)
{
    Excerpt *excerpt = context;
    const size_t got =
        audio_reader_read(excerpt->reader, samples, (size_t)MIN(count, excerpt->left));
    excerpt->left -= got;
    return got;
}

/* `whole` has been through the mix. `done_before` and `share` are as in a MeteredPass. */
static void listen_to_span(MeteredPass *whole, AudioReader *reader, ChannelSpan span,
                           double done_before, double share, Candidates *candidates)
{
    const uint32_t rate_hz = whole->source->rate_hz;
    Excerpt excerpt = {reader, (uint64_t)(span.to_s - span.from_s) * rate_hz};
    const TapeSource source = {read_excerpt, &excerpt, rate_hz, excerpt.left};
    MeteredPass pass = {&source, whole->progress, done_before, .share = share};
    audio_reader_select(reader, span.channel);
    audio_reader_seek(reader, (uint64_t)span.from_s * rate_hz);
    Candidates part = {0};
    metered_pass_listen(&pass, &part);
    if (part.readings.count + part.record_count > 0) {
        const size_t first = (size_t)span.from_s * TAPE_ENVELOPE_HZ;
        for (size_t i = 0; i < pass.peak_count && first + i < whole->peak_count; i++) {
            whole->peaks[first + i] = MAX(whole->peaks[first + i], pass.peaks[i]);
        }
    }
    candidates_absorb(candidates, &part, span.channel, span.from_s);
    whole->cancelled = pass.cancelled;
    free(pass.peaks);
}

static void listen_to_spans(MeteredPass *whole, AudioReader *reader, const ChannelSpans *spans,
                            Candidates *candidates)
{
    const double total_s = (double)channel_spans_length_s(spans);
    if (spans->count > 0) {
        audio_reader_make_repeatable(reader); /* Some files can be sought in no other way. */
    }
    double done = MIX_SHARE;
    for (size_t i = 0; i < spans->count && !whole->cancelled && !whole->too_long; i++) {
        const ChannelSpan span = spans->items[i];
        const double share = (1 - MIX_SHARE) * (span.to_s - span.from_s) / total_s;
        listen_to_span(whole, reader, span, done, share, candidates);
        done += share;
    }
}

static void retry(ChannelSpans *spans, uint64_t mixed, double start_s, double end_s)
{
    if (channel_spans_length_s(spans) >= MAX_RETRY_S) {
        return;
    }
    for (unsigned index = 0; index < AUDIO_MAX_CHANNELS; index++) {
        if (mixed >> index & 1) {
            channel_spans_add(spans, (ChannelSpan){(uint8_t)(index + 1),
                                                   (uint32_t)MAX(start_s - RETRY_MARGIN_S, 0),
                                                   (uint32_t)(end_s + RETRY_MARGIN_S) + 1});
        }
    }
}

/* The mixing itself may have done the damage, if the channels are alike but not the same. */
static void retry_damaged(ChannelSpans *spans, uint64_t mixed, const Candidates *candidates)
{
    for (size_t i = 0; i < candidates->readings.count; i++) {
        const Reading *reading = &candidates->readings.items[i];
        if (verdict_of(reading) != TAPE_GOOD) {
            retry(spans, mixed, reading->start_s, reading->end_s);
        }
    }
    for (size_t i = 0; i < candidates->record_count; i++) {
        const TapeRecord *record = &candidates->records[i];
        if (record->verdict != TAPE_GOOD) {
            retry(spans, mixed, record->start_s, record->end_s);
        }
    }
}

/* Where the mix has every record, there is no channel to tell of. */
static void forget_sole_channel(TapeScan *scan, uint8_t channel)
{
    for (size_t i = 0; i < scan->record_count; i++) {
        if (scan->records[i].channel != channel) {
            return;
        }
    }
    for (size_t i = 0; i < scan->record_count; i++) {
        scan->records[i].channel = AUDIO_MIX;
    }
}

void channel_scan(TapeScan *scan, MeteredPass *pass, AudioReader *reader)
{
    const uint64_t mixed = audio_reader_mixed_channels(reader);
    const uint8_t mix_channel = __builtin_popcountll(mixed) == 1
                                    ? (uint8_t)(__builtin_ctzll(mixed) + 1)
                                    : (uint8_t)AUDIO_MIX;
    Candidates of_mix = {0};
    pass->share = MIX_SHARE;
    metered_pass_listen(pass, &of_mix);
    ChannelSpans spans = audio_reader_unmixed_spans(reader);
    if (mix_channel == AUDIO_MIX) {
        retry_damaged(&spans, mixed, &of_mix);
    }
    Candidates candidates = {0};
    candidates_absorb(&candidates, &of_mix, mix_channel, 0);
    listen_to_spans(pass, reader, &spans, &candidates);
    free(spans.items);
    metered_pass_conclude(pass, &candidates, scan);
    forget_sole_channel(scan, mix_channel);
}
