#include "instruments/deck/track_audio.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "bench/resampler.h"
#include "sim/signals.h"
#include "tape/audio/audio.h"
#include "tape/encode.h"
#include "tape/scanner.h"

#define COUPLING_HZ 40.0

/* The tail lets the filter ring out, and a decoder see that the last bit has ended. */
enum { BLOCK_SAMPLES = 4096, TAIL_US = 20000 };

typedef struct {
    const Track *track;
    TrackPlace place;
    bool has_ended;
    Resampler resampler;
    Buffer made; /* Samples that are not read yet. */
} Rendering;

static void keep_samples(void *context, const float *samples, size_t count)
{
    buffer_append(context, samples, count * sizeof *samples);
}

static size_t read_samples(void *context, float *samples, size_t count)
{
    Rendering *rendering = context;
    TrackPlace *place = &rendering->place;
    while (rendering->made.size < count * sizeof *samples && !rendering->has_ended) {
        const bool was_high = place->high;
        rendering->has_ended = !track_advance(rendering->track, place);
        if (place->high != was_high) {
            resampler_change(&rendering->resampler, place->at_us, place->high * LOGIC_HIGH_VOLTS);
        } else {
            resampler_advance(&rendering->resampler, place->at_us + rendering->has_ended * TAIL_US);
        }
    }
    const size_t size = MIN(count * sizeof *samples, rendering->made.size);
    if (size > 0) {
        memcpy(samples, rendering->made.bytes, size);
        buffer_drop_front(&rendering->made, size);
    }
    return size / sizeof *samples;
}

static TapeSource open_source(const Track *track)
{
    Rendering *rendering = memory_new(1, sizeof *rendering);
    rendering->track = track;
    rendering->resampler.rate_hz = TAPE_ENCODE_RATE_HZ;
    rendering->resampler.sink = keep_samples;
    rendering->resampler.context = &rendering->made;
    resampler_start(&rendering->resampler, 0, 0, COUPLING_HZ);
    return (TapeSource){read_samples, rendering, TAPE_ENCODE_RATE_HZ,
                        (track->end.at_us + TAIL_US) * TAPE_ENCODE_RATE_HZ / CYCLES_PER_SECOND};
}

static void close_source(const TapeSource *source)
{
    Rendering *rendering = source->context;
    buffer_free(&rendering->made);
    free(rendering);
}

void track_scan(const Track *track, TapeScan *scan, const Progress *progress)
{
    const TapeSource source = open_source(track);
    Error impossible;
    tape_scan_source(scan, &source, progress, &impossible);
    close_source(&source);
}

bool track_write_audio(const Track *track, const char *path, const Progress *progress, Error *error)
{
    AudioWriter *writer = audio_writer_open(path, TAPE_ENCODE_RATE_HZ, error);
    if (!writer) {
        return false;
    }
    const TapeSource source = open_source(track);
    float block[BLOCK_SAMPLES];
    audio_writer_report_to(writer, progress, source.length);
    size_t count;
    while (!audio_writer_has_failed(writer) &&
           (count = read_samples(source.context, block, BLOCK_SAMPLES)) > 0) {
        audio_writer_write(writer, block, count);
    }
    close_source(&source);
    return audio_writer_commit(writer, error);
}
