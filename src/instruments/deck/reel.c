#include "instruments/deck/reel.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "host/folder.h"
#include "instruments/deck/track_audio.h"
#include "tape/encode.h"
#include "tape/lay_out.h"
#include "tape/scanner.h"

enum { SAMPLE_US = 20 }; /* The PLL needs 25 or less. */

Reel *reel_new(ReelKind kind, const char *name)
{
    Reel *reel = memory_new(1, sizeof *reel);
    reel->kind = kind;
    text_copy(reel->name, sizeof reel->name, name);
    text_make_printable(reel->name);
    interpolator_init(&reel->interpolator);
    return reel;
}

void reel_free(Reel *reel)
{
    if (!reel) {
        return;
    }
    clean_signal_close(&reel->clean_signal);
    playlist_close(&reel->playlist);
    tape_scan_free(&reel->scan);
    buffer_free(&reel->titles);
    playback_close(&reel->playback);
    track_free(&reel->track);
    free(reel);
}

Reel *reel_take(HostFile *file, const Progress *progress, Error *error)
{
    Reel *reel = reel_new(REEL_AUDIO, path_name(file->name));
    reel->stamp = file->stamp;
    TapeScan scan = {0};
    bool ok = tape_scan_open_file(&scan, file, progress, error) &&
              folder_absolute(file->name, reel->path, error);
    reel->kind = scan.is_cas || scan.duration_s == 0 ? REEL_RECORDS : REEL_AUDIO;
    ok = ok && (reel->kind != REEL_AUDIO || playback_take(&reel->playback, file, error));
    reel_set_scan(reel, &scan);
    if (!ok) {
        reel_free(reel);
        return NULL;
    }
    return reel;
}

Reel *reel_open(const char *path, const Progress *progress, Error *error)
{
    HostFile file;
    host_file_open(&file, path);
    Reel *reel = reel_take(&file, progress, error);
    host_file_close(&file);
    return reel;
}

static size_t envelope_index(const TapeScan *scan, double time_s)
{
    return MIN((size_t)(MAX(time_s, 0) * TAPE_ENVELOPE_HZ), scan->envelope_size);
}

/* The mean within the records, as a click or a word between them may be far louder. */
static double pulse_height(const TapeScan *scan)
{
    double sum = 0;
    size_t count = 0;
    size_t at = 0;
    for (size_t i = 0; i < scan->record_count; i++) {
        const TapeRecord *record = &scan->records[i];
        const bool has_pulses = tape_formats[record->format].wave == TAPE_WAVE_PULSES;
        at = MAX(at, envelope_index(scan, record->start_s));
        for (; has_pulses && at < envelope_index(scan, record->end_s); at++) {
            sum += scan->envelope[at];
            count++;
        }
    }
    return count ? scan->peak * sum / UINT8_MAX / (double)count : scan->peak;
}

static void make_playlist(Reel *reel, uint8_t preferred)
{
    playlist_open(&reel->playlist, &reel->scan, preferred);
    clean_signal_open(&reel->clean_signal, &(TapeScan){.records = reel->playlist.records,
                                                       .record_count = reel->playlist.count,
                                                       .duration_s = reel->scan.duration_s});
}

void reel_prefer_channel(Reel *reel, uint8_t channel)
{
    if (channel != reel->playlist.preferred) {
        make_playlist(reel, channel);
    }
}

void reel_set_scan(Reel *reel, TapeScan *scan)
{
    tape_scan_free(&reel->scan);
    reel->scan = *scan;
    *scan = (TapeScan){0};
    make_playlist(reel, AUDIO_MIX);
    /* A signal that is made here, re-made ones too, is at 1, 0 or -1: any threshold serves. */
    reel->pulse_threshold = reel->kind == REEL_AUDIO ? pulse_height(&reel->scan) / 2 : 0;
}

void reel_set_records(Reel *reel, TapeRecord *records, size_t count)
{
    TapeScan scan = {.records = records, .record_count = count};
    tape_lay_out(&scan);
    reel_set_scan(reel, &scan);
}

const char *reel_title(const Reel *reel, const TapeRecord *record)
{
    const size_t end = (size_t)record->id * REEL_TITLE_SIZE;
    return end > 0 && end <= reel->titles.size
               ? (const char *)reel->titles.bytes + end - REEL_TITLE_SIZE
               : "";
}

uint64_t reel_length_us(const Reel *reel, bool remade)
{
    if (remade) {
        return clean_signal_length_us(&reel->clean_signal);
    }
    return reel->kind == REEL_RECORDING ? reel->track.end.at_us
                                        : (uint64_t)(reel->scan.duration_s * CYCLES_PER_SECOND);
}

WaveStep reel_step(Reel *reel, bool remade, uint64_t at_us)
{
    if (remade) {
        return clean_signal_step(&reel->clean_signal, at_us);
    }
    if (reel->kind == REEL_RECORDING) {
        return track_step(&reel->track, at_us);
    }
    const uint64_t began_us = at_us - at_us % SAMPLE_US;
    playback_select(&reel->playback,
                    playlist_channel_at(&reel->playlist, (double)began_us / CYCLES_PER_SECOND));
    return (WaveStep){interpolator_value(&reel->interpolator, &reel->playback, began_us),
                      began_us + SAMPLE_US};
}

static bool save_records(const Reel *reel, const char *path, const Progress *progress, Error *error)
{
    const bool is_cas = !audio_can_write(path);
    TapeRecord *sound = memory_new(reel->scan.record_count + 1, sizeof *sound);
    size_t count = 0;
    bool fits = true;
    for (size_t i = 0; i < reel->scan.record_count; i++) {
        const TapeRecord *record = &reel->scan.records[i];
        if (tape_verdict_is_sound(record->verdict)) {
            sound[count++] = *record;
            fits = fits && (!is_cas || tape_formats[record->format].fits_cas);
        }
    }
    const bool ok =
        (count > 0 || FAIL(error, "%s: %s has no sound record to write", path, reel->name)) &&
        (fits || FAIL(error, "%s: a .cas holds only TRS-80 records; write a .wav", path)) &&
        tape_encode_file_with_progress(path, sound, count, progress, error);
    free(sound);
    return ok;
}

static bool check_extension(const char *path, Error *error)
{
    return tape_can_write(path) ||
           FAIL(error, "%s: a tape is written as .wav, .flac, .aiff, .au, .ogg, .mp3 or .cas",
                path);
}

bool reel_check_destination(const char *path, Error *error)
{
    if (audio_can_write(path)) {
        AudioWriter *writer = audio_writer_open(path, TAPE_ENCODE_RATE_HZ, error);
        const bool can_open = writer != NULL;
        audio_writer_discard(writer);
        return can_open;
    }
    NewFile trial;
    if (!check_extension(path, error) || !new_file_open(&trial, path, error)) {
        return false;
    }
    new_file_discard(&trial);
    return true;
}

bool reel_save(Reel *reel, const char *path, const Progress *progress, Error *error)
{
    const bool is_recording = reel->kind == REEL_RECORDING;
    const bool ok = check_extension(path, error) &&
                    (is_recording && audio_can_write(path)
                         ? track_write_audio(&reel->track, path, progress, error)
                         : save_records(reel, path, progress, error));
    if (ok && is_recording) {
        reel->is_unsaved = false;
        text_copy(reel->name, sizeof reel->name, path_name(path));
        text_make_printable(reel->name);
    }
    return ok;
}
