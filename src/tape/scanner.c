#include "tape/scanner.h"

#include <stdlib.h>

#include "base/text.h"
#include "tape/audio/audio.h"
#include "tape/cas.h"
#include "tape/channel_scan.h"

/* `reader` is the file behind the source, or NULL. */
static bool scan_source(TapeScan *scan, const TapeSource *source, AudioReader *reader,
                        const Progress *progress, Error *error)
{
    MeteredPass pass = {source, progress, .share = 1};
    if (reader && audio_reader_watch_channels(reader)) {
        channel_scan(scan, &pass, reader);
    } else {
        Candidates candidates = {0};
        metered_pass_listen(&pass, &candidates);
        metered_pass_conclude(&pass, &candidates, scan);
    }
    metered_pass_keep_envelope(scan, &pass);
    free(pass.peaks);
    if (pass.cancelled || pass.too_long) {
        tape_scan_free(scan);
        return pass.cancelled
                   ? FAIL(error, "cancelled")
                   : FAIL(error, "too long: the limit for audio is %d hours", AUDIO_MAX_HOURS);
    }
    return true;
}

bool tape_scan_source(TapeScan *scan, const TapeSource *source, const Progress *progress,
                      Error *error)
{
    *scan = (TapeScan){0};
    if (source->rate_hz < AUDIO_MIN_RATE_HZ || source->rate_hz > AUDIO_MAX_RATE_HZ) {
        return FAIL(error, "the sample rate is %u Hz: it must be from %d to %d Hz", source->rate_hz,
                    AUDIO_MIN_RATE_HZ, AUDIO_MAX_RATE_HZ);
    }
    return scan_source(scan, source, NULL, progress, error);
}

typedef struct {
    const float *next;
    size_t left;
} Samples;

static size_t read_samples(void *context, float *samples, size_t count)
{
    Samples *held = context;
    count = MIN(count, held->left);
    for (size_t i = 0; i < count; i++) {
        samples[i] = *held->next++;
    }
    held->left -= count;
    return count;
}

bool tape_scan_samples(TapeScan *scan, const float *samples, size_t count, uint32_t rate_hz,
                       const Progress *progress, Error *error)
{
    const TapeSource source = {read_samples, &(Samples){samples, count}, rate_hz, count};
    return tape_scan_source(scan, &source, progress, error);
}

static size_t read_audio(void *context, float *samples, size_t count)
{
    return audio_reader_read(context, samples, count);
}

static bool scan_audio(TapeScan *scan, const HostFile *file, const Progress *progress, Error *error)
{
    AudioReader *reader = audio_reader_borrow(file, error);
    if (!reader) {
        return false;
    }
    const TapeSource source = {read_audio, reader, audio_reader_rate_hz(reader),
                               audio_reader_length(reader)};
    const bool ok = scan_source(scan, &source, reader, progress, error);
    if (ok) {
        buffer_append_text(&scan->warnings, audio_reader_warnings(reader));
    } else {
        error_prefix(error, "%s", file->name);
    }
    audio_reader_close(reader);
    return ok;
}

bool tape_recognise(const uint8_t *start, size_t size)
{
    return audio_recognise(start, size) || cas_recognise(start, size);
}

bool tape_scan_open_file(TapeScan *scan, const HostFile *file, const Progress *progress,
                         Error *error)
{
    *scan = (TapeScan){0};
    const Buffer *head = &file->head;
    if (head->size == 0) {
        return host_file_check(file, error);
    }
    const bool cas =
        !audio_recognise(head->bytes, head->size) &&
        (cas_recognise(head->bytes, head->size) || text_ends_nocase(file->name, ".cas"));
    return cas ? cas_scan(scan, file, error) : scan_audio(scan, file, progress, error);
}

bool tape_scan_file(TapeScan *scan, const char *path, const Progress *progress, Error *error)
{
    HostFile file;
    host_file_open(&file, path);
    const bool ok = tape_scan_open_file(scan, &file, progress, error);
    host_file_close(&file);
    return ok;
}
