#include "bench/playback.h"

#include <string.h>

#include "base/text.h"

/* Kept from one block to the next, so that interpolating across the seam needs no seek. */
enum { OVERLAP = PLAYBACK_RUN };

static bool adopt(Playback *playback, AudioReader *reader, const char *path)
{
    if (!reader) {
        return false;
    }
    playback_close(playback);
    uint32_t rate_hz = audio_reader_rate_hz(reader);
    audio_reader_make_repeatable(reader);
    playback->reader = reader;
    playback->samples_per_cycle = (double)rate_hz / CYCLES_PER_SECOND;
    playback->length_cycles = audio_reader_length(reader) * CYCLES_PER_SECOND / rate_hz;
    text_copy(playback->path, sizeof playback->path, path);
    return true;
}

bool playback_open(Playback *playback, const char *path, Error *error)
{
    if (!path[0]) {
        playback_close(playback);
        return true;
    }
    return adopt(playback, audio_reader_open(path, error), path);
}

bool playback_take(Playback *playback, HostFile *file, Error *error)
{
    return adopt(playback, audio_reader_take(file, error), file->name);
}

void playback_close(Playback *playback)
{
    audio_reader_close(playback->reader);
    memset(playback, 0, sizeof *playback);
}

const char *playback_warnings(const Playback *playback)
{
    return playback->reader ? audio_reader_warnings(playback->reader) : "";
}

static void fill_block(Playback *playback, uint64_t wanted)
{
    uint64_t end = playback->block_start + playback->block_size;
    size_t kept = 0;
    if (wanted >= end && wanted - end < PLAYBACK_BLOCK - OVERLAP) {
        kept = MIN(playback->block_size, OVERLAP);
        memmove(playback->block, playback->block + playback->block_size - kept,
                kept * sizeof(float));
        playback->block_start = end - kept;
    } else {
        playback->block_start = wanted - MIN(wanted, OVERLAP);
        audio_reader_seek(playback->reader, playback->block_start);
    }
    size_t size =
        kept + audio_reader_read(playback->reader, playback->block + kept, PLAYBACK_BLOCK - kept);
    memset(playback->block + size, 0, (PLAYBACK_BLOCK - size) * sizeof(float));
    playback->block_size = PLAYBACK_BLOCK;
}

void playback_select(Playback *playback, uint8_t channel)
{
    if (channel == playback->channel) {
        return;
    }
    playback->channel = channel;
    audio_reader_select(playback->reader, channel);
    audio_reader_seek(playback->reader, playback->block_start);
    memset(playback->block, 0, sizeof playback->block);
    audio_reader_read(playback->reader, playback->block, playback->block_size);
}

static double sample_at(Playback *playback, uint64_t index)
{
    if (index - playback->block_start >= playback->block_size) {
        fill_block(playback, index);
    }
    return playback->block[index - playback->block_start];
}

const float *playback_run(Playback *playback, uint64_t first)
{
    if (first < playback->block_start ||
        first + PLAYBACK_RUN > playback->block_start + playback->block_size) {
        fill_block(playback, first + PLAYBACK_RUN - 1);
    }
    return playback->block + (first - playback->block_start);
}

/* A Catmull-Rom curve through the four samples around the moment. */
double playback_value(Playback *playback, Cycle since_start)
{
    if (since_start >= playback->length_cycles) {
        return 0;
    }
    double position = (double)since_start * playback->samples_per_cycle;
    uint64_t index = (uint64_t)position;
    double part = position - (double)index;
    double a = sample_at(playback, index - (index > 0));
    double b = sample_at(playback, index);
    double c = sample_at(playback, index + 1);
    double d = sample_at(playback, index + 2);
    double curve = 2 * a - 5 * b + 4 * c - d + part * (3 * (b - c) + d - a);
    double value = b + part / 2 * (c - a + part * curve);
    return CLAMP(value, -1, 1);
}
