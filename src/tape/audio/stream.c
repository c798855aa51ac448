#include "tape/audio/stream.h"

#include <string.h>

#include "host/file.h"
#include "tape/audio/audio.h"

static sf_count_t part_length(void *context)
{
    const AudioPart *part = ((const AudioStream *)context)->part;
    return (sf_count_t)(part->header.size + part->to - part->from);
}

static sf_count_t part_tell(void *context)
{
    return (sf_count_t)((const AudioStream *)context)->position;
}

static sf_count_t part_seek(sf_count_t offset, int whence, void *context)
{
    const sf_count_t origin = whence == SEEK_SET   ? 0
                              : whence == SEEK_CUR ? part_tell(context)
                                                   : part_length(context);
    if (offset < -origin || offset > SF_COUNT_MAX - origin) {
        return -1;
    }
    ((AudioStream *)context)->position = (uint64_t)(origin + offset);
    return origin + offset;
}

uint64_t audio_stream_unread_bytes(const AudioStream *stream)
{
    const uint64_t length = stream->part->header.size + stream->part->to - stream->part->from;
    return length - MIN(length, stream->position);
}

static sf_count_t part_read(void *bytes, sf_count_t wanted, void *context)
{
    AudioStream *stream = context;
    const Buffer *header = &stream->part->header;
    const size_t size = (size_t)MIN((uint64_t)wanted, audio_stream_unread_bytes(stream));
    size_t got = 0;
    if (stream->position < header->size) {
        got = MIN(size, header->size - (size_t)stream->position);
        memcpy(bytes, header->bytes + stream->position, got);
    }
    if (got < size) {
        const int64_t at = (int64_t)(stream->part->from + stream->position + got - header->size);
        if (file_position(stream->file) == at || file_seek(stream->file, at, SEEK_SET)) {
            got += fread((uint8_t *)bytes + got, 1, size - got, stream->file);
        }
    }
    stream->position += got;
    return (sf_count_t)got;
}

SNDFILE *audio_stream_open(AudioStream *stream, SF_INFO *info)
{
    SF_VIRTUAL_IO calls = {part_length, part_seek, part_read, NULL, part_tell};
    stream->position = 0;
    return sf_open_virtual(&calls, SFM_READ, info, stream);
}

static sf_count_t whole_tell(void *file)
{
    return file_position(file);
}

static sf_count_t whole_seek(sf_count_t offset, int whence, void *file)
{
    return file_seek(file, offset, whence) ? file_position(file) : -1;
}

static sf_count_t whole_length(void *file)
{
    const sf_count_t position = whole_tell(file);
    const sf_count_t length = whole_seek(0, SEEK_END, file);
    whole_seek(position, SEEK_SET, file);
    return length;
}

static sf_count_t whole_get(void *bytes, sf_count_t size, void *file)
{
    return (sf_count_t)fread(bytes, 1, (size_t)size, file);
}

static sf_count_t whole_put(const void *bytes, sf_count_t size, void *file)
{
    return (sf_count_t)fwrite(bytes, 1, (size_t)size, file);
}

SNDFILE *audio_stream_create(FILE *file, SF_INFO *info)
{
    SF_VIRTUAL_IO calls = {whole_length, whole_seek, whole_get, whole_put, whole_tell};
    return sf_open_virtual(&calls, SFM_WRITE, info, file);
}

bool audio_stream_has_format(int major_format)
{
    SF_FORMAT_INFO format = {.format = major_format};
    return sf_command(NULL, SFC_GET_FORMAT_INFO, &format, sizeof format) == 0;
}

bool audio_has_mp3(void)
{
    return audio_stream_has_format(AUDIO_FORMAT_MPEG);
}

bool audio_stream_check_mp3(const char *verb, const char *advice, Error *error)
{
    return audio_has_mp3() ||
           FAIL(error,
                "this system's %s cannot %s MP3 (that takes 1.1.0 or later, built with MP3): %s",
                sf_version_string(), verb, advice);
}
