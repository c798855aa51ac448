#include "tape/audio_stream.h"

#include <string.h>

enum { RIFF_HEADER_SIZE = 12, CHUNK_HEADER_SIZE = 8 };

void audio_stream_mend_header(AudioStream *stream, const uint8_t *start, size_t size)
{
    if (size < RIFF_HEADER_SIZE || memcmp(start, "RIFF", 4) != 0) {
        return;
    }
    for (uint64_t at = RIFF_HEADER_SIZE; at + CHUNK_HEADER_SIZE <= size;) {
        uint64_t chunk_size = 0;
        for (unsigned i = 0; i < 4; i++) {
            chunk_size |= (uint64_t)start[at + 4 + i] << 8 * i;
        }
        if (memcmp(start + at, "data", 4) == 0) {
            stream->open_size_at = chunk_size == 0 ? (long)at + 4 : 0;
            return;
        }
        at += CHUNK_HEADER_SIZE + chunk_size + chunk_size % 2;
    }
}

static sf_count_t stream_tell(void *context)
{
    const AudioStream *stream = context;
    return ftell(stream->file);
}

static sf_count_t stream_seek(sf_count_t offset, int whence, void *context)
{
    const AudioStream *stream = context;
    return fseek(stream->file, (long)offset, whence) == 0 ? ftell(stream->file) : -1;
}

static sf_count_t stream_length(void *context)
{
    const sf_count_t position = stream_tell(context);
    const sf_count_t length = stream_seek(0, SEEK_END, context);
    stream_seek(position, SEEK_SET, context);
    return length;
}

static sf_count_t stream_read(void *bytes, sf_count_t size, void *context)
{
    const AudioStream *stream = context;
    const long position = stream->open_size_at ? ftell(stream->file) : 0;
    const long got = (long)fread(bytes, 1, (size_t)size, stream->file);
    for (long i = 0; stream->open_size_at && i < 4; i++) {
        const long at = stream->open_size_at + i - position;
        if (at >= 0 && at < got) {
            ((uint8_t *)bytes)[at] = 0xFF;
        }
    }
    return got;
}

static sf_count_t stream_write(const void *bytes, sf_count_t size, void *context)
{
    const AudioStream *stream = context;
    return (sf_count_t)fwrite(bytes, 1, (size_t)size, stream->file);
}

SNDFILE *audio_stream_open(AudioStream *stream, int mode, SF_INFO *info)
{
    SF_VIRTUAL_IO calls = {stream_length, stream_seek, stream_read, stream_write, stream_tell};
    return sf_open_virtual(&calls, mode, info, stream);
}
