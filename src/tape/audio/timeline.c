#include "tape/audio/timeline.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "tape/audio/audio.h"
#include "tape/audio/decoder.h"

enum { MAX_WARNINGS = 20 };

/* A format that is not surveyed may well end in a few bytes that its decoder has no use for. */
enum { HARMLESS_TAIL_BYTES = 256 };

/* A slower part is brought up to the rate by a windowed sinc. This many taps keep the 3.7 kHz tone
 * of a part that was sampled at 8 kHz. */
enum { TAPS = 32, PHASES = 256, HELD_FRAMES = 2048 };

typedef struct {
    uint32_t rate_hz; /* 0 if it cannot be read. */
    uint64_t own_length;
    uint64_t start; /* These two are frames of the timeline. */
    uint64_t end;
    bool has_warned;
} Placing;

struct AudioTimeline {
    char *path;
    FILE *file;
    AudioShape shape;
    AudioSurvey survey;
    Placing *placings; /* One for each part. */
    Buffer warnings;
    size_t warning_count;

    bool is_repeatable;
    AudioDecoder decoder;
    const Placing *decoded; /* The part that the decoder has, or NULL. */

    float (*kernels)[TAPS];
    float *held; /* HELD_FRAMES of a slower part. */
    const Placing *held_part;
    uint64_t held_from; /* Counted from TAPS / 2 - 1 frames in front of the part. */
};

static void warn(AudioTimeline *timeline, double time_s, const char *what)
{
    if (++timeline->warning_count > MAX_WARNINGS + 1) {
        return;
    }
    Error line;
    error_format(&line, "%s: at %.2f s %s", timeline->path, time_s,
                 timeline->warning_count > MAX_WARNINGS
                     ? "and later there are more faults, which are not listed"
                     : what);
    buffer_printf(&timeline->warnings, "%s\n", line.message);
}

static void warn_of_bytes(AudioTimeline *timeline, double time_s, uint64_t count)
{
    if (count > 0) {
        Error what;
        error_format(&what, "%llu byte%s of the file cannot be read as audio, and %s left out",
                     (unsigned long long)count, count == 1 ? "" : "s", count == 1 ? "is" : "are");
        warn(timeline, time_s, what.message);
    }
}

static void warn_of_silence(AudioTimeline *timeline, double time_s, double length_s)
{
    Error what;
    error_format(&what, "the file is damaged: %.2f s cannot be read, and silence takes its place",
                 MAX(length_s, 0.01));
    warn(timeline, time_s, what.message);
}

static double time_of(const AudioTimeline *timeline, uint64_t position)
{
    return (double)position / timeline->shape.rate_hz;
}

static bool is_too_long(uint64_t length, uint32_t rate_hz)
{
    return length > (uint64_t)rate_hz * 3600 * AUDIO_MAX_HOURS;
}

/* Fails with the first part's complaint if none can be read. */
static bool measure_parts(AudioTimeline *timeline, Error *error)
{
    AudioShape *shape = &timeline->shape;
    AudioDecoder *decoder = &timeline->decoder;
    double total_s = 0;
    for (size_t i = 0; i < timeline->survey.count && total_s <= 3600 * AUDIO_MAX_HOURS; i++) {
        Error later;
        if (audio_decoder_open(decoder, timeline->file, &timeline->survey.parts[i],
                               i == 0 ? error : &later)) {
            Placing *placing = &timeline->placings[i];
            const int encoding = decoder->info.format & SF_FORMAT_SUBMASK;
            placing->rate_hz = (uint32_t)decoder->info.samplerate;
            placing->own_length = audio_decoder_measure(decoder);
            total_s += (double)placing->own_length / placing->rate_hz;
            shape->rate_hz = MAX(shape->rate_hz, placing->rate_hz);
            shape->channel_count = MAX(shape->channel_count, (size_t)decoder->info.channels);
            shape->is_floating_point |= encoding == SF_FORMAT_FLOAT || encoding == SF_FORMAT_DOUBLE;
        }
        audio_decoder_close(decoder);
    }
    return shape->rate_hz > 0;
}

/* Appends a part to the timeline. False if that gets too long. */
static bool place_part(AudioTimeline *timeline, const AudioPart *part, Placing *placing)
{
    AudioShape *shape = &timeline->shape;
    const double start_s = time_of(timeline, shape->length);
    if (is_too_long(placing->own_length, placing->rate_hz)) {
        return false;
    }
    const uint64_t length =
        placing->rate_hz ? placing->own_length * shape->rate_hz / placing->rate_hz : 0;
    const double lost_s = part->span_s - time_of(timeline, length);
    /* A jump by hours is one in the numbering, and no loss of that size. */
    const bool has_gap = lost_s > 0 && start_s + part->span_s < 3600 * AUDIO_MAX_HOURS;
    if (has_gap) {
        warn_of_silence(timeline, start_s, lost_s);
    } else {
        warn_of_bytes(timeline, start_s,
                      part->skipped_bytes + (placing->rate_hz ? 0 : part->to - part->from));
    }
    placing->start = shape->length + (has_gap ? (uint64_t)llround(lost_s * shape->rate_hz) : 0);
    shape->length = placing->end = placing->start + length;
    if (part->has_other_stream) {
        warn(timeline, start_s, "a further stream runs beside the first, and is left out");
    }
    if (part->is_cut_off) {
        warn(timeline, time_of(timeline, placing->end),
             "the audio is cut off: the file was meant to hold more");
    }
    return !is_too_long(shape->length, shape->rate_hz);
}

static bool lay_out(AudioTimeline *timeline, Error *error)
{
    timeline->survey = audio_survey(timeline->file);
    timeline->placings = memory_new(timeline->survey.count, sizeof *timeline->placings);
    if (!measure_parts(timeline, error)) {
        return false;
    }
    for (size_t i = 0; i < timeline->survey.count; i++) {
        if (!place_part(timeline, &timeline->survey.parts[i], &timeline->placings[i])) {
            return FAIL(error, "too long: the limit for audio is %d hours; cut it into parts",
                        AUDIO_MAX_HOURS);
        }
    }
    warn_of_bytes(timeline, time_of(timeline, timeline->shape.length),
                  timeline->survey.skipped_bytes);
    return true;
}

AudioTimeline *audio_timeline_open(const HostFile *file, AudioShape *shape, Error *error)
{
    AudioTimeline *timeline = memory_new(1, sizeof *timeline);
    timeline->path = memory_copy_text(file->name);
    timeline->file = file->stream;
    if (!lay_out(timeline, error)) {
        error_prefix(error, "%s", file->name);
        audio_timeline_close(timeline);
        return NULL;
    }
    *shape = timeline->shape;
    return timeline;
}

/* In place: a part's channels are repeated until there are as many as the timeline has. */
static void widen(float *frames, size_t count, size_t own_channels, size_t channels)
{
    for (size_t i = own_channels < channels ? count * channels : 0; i-- > 0;) {
        frames[i] = frames[i / channels * own_channels + i % channels % own_channels];
    }
}

/* Warns of what only decoding shows: that a part stops short, or that bytes are left over. */
static void check_stop(AudioTimeline *timeline, Placing *placing, uint64_t position)
{
    const AudioStream *stream = &timeline->decoder.stream;
    const double time_s = time_of(timeline, placing->start) + (double)position / placing->rate_hz;
    if (placing->has_warned) {
        return;
    }
    placing->has_warned = true;
    if (position < placing->own_length) {
        warn_of_silence(timeline, time_s, time_of(timeline, placing->end) - time_s);
    } else if (stream->part->is_unsurveyed &&
               audio_stream_unread_bytes(stream) > HARMLESS_TAIL_BYTES) {
        warn_of_bytes(timeline, time_s, audio_stream_unread_bytes(stream));
    }
}

/* Fills all `count` frames, at the part's own rate; with silence where it has none. */
static void read_part(AudioTimeline *timeline, Placing *placing, uint64_t position, float *frames,
                      size_t count)
{
    AudioDecoder *decoder = &timeline->decoder;
    const size_t channels = timeline->shape.channel_count;
    if (timeline->decoded != placing) {
        audio_decoder_close(decoder);
        const AudioPart *part = &timeline->survey.parts[placing - timeline->placings];
        Error changed;
        if (!audio_decoder_open(decoder, timeline->file, part, &changed) ||
            (size_t)decoder->info.channels > channels) {
            audio_decoder_close(decoder);
        }
        decoder->is_repeatable = timeline->is_repeatable;
        timeline->decoded = placing;
    }
    for (size_t got = 1; got > 0 && count > 0 && position < placing->own_length;) {
        const size_t wanted = (size_t)MIN(count, placing->own_length - position);
        got = decoder->sound ? audio_decoder_read(decoder, position, frames, wanted) : 0;
        widen(frames, got, (size_t)decoder->info.channels, channels);
        frames += got * channels;
        position += got;
        count -= got;
        if (got == 0 || position == placing->own_length) {
            check_stop(timeline, placing, position);
        }
    }
    memset(frames, 0, count * channels * sizeof *frames);
}

static void make_kernels(AudioTimeline *timeline)
{
    timeline->held = memory_new(HELD_FRAMES * timeline->shape.channel_count, sizeof(float));
    timeline->kernels = memory_new(PHASES, sizeof *timeline->kernels);
    for (int phase = 0; phase < PHASES; phase++) {
        for (int tap = 0; tap < TAPS; tap++) {
            const double x = PI * (tap + 1 - TAPS / 2.0 - (double)phase / PHASES);
            const double window = (1 + cos(2 * x / TAPS)) / 2;
            timeline->kernels[phase][tap] = (float)(x == 0 ? 1 : window * sin(x) / x);
        }
    }
}

/* The TAPS frames around one of a slower part. */
static const float *hold_frames(AudioTimeline *timeline, Placing *placing, uint64_t index)
{
    enum { LEAD = TAPS / 2 - 1 };
    const size_t channels = timeline->shape.channel_count;
    if (timeline->held_part != placing || index < timeline->held_from ||
        index + TAPS > timeline->held_from + HELD_FRAMES) {
        /* What is held already is kept, which spares the decoder a step back. */
        const uint64_t held_end = timeline->held_from + HELD_FRAMES;
        size_t kept = index < LEAD ? LEAD - (size_t)index : 0;
        if (timeline->held_part == placing && index > timeline->held_from && index < held_end) {
            kept = (size_t)(held_end - index);
            memmove(timeline->held, timeline->held + (HELD_FRAMES - kept) * channels,
                    kept * channels * sizeof(float));
        } else {
            memset(timeline->held, 0, kept * channels * sizeof(float));
        }
        read_part(timeline, placing, index + kept - LEAD, timeline->held + kept * channels,
                  HELD_FRAMES - kept);
        timeline->held_part = placing;
        timeline->held_from = index;
    }
    return timeline->held + (index - timeline->held_from) * channels;
}

static void read_slower_part(AudioTimeline *timeline, Placing *placing, uint64_t position,
                             float *frames, size_t count)
{
    const AudioShape *shape = &timeline->shape;
    if (!timeline->kernels) {
        make_kernels(timeline);
    }
    for (size_t i = 0; i < count; i++) {
        const uint64_t scaled = (position + i) * placing->rate_hz;
        const float *around = hold_frames(timeline, placing, scaled / shape->rate_hz);
        const float *kernel = timeline->kernels[scaled % shape->rate_hz * PHASES / shape->rate_hz];
        for (size_t channel = 0; channel < shape->channel_count; channel++) {
            float sum = 0;
            for (size_t tap = 0; tap < TAPS; tap++) {
                sum += kernel[tap] * around[tap * shape->channel_count + channel];
            }
            *frames++ = sum;
        }
    }
}

size_t audio_timeline_read(AudioTimeline *timeline, uint64_t position, float *frames, size_t count)
{
    if (position >= timeline->shape.length) {
        return 0;
    }
    Placing *placing = timeline->placings;
    while (placing->end <= position) {
        placing++;
    }
    if (position < placing->start) {
        count = (size_t)MIN(count, placing->start - position);
        memset(frames, 0, count * timeline->shape.channel_count * sizeof *frames);
        return count;
    }
    count = (size_t)MIN(count, placing->end - position);
    if (placing->rate_hz == timeline->shape.rate_hz) {
        read_part(timeline, placing, position - placing->start, frames, count);
    } else {
        read_slower_part(timeline, placing, position - placing->start, frames, count);
    }
    return count;
}

void audio_timeline_make_repeatable(AudioTimeline *timeline)
{
    timeline->is_repeatable = true;
    timeline->decoded = timeline->held_part = NULL;
}

const char *audio_timeline_warnings(const AudioTimeline *timeline)
{
    return buffer_text(&timeline->warnings);
}

void audio_timeline_close(AudioTimeline *timeline)
{
    if (!timeline) {
        return;
    }
    audio_decoder_close(&timeline->decoder);
    audio_survey_free(&timeline->survey);
    buffer_free(&timeline->warnings);
    free(timeline->placings);
    free(timeline->kernels);
    free(timeline->held);
    free(timeline->path);
    free(timeline);
}
