#include "tape/audio.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "host/file.h"
#include "tape/audio_kind.h"
#include "tape/audio_stream.h"
#include "tape/channel_mix.h"

enum { BLOCK_FRAMES = 2048, MAX_EXCERPTS = 400, EXCERPTS_PER_SECOND = 2 };

enum { CHAPTER_SAMPLES = 1 << 20, RUN_UP_SAMPLES = 1 << 14 };

/* Floating-point files may pass full scale; some are even scaled like 32-bit integers. */
static const float LARGEST_SAMPLE = 0x1p31F;

struct AudioReader {
    AudioStream stream;
    SNDFILE *sound;
    uint32_t rate_hz;
    size_t channel_count;
    uint64_t length;
    bool lost; /* The last seek failed. */
    uint64_t position;
    uint64_t chapter_samples; /* If not 0, the decoder starts afresh at each multiple of this. */
    float scale;
    float weights[AUDIO_MAX_CHANNELS];
    uint8_t selected;
    ChannelWatch *watch;
    float *frames;
};

/* Fills reader->frames. */
static size_t read_frames(AudioReader *reader, size_t count)
{
    const sf_count_t got =
        reader->lost ? 0 : sf_readf_float(reader->sound, reader->frames, (sf_count_t)count);
    const size_t frame_count = got > 0 ? (size_t)got : 0;
    for (size_t i = 0; i < frame_count * reader->channel_count; i++) {
        if (!(fabsf(reader->frames[i]) <= LARGEST_SAMPLE)) {
            reader->frames[i] = 0;
        }
    }
    reader->position += frame_count;
    return frame_count;
}

static bool open_sound(AudioReader *reader, const char *path, const Buffer *start, Error *error)
{
    const char *foreign = audio_foreign_container(start->bytes, start->size);
    if (foreign) {
        return FAIL(error,
                    "%s: cannot read %s audio: convert it to WAV first, with Audacity or with "
                    "`ffmpeg -i FILE tape.wav`",
                    path, foreign);
    }
    reader->stream.file = fopen(path, "rb");
    if (!reader->stream.file) {
        return FAIL(error, "%s: cannot open it", path);
    }
    audio_stream_mend_header(&reader->stream, start->bytes, start->size);
    SF_INFO info = {0};
    reader->sound = audio_stream_open(&reader->stream, SFM_READ, &info);
    if (!reader->sound) {
        return FAIL(error, "%s: cannot read it as audio (%s): save it again as WAV or FLAC", path,
                    sf_strerror(NULL));
    }
    if (info.samplerate < AUDIO_MIN_RATE_HZ || info.samplerate > AUDIO_MAX_RATE_HZ) {
        return FAIL(error, "%s: its sample rate is %d Hz: it must be from %d to %d Hz", path,
                    info.samplerate, AUDIO_MIN_RATE_HZ, AUDIO_MAX_RATE_HZ);
    }
    if (info.channels > AUDIO_MAX_CHANNELS) {
        return FAIL(error, "%s: it has %d channels, and the limit is %d", path, info.channels,
                    AUDIO_MAX_CHANNELS);
    }
    reader->rate_hz = (uint32_t)info.samplerate;
    reader->channel_count = (size_t)info.channels;
    reader->length = (uint64_t)info.frames;
    reader->frames = memory_new(BLOCK_FRAMES * reader->channel_count, sizeof *reader->frames);
    return true;
}

static bool measure_length(AudioReader *reader, const char *path, Error *error)
{
    const uint64_t limit = (uint64_t)reader->rate_hz * 3600 * AUDIO_MAX_HOURS;
    /* A file that was written to a pipe does not know its length. */
    if (reader->length == (uint64_t)SF_COUNT_MAX) {
        size_t got;
        reader->length = 0;
        while (reader->length <= limit && (got = read_frames(reader, BLOCK_FRAMES)) > 0) {
            reader->length += got;
        }
        audio_reader_seek(reader, 0);
    }
    if (reader->length > limit) {
        return FAIL(error, "%s: too long: the limit for audio is %d hours; cut it into parts", path,
                    AUDIO_MAX_HOURS);
    }
    return true;
}

/* Listens to excerpts from all over the file, for the mix of channels and for the scale. */
static void audition(AudioReader *reader)
{
    ChannelMix *mix = channel_mix_new(reader->channel_count, reader->rate_hz);
    const uint64_t excerpts =
        CLAMP(reader->length * EXCERPTS_PER_SECOND / reader->rate_hz, 8, MAX_EXCERPTS);
    size_t loud_count = 0;
    float peak = 1;
    for (uint64_t i = 0; i < excerpts; i++) {
        audio_reader_seek(reader, reader->length * i / excerpts);
        const size_t got = read_frames(reader, BLOCK_FRAMES);
        channel_mix_listen(mix, reader->frames, got);
        for (size_t k = 0; k < got * reader->channel_count; k++) {
            loud_count += fabsf(reader->frames[k]) > 1;
            peak = MAX(peak, fabsf(reader->frames[k]));
        }
    }
    channel_mix_finish(mix, reader->weights);
    reader->scale = loud_count > BLOCK_FRAMES ? 1 / peak : 1;
    audio_reader_seek(reader, 0);
}

static bool needs_audition(const AudioReader *reader)
{
    SF_INFO info = {0};
    sf_command(reader->sound, SFC_GET_CURRENT_SF_INFO, &info, sizeof info);
    const int encoding = info.format & SF_FORMAT_SUBMASK;
    return info.seekable &&
           (info.channels > 1 || encoding == SF_FORMAT_FLOAT || encoding == SF_FORMAT_DOUBLE);
}

AudioReader *audio_reader_open(const char *path, Error *error)
{
    AudioReader *reader = memory_new(1, sizeof *reader);
    reader->scale = reader->weights[0] = 1;
    Buffer start = {0};
    const bool ok = file_read_start(path, AUDIO_SNIFF_BYTES, &start, error) &&
                    open_sound(reader, path, &start, error) && measure_length(reader, path, error);
    buffer_free(&start);
    if (!ok) {
        audio_reader_close(reader);
        return NULL;
    }
    if (needs_audition(reader)) {
        audition(reader);
    }
    return reader;
}

uint32_t audio_reader_rate_hz(const AudioReader *reader)
{
    return reader->rate_hz;
}

uint64_t audio_reader_length(const AudioReader *reader)
{
    return reader->length;
}

/* An MP3 decoder's rounding depends on all that it has decoded, and some others cannot seek. */
void audio_reader_make_repeatable(AudioReader *reader)
{
    SF_INFO info = {0};
    sf_command(reader->sound, SFC_GET_CURRENT_SF_INFO, &info, sizeof info);
    if (!info.seekable || (info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_MPEG) {
        reader->chapter_samples = info.seekable ? CHAPTER_SAMPLES : UINT64_MAX;
        reader->lost = true;
        audio_reader_seek(reader, 0);
    }
}

static void restart_decoder(AudioReader *reader, uint64_t chapter_start)
{
    SF_INFO info = {0};
    sf_close(reader->sound);
    reader->sound = fseek(reader->stream.file, 0, SEEK_SET) == 0
                        ? audio_stream_open(&reader->stream, SFM_READ, &info)
                        : NULL;
    reader->position = chapter_start - MIN(chapter_start, RUN_UP_SAMPLES);
    reader->lost = !reader->sound || (size_t)info.channels != reader->channel_count ||
                   (reader->position > 0 &&
                    sf_seek(reader->sound, (sf_count_t)reader->position, SEEK_SET) < 0);
}

static void skip_to(AudioReader *reader, uint64_t sample)
{
    while (!reader->lost && reader->position < sample) {
        reader->lost = read_frames(reader, MIN(sample - reader->position, BLOCK_FRAMES)) == 0;
    }
}

static size_t read_in_chapter(AudioReader *reader, size_t count)
{
    if (reader->chapter_samples == 0) {
        return read_frames(reader, count);
    }
    const uint64_t position = reader->position;
    const uint64_t into_chapter = position % reader->chapter_samples;
    if (into_chapter == 0 && position > 0 && !reader->lost) {
        restart_decoder(reader, position);
        skip_to(reader, position);
    }
    return read_frames(reader, MIN(count, reader->chapter_samples - into_chapter));
}

static float sample_of(const AudioReader *reader, const float *frame)
{
    if (reader->selected != AUDIO_MIX) {
        return frame[reader->selected - 1];
    }
    float sum = 0;
    for (size_t channel = 0; channel < reader->channel_count; channel++) {
        sum += frame[channel] * reader->weights[channel];
    }
    return sum;
}

size_t audio_reader_read(AudioReader *reader, float *samples, size_t count)
{
    size_t done = 0;
    size_t got;
    while (done < count && (got = read_in_chapter(reader, MIN(count - done, BLOCK_FRAMES))) > 0) {
        if (reader->watch) {
            channel_watch_listen(reader->watch, reader->frames, got);
        }
        const float *frame = reader->frames;
        for (size_t i = 0; i < got; i++, frame += reader->channel_count) {
            const float sample = sample_of(reader, frame) * reader->scale;
            samples[done++] = CLAMP(sample, -1.0F, 1.0F);
        }
    }
    return done;
}

void audio_reader_seek(AudioReader *reader, uint64_t sample)
{
    if (sample >= reader->length || reader->chapter_samples == 0) {
        reader->position = sample;
        reader->lost =
            sample >= reader->length || sf_seek(reader->sound, (sf_count_t)sample, SEEK_SET) < 0;
        return;
    }
    const uint64_t chapter_start = sample - sample % reader->chapter_samples;
    if (reader->lost || reader->position > sample || reader->position <= chapter_start) {
        restart_decoder(reader, chapter_start);
    }
    skip_to(reader, sample);
}

void audio_reader_select(AudioReader *reader, uint8_t channel)
{
    reader->selected = channel <= reader->channel_count ? channel : (uint8_t)AUDIO_MIX;
}

uint64_t audio_reader_mixed_channels(const AudioReader *reader)
{
    uint64_t mixed = 0;
    for (size_t channel = 0; channel < reader->channel_count; channel++) {
        mixed |= (uint64_t)(reader->weights[channel] != 0) << channel;
    }
    return mixed;
}

bool audio_reader_watch_channels(AudioReader *reader)
{
    if (reader->channel_count > 1) {
        reader->watch = channel_watch_new(reader->channel_count, reader->rate_hz, reader->weights);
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
    if (reader->sound) {
        sf_close(reader->sound);
    }
    if (reader->stream.file) {
        fclose(reader->stream.file);
    }
    free(reader->frames);
    free(reader);
}
