#include "tape/audio/decoder.h"

#include "base/text.h"
#include "tape/audio/audio.h"

enum { SKIP_SAMPLES = 4096, CHAPTER_FRAMES = 1 << 20, RUN_UP_FRAMES = 1 << 14 };

bool audio_decoder_open(AudioDecoder *decoder, FILE *file, const AudioPart *part, Error *error)
{
    *decoder = (AudioDecoder){.stream = {file, part, 0}};
    if (part->is_mp3 &&
        !audio_stream_check_mp3(
            "read", "convert it to WAV first, with Audacity or with `ffmpeg -i FILE tape.wav`",
            error)) {
        return false;
    }
    const SF_INFO *info = &decoder->info;
    decoder->sound = audio_stream_open(&decoder->stream, &decoder->info);
    if (!decoder->sound) {
        return FAIL(error, "cannot read it as audio (%s): save it again as WAV or FLAC",
                    sf_strerror(NULL));
    }
    if (info->samplerate < AUDIO_MIN_RATE_HZ || info->samplerate > AUDIO_MAX_RATE_HZ) {
        return FAIL(error, "its sample rate is %d Hz: it must be from %d to %d Hz",
                    info->samplerate, AUDIO_MIN_RATE_HZ, AUDIO_MAX_RATE_HZ);
    }
    return info->channels <= AUDIO_MAX_CHANNELS ||
           FAIL(error, "it has %d channels, and the limit is %d", info->channels,
                AUDIO_MAX_CHANNELS);
}

void audio_decoder_close(AudioDecoder *decoder)
{
    if (decoder->sound) {
        sf_close(decoder->sound);
        decoder->sound = NULL;
    }
}

static size_t read_on(AudioDecoder *decoder, float *frames, size_t count)
{
    const sf_count_t got =
        decoder->sound ? sf_readf_float(decoder->sound, frames, (sf_count_t)count) : 0;
    decoder->position += (uint64_t)MAX(got, 0);
    return (size_t)MAX(got, 0);
}

static void skip_to(AudioDecoder *decoder, uint64_t position)
{
    float unwanted[SKIP_SAMPLES];
    const size_t room = SKIP_SAMPLES / (size_t)decoder->info.channels;
    while (decoder->position < position &&
           read_on(decoder, unwanted, (size_t)MIN(position - decoder->position, room)) > 0) {
    }
}

uint64_t audio_decoder_measure(AudioDecoder *decoder)
{
    const AudioPart *part = decoder->stream.part;
    const uint64_t stated = (uint64_t)decoder->info.frames;
    if (!part->must_be_counted && decoder->info.frames != SF_COUNT_MAX) {
        return stated - MIN(stated, part->first_frame);
    }
    skip_to(decoder, (uint64_t)decoder->info.samplerate * 3600 * AUDIO_MAX_HOURS + 1);
    return decoder->position;
}

static void restart(AudioDecoder *decoder)
{
    audio_decoder_close(decoder);
    SF_INFO info = {0};
    decoder->sound = audio_stream_open(&decoder->stream, &info);
    decoder->position = 0;
    if (info.channels != decoder->info.channels) {
        audio_decoder_close(decoder); /* The file has changed. */
    }
}

/* Before version 1.1.0, a seek in Ogg reports success and lands somewhere else. */
static bool seeks_truly(const AudioDecoder *decoder)
{
    return decoder->info.seekable && !decoder->stream.part->must_be_counted &&
           !((decoder->info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_OGG &&
             text_starts_nocase(sf_version_string(), "libsndfile-1.0."));
}

static void jump_to(AudioDecoder *decoder, uint64_t position)
{
    const AudioPart *part = decoder->stream.part;
    const bool can_seek = decoder->sound && position > 0 && seeks_truly(decoder);
    if (can_seek &&
        sf_seek(decoder->sound, (sf_count_t)(part->first_frame + position), SEEK_SET) >= 0) {
        decoder->position = position;
    } else if (can_seek || decoder->position > position) {
        restart(decoder);
    }
}

size_t audio_decoder_read(AudioDecoder *decoder, uint64_t position, float *frames, size_t count)
{
    /* An MP3 decoder's rounding depends on all that it has decoded, so to be repeatable it starts
     * afresh for each chapter. */
    if (decoder->is_repeatable &&
        (decoder->info.format & SF_FORMAT_TYPEMASK) == AUDIO_FORMAT_MPEG) {
        const uint64_t chapter = position - position % CHAPTER_FRAMES;
        if (decoder->position > position || decoder->position <= chapter) {
            restart(decoder);
            jump_to(decoder, chapter - MIN(chapter, RUN_UP_FRAMES));
        }
        count = (size_t)MIN(count, chapter + CHAPTER_FRAMES - position);
    } else if (decoder->position != position) {
        jump_to(decoder, position);
    }
    skip_to(decoder, position);
    return decoder->position == position ? read_on(decoder, frames, count) : 0;
}
