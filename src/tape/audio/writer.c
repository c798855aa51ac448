#include "tape/audio/audio.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/text.h"
#include "host/file.h"
#include "tape/audio/stream.h"

enum { BLOCK_SAMPLES = 2048 };

struct AudioWriter {
    NewFile file;
    SNDFILE *sound;
    uint64_t room_samples;
    const Progress *progress;
    uint64_t expected_samples;
    uint64_t written_samples;
    bool cancelled;
    bool too_long;
    bool failed;
};

static int format_for(const char *path)
{
    static const struct {
        const char *extension;
        int format;
    } formats[] = {
        {".wav", SF_FORMAT_WAV | SF_FORMAT_PCM_16},
        {".flac", SF_FORMAT_FLAC | SF_FORMAT_PCM_16},
        {".aiff", SF_FORMAT_AIFF | SF_FORMAT_PCM_16},
        {".aif", SF_FORMAT_AIFF | SF_FORMAT_PCM_16},
        {".au", SF_FORMAT_AU | SF_FORMAT_PCM_16},
        {".ogg", SF_FORMAT_OGG | SF_FORMAT_VORBIS},
        {".mp3", AUDIO_FORMAT_MPEG | AUDIO_FORMAT_LAYER_III},
    };
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (text_ends_nocase(path, formats[i].extension)) {
            return formats[i].format;
        }
    }
    return 0;
}

bool audio_can_write(const char *path)
{
    return format_for(path) != 0;
}

/* libsndfile would refuse the others too, but loses memory in doing so. */
static bool is_mp3_rate(uint32_t rate_hz)
{
    static const uint32_t rates_hz[] = {8000,  11025, 12000, 16000, 22050,
                                        24000, 32000, 44100, 48000};
    for (size_t i = 0; i < COUNT_OF(rates_hz); i++) {
        if (rate_hz == rates_hz[i]) {
            return true;
        }
    }
    return false;
}

static bool start_file(AudioWriter *writer, const char *path, uint32_t rate_hz, Error *error)
{
    if (!audio_can_write(path)) {
        return FAIL(error, "%s: not a name for audio: end it in .wav, .flac, .aiff, .ogg or .mp3",
                    path);
    }
    const int major_format = format_for(path) & SF_FORMAT_TYPEMASK;
    const bool is_mp3 = major_format == AUDIO_FORMAT_MPEG;
    if (!audio_stream_has_format(is_mp3 ? SF_FORMAT_FLAC : major_format)) {
        return FAIL(error, "%s: this kimlab was built without FLAC, Ogg and MP3: use .wav", path);
    }
    if (is_mp3 && !audio_stream_check_mp3("write", "use .wav, .flac or .ogg", error)) {
        error_prefix(error, "%s", path);
        return false;
    }
    if (is_mp3 && !is_mp3_rate(rate_hz)) {
        return FAIL(error, "%s: cannot write it at %u Hz, a rate that MP3 lacks: use .wav or .flac",
                    path, rate_hz);
    }
    if (!new_file_open(&writer->file, path, error)) {
        return false;
    }
    SF_INFO info = {.samplerate = (int)rate_hz, .channels = 1, .format = format_for(path)};
    writer->sound = audio_stream_create(writer->file.stream, &info);
    if (!writer->sound) {
        return FAIL(error, "%s: cannot write it at %u Hz: %s", path, rate_hz, sf_strerror(NULL));
    }
    /* A WAV or AIFF file counts its bytes in 32 bits. */
    writer->room_samples = MIN((uint64_t)rate_hz * 3600 * AUDIO_MAX_HOURS, UINT32_MAX / 2 - 1024);
    return true;
}

AudioWriter *audio_writer_open(const char *path, uint32_t rate_hz, Error *error)
{
    AudioWriter *writer = memory_new(1, sizeof *writer);
    if (!start_file(writer, path, rate_hz, error)) {
        audio_writer_discard(writer);
        return NULL;
    }
    return writer;
}

void audio_writer_report_to(AudioWriter *writer, const Progress *progress, uint64_t length)
{
    writer->progress = progress;
    writer->expected_samples = length;
}

void audio_writer_write(AudioWriter *writer, const float *samples, size_t count)
{
    if (writer->too_long || count > writer->room_samples) {
        writer->too_long = true;
        return;
    }
    writer->room_samples -= count;
    for (size_t done = 0; done < count && !audio_writer_has_failed(writer); done += BLOCK_SAMPLES) {
        float block[BLOCK_SAMPLES];
        const sf_count_t size = (sf_count_t)MIN(count - done, BLOCK_SAMPLES);
        for (sf_count_t i = 0; i < size; i++) {
            const float sample = samples[done + (size_t)i];
            block[i] = isnan(sample) ? 0 : CLAMP(sample, -1.0F, 1.0F);
        }
        writer->failed = sf_write_float(writer->sound, block, size) != size;
        writer->written_samples += (uint64_t)size;
        const double expected = (double)MAX(writer->expected_samples, writer->written_samples);
        writer->cancelled =
            !progress_report(writer->progress, (double)writer->written_samples / expected);
    }
}

bool audio_writer_has_failed(const AudioWriter *writer)
{
    return writer->failed || writer->too_long || writer->cancelled;
}

bool audio_writer_commit(AudioWriter *writer, Error *error)
{
    const char *path = writer->file.path;
    /* FLAC and Ogg would leave a file with no samples without a header. */
    if (sf_seek(writer->sound, 0, SEEK_CUR) == 0) {
        sf_command(writer->sound, SFC_UPDATE_HEADER_NOW, NULL, 0);
    }
    const bool closed = sf_close(writer->sound) == 0;
    writer->sound = NULL;
    bool ok;
    if (writer->cancelled) {
        ok = FAIL(error, "%s: cancelled, so nothing is written", path);
    } else if (writer->too_long) {
        ok = FAIL(error, "%s: too long: the limit for audio is %d hours, or 4 GiB", path,
                  AUDIO_MAX_HOURS);
    } else if (writer->failed || !closed) {
        ok = FAIL(error, "%s: cannot write it: see whether the disk is full", path);
    } else {
        ok = new_file_commit(&writer->file, error);
    }
    audio_writer_discard(writer);
    return ok;
}

void audio_writer_discard(AudioWriter *writer)
{
    if (!writer) {
        return;
    }
    if (writer->sound) {
        sf_close(writer->sound);
    }
    new_file_discard(&writer->file);
    free(writer);
}
