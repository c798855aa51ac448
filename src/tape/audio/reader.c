#include "tape/audio/audio.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "tape/audio/channel_mix.h"
#include "tape/audio/kind.h"
#include "tape/audio/timeline.h"

enum { BLOCK_FRAMES = 2048, MAX_EXCERPTS = 400, EXCERPTS_PER_SECOND = 2 };

/* Floating-point files may pass full scale; some are even scaled like 32-bit integers. */
static const float LARGEST_SAMPLE = 0x1p31F;

struct AudioReader {
    FILE *own_stream; /* NULL if the file is borrowed. */
    AudioTimeline *timeline;
    AudioShape shape;
    uint64_t position;
    float scale;
    float weights[AUDIO_MAX_CHANNELS];
    uint8_t selected;
    ChannelWatch *watch;
    float *frames;
};

/* Fills reader->frames. */
static size_t read_frames(AudioReader *reader, size_t count)
{
    const size_t frame_count =
        audio_timeline_read(reader->timeline, reader->position, reader->frames, count);
    for (size_t i = 0; i < frame_count * reader->shape.channel_count; i++) {
        if (!(fabsf(reader->frames[i]) <= LARGEST_SAMPLE)) {
            reader->frames[i] = 0;
        }
    }
    reader->position += frame_count;
    return frame_count;
}

static bool open_sound(AudioReader *reader, const HostFile *file, Error *error)
{
    const char *foreign = audio_foreign_container(file->head.bytes, file->head.size);
    if (foreign) {
        return FAIL(error,
                    "%s: cannot read %s audio: convert it to WAV first, with Audacity or with "
                    "`ffmpeg -i FILE tape.wav`",
                    file->name, foreign);
    }
    reader->timeline = audio_timeline_open(file, &reader->shape, error);
    if (!reader->timeline) {
        return false;
    }
    reader->frames = memory_new(BLOCK_FRAMES * reader->shape.channel_count, sizeof *reader->frames);
    return true;
}

/* Listens to excerpts from all over the file, for the mix of channels and for the scale. */
static void audition(AudioReader *reader)
{
    ChannelMix *mix = channel_mix_new(reader->shape.channel_count, reader->shape.rate_hz);
    const uint64_t excerpts =
        CLAMP(reader->shape.length * EXCERPTS_PER_SECOND / reader->shape.rate_hz, 8, MAX_EXCERPTS);
    size_t loud_count = 0;
    float peak = 1;
    for (uint64_t i = 0; i < excerpts; i++) {
        audio_reader_seek(reader, reader->shape.length * i / excerpts);
        const size_t got = read_frames(reader, BLOCK_FRAMES);
        channel_mix_listen(mix, reader->frames, got);
        for (size_t k = 0; k < got * reader->shape.channel_count; k++) {
            loud_count += fabsf(reader->frames[k]) > 1;
            peak = MAX(peak, fabsf(reader->frames[k]));
        }
    }
    channel_mix_finish(mix, reader->weights);
    reader->scale = loud_count > BLOCK_FRAMES ? 1 / peak : 1;
    audio_reader_seek(reader, 0);
}

AudioReader *audio_reader_borrow(const HostFile *file, Error *error)
{
    AudioReader *reader = memory_new(1, sizeof *reader);
    reader->scale = reader->weights[0] = 1;
    if (!host_file_check(file, error) || !open_sound(reader, file, error)) {
        audio_reader_close(reader);
        return NULL;
    }
    if (reader->shape.channel_count > 1 || reader->shape.is_floating_point) {
        audition(reader);
    }
    return reader;
}

AudioReader *audio_reader_take(HostFile *file, Error *error)
{
    AudioReader *reader = audio_reader_borrow(file, error);
    if (reader) {
        reader->own_stream = file->stream;
        file->stream = NULL;
    }
    return reader;
}

AudioReader *audio_reader_open(const char *path, Error *error)
{
    HostFile file;
    host_file_open(&file, path);
    AudioReader *reader = audio_reader_take(&file, error);
    host_file_close(&file);
    return reader;
}

uint32_t audio_reader_rate_hz(const AudioReader *reader)
{
    return reader->shape.rate_hz;
}

uint64_t audio_reader_length(const AudioReader *reader)
{
    return reader->shape.length;
}

const char *audio_reader_warnings(const AudioReader *reader)
{
    return audio_timeline_warnings(reader->timeline);
}

void audio_reader_make_repeatable(AudioReader *reader)
{
    audio_timeline_make_repeatable(reader->timeline);
}

static float sample_of(const AudioReader *reader, const float *frame)
{
    if (reader->selected != AUDIO_MIX) {
        return frame[reader->selected - 1];
    }
    float sum = 0;
    for (size_t channel = 0; channel < reader->shape.channel_count; channel++) {
        sum += frame[channel] * reader->weights[channel];
    }
    return sum;
}

size_t audio_reader_read(AudioReader *reader, float *samples, size_t count)
{
    size_t done = 0;
    size_t got;
    while (done < count && (got = read_frames(reader, MIN(count - done, BLOCK_FRAMES))) > 0) {
        if (reader->watch) {
            channel_watch_listen(reader->watch, reader->frames, got);
        }
        const float *frame = reader->frames;
        for (size_t i = 0; i < got; i++, frame += reader->shape.channel_count) {
            const float sample = sample_of(reader, frame) * reader->scale;
            samples[done++] = CLAMP(sample, -1.0F, 1.0F);
        }
    }
    return done;
}

void audio_reader_seek(AudioReader *reader, uint64_t sample)
{
    reader->position = sample;
}

void audio_reader_select(AudioReader *reader, uint8_t channel)
{
    reader->selected = channel <= reader->shape.channel_count ? channel : (uint8_t)AUDIO_MIX;
}

uint64_t audio_reader_mixed_channels(const AudioReader *reader)
{
    uint64_t mixed = 0;
    for (size_t channel = 0; channel < reader->shape.channel_count; channel++) {
        mixed |= (uint64_t)(reader->weights[channel] != 0) << channel;
    }
    return mixed;
}

bool audio_reader_watch_channels(AudioReader *reader)
{
    if (reader->shape.channel_count > 1) {
        reader->watch =
            channel_watch_new(reader->shape.channel_count, reader->shape.rate_hz, reader->weights);
    }
    return reader->watch != NULL;
}

ChannelSpans audio_reader_unmixed_spans(AudioReader *reader)
{
    const ChannelSpans spans = channel_watch_finish(reader->watch);
    reader->watch = NULL;
    return spans;
}

void audio_reader_close(AudioReader *reader)
{
    if (!reader) {
        return;
    }
    audio_timeline_close(reader->timeline);
    if (reader->own_stream) {
        fclose(reader->own_stream);
    }
    free(reader->frames);
    free(reader);
}
