/* Audio files: containers, headers, channels and limits. */
#include <math.h>
#include <sndfile.h>
#include <stdlib.h>

#include "base/memory.h"
#include "host/file.h"
#include "support/support.h"
#include "tape/audio/audio.h"
#include "tape/cassette.h"
#include "tape/scanner.h"

enum { WAV_RATE_AT = 24, WAV_DATA_SIZE_AT = 40, WAV_HEADER_SIZE = 44 };

static uint8_t storage[SAMPLE_RECORD_MAX_SIZE];

static TapeRecord write_sample(const char *path)
{
    const TapeRecord record = sample_record(TAPE_HYPER, 32, 1, storage);
    Error error;
    assert_ok(tape_encode_file(path, &record, 1, &error));
    return record;
}

static void assert_file_holds(const char *path, const TapeRecord *record)
{
    const Buffer *content = read_whole(path);
    ck_assert(tape_recognise(content->bytes, MIN(content->size, AUDIO_SNIFF_BYTES)));
    Error error;
    TapeScan scan;
    assert_ok(tape_scan_file(&scan, path, NULL, &error));
    ck_assert_uint_eq(scan.record_count, 1);
    assert_record(&scan.records[0], record, TAPE_GOOD);
    tape_scan_free(&scan);
}

static void assert_refused(const char *path, const char *message)
{
    Error error;
    TapeScan scan;
    ck_assert(!tape_scan_file(&scan, path, NULL, &error));
    assert_contains(error.message, message);
}

static void patch(const char *path, long offset, const void *bytes, size_t size)
{
    FILE *file = fopen(path, "r+b");
    fseek(file, offset, offset < 0 ? SEEK_END : SEEK_SET);
    fwrite(bytes, 1, size, file);
    fclose(file);
}

START_TEST(every_container_is_written_and_read_by_content)
{
    static const char *const names[] = {"a.WAV", "a.flac", "a.aiff", "a.au", "a.ogg", "a.mp3"};
    const TapeRecord record = write_sample(names[_i]);
    rename(names[_i], "nameless");
    assert_file_holds("nameless", &record);
}
END_TEST

START_TEST(wrong_sizes_in_a_wav_header_are_forgiven)
{
    static const char *const sizes[] = {"\0\0\0\x80", "\xFF\xFF\xFF\x7F", "\xFF\xFF\xFF\xFF",
                                        "\0\0\0"};
    const TapeRecord record = write_sample("a.wav");
    patch("a.wav", -1, "\0\x1A", 2);
    assert_file_holds("a.wav", &record);
    patch("a.wav", WAV_DATA_SIZE_AT, sizes[_i], 4);
    assert_file_holds("a.wav", &record);
    patch("a.wav", 4, sizes[_i], 4);
    assert_file_holds("a.wav", &record);
}
END_TEST

START_TEST(the_channel_with_the_tape_is_found)
{
    /* For each of two channels: how much tape, music and hiss it has. */
    static const float layouts[][2][3] = {
        {{0.5F, 0, 0}, {-0.5F, 0, 0}},      {{0, 0, 0}, {0.5F, 0, 0}},
        {{0, 0.9F, 0}, {0.02F, 0, 0.001F}}, {{0.02F, 0, 0.001F}, {0, 0, 0.3F}},
        {{0, 0, 0}, {20000, 0, 0}},
    };
    const TapeRecord record = sample_record(_i % 2 ? TAPE_TRS80 : TAPE_HYPER, 64, 1, storage);
    Recording parts[3] = {{0}};
    cassette_play(&parts[0], &record, (Wear){0});
    cassette_music(&parts[1], 10, 1);
    cassette_add_hiss(&parts[2], cassette_silence(&parts[2], 10), 10, 1, 1);
    SF_INFO info = {
        .samplerate = CASSETTE_RATE_HZ, .channels = 2, .format = SF_FORMAT_WAV | SF_FORMAT_FLOAT};
    float *frames = memory_new(2 * parts[0].count, sizeof *frames);
    for (size_t i = 0; i < 2 * parts[0].count; i++) {
        for (size_t part = 0; part < 3; part++) {
            frames[i] += layouts[_i][i % 2][part] * parts[part].samples[i / 2];
        }
    }
    frames[0] = NAN;
    frames[3] = INFINITY;
    SNDFILE *file = sf_open("a.wav", SFM_WRITE, &info);
    sf_writef_float(file, frames, (sf_count_t)parts[0].count);
    sf_close(file);
    free(frames);
    for (size_t part = 0; part < 3; part++) {
        free(parts[part].samples);
    }
    assert_file_holds("a.wav", &record);
}
END_TEST

START_TEST(samples_come_back_clipped_and_can_be_sought)
{
    const char *path = _i ? "a.flac" : "a.wav";
    Error error;
    AudioWriter *writer = audio_writer_open(path, 8000, &error);
    audio_writer_write(writer, (float[]){0, 0.25F, 3, -3, NAN}, 5);
    ck_assert(!file_exists(path));
    assert_ok(audio_writer_commit(writer, &error));

    AudioReader *reader = audio_reader_open(path, &error);
    ck_assert_uint_eq(audio_reader_rate_hz(reader), 8000);
    ck_assert_uint_eq(audio_reader_length(reader), 5);
    float samples[8];
    audio_reader_seek(reader, 99);
    ck_assert_uint_eq(audio_reader_read(reader, samples, 8), 0);
    audio_reader_seek(reader, 1);
    ck_assert_uint_eq(audio_reader_read(reader, samples, 8), 4);
    const float expected[] = {0.25F, 1, -1, 0};
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        ck_assert_float_eq_tol(samples[i], expected[i], 1e-4F);
    }
    audio_reader_close(reader);
}
END_TEST

START_TEST(a_writer_that_fails_or_is_discarded_leaves_the_old_file)
{
    Error error;
    write_text("a.mp3", "old");
    audio_writer_discard(audio_writer_open("a.mp3", 44100, &error));
    ck_assert_ptr_null(audio_writer_open("a.mp3", 12345, &error));
    assert_contains(error.message,
                    audio_has_mp3() ? "a.mp3: cannot write it at 12345 Hz" : "cannot write MP3");
    ck_assert_ptr_null(audio_writer_open("a.m4a", 44100, &error));
    assert_contains(error.message, "a.m4a: not a name for audio");
    ck_assert_str_eq(shell("ls -A | grep -v '^.shell'; cat a.mp3").out, "a.mp3\nold");
}
END_TEST

START_TEST(files_without_sound_hold_no_record)
{
    Error error;
    write_text("empty.wav", "");
    assert_ok(audio_writer_commit(audio_writer_open("header.wav", 44100, &error), &error));
    assert_ok(audio_writer_commit(audio_writer_open("header.flac", 44100, &error), &error));
    const char *const paths[] = {"empty.wav", "header.wav", "header.flac"};
    TapeScan scan;
    assert_ok(tape_scan_file(&scan, paths[_i], NULL, &error));
    ck_assert(!tape_scan_require_record(&scan, paths[_i], &error));
    assert_contains(error.message, "no record found: it is empty");
    tape_scan_free(&scan);
}
END_TEST

START_TEST(unreadable_files_say_what_to_do)
{
    Error error;
    assert_ok(file_write("memo.m4a",
                         "\0\0\0\x20"
                         "ftypM4A ",
                         12, &error));
    assert_refused("memo.m4a", "memo.m4a: cannot read MP4 (.m4a) audio: convert it to WAV");
    write_text("torn.wav", "RIFF....WAVEfm");
    assert_refused("torn.wav", "torn.wav: cannot read it as audio");
    assert_refused("missing.wav", "missing.wav: cannot read it");
    write_sample("slow.wav");
    patch("slow.wav", WAV_RATE_AT, "\x0A\0\0", 4);
    assert_refused("slow.wav", "slow.wav: its sample rate is 10 Hz");
}
END_TEST

START_TEST(more_than_four_hours_is_refused)
{
    write_sample("long.wav");
    patch("long.wav", WAV_RATE_AT, "\xE8\x03\0", 4);
    patch("long.wav", WAV_DATA_SIZE_AT, "\0\0\0\x80", 4);
    patch("long.wav", WAV_HEADER_SIZE + 2L * 1000 * 3600 * 4, "\0", 2);
    assert_refused("long.wav", "long.wav: too long: the limit for audio is 4 hours");

    const TapeRecord record = {.bytes = memory_new(0x10000, 1), .size = 0x10000};
    Error error;
    ck_assert(!tape_encode_file("out.wav", (TapeRecord[]){record, record}, 2, &error));
    assert_contains(error.message, "out.wav: it would play for more than 4 hours");
    free(record.bytes);
}
END_TEST

typedef struct {
    double last;
    double stop_at;
    unsigned calls;
} Watcher;

static bool watch(void *context, double fraction_done)
{
    Watcher *watcher = context;
    ck_assert_double_ge(fraction_done, watcher->last);
    ck_assert_double_lt(watcher->last, watcher->stop_at);
    watcher->last = fraction_done;
    watcher->calls++;
    return fraction_done < watcher->stop_at;
}

START_TEST(a_scan_reports_progress_and_can_be_cancelled)
{
    write_sample("a.wav");
    Watcher watcher = {.stop_at = _i ? 0.5 : 2};
    Error error;
    TapeScan scan;
    const bool ok = tape_scan_file(&scan, "a.wav", &(Progress){watch, &watcher}, &error);
    ck_assert_uint_ge(watcher.calls, 8);
    if (_i) {
        ck_assert(!ok && scan.record_count == 0 && !scan.envelope);
        ck_assert_str_eq(error.message, "a.wav: cancelled");
    } else {
        ck_assert(ok && watcher.last == 1);
    }
    tape_scan_free(&scan);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_container_is_written_and_read_by_content, 0,
                        5 + audio_has_mp3());
    tcase_add_loop_test(tests, wrong_sizes_in_a_wav_header_are_forgiven, 0, 4);
    tcase_add_loop_test(tests, the_channel_with_the_tape_is_found, 0, 5);
    tcase_add_loop_test(tests, samples_come_back_clipped_and_can_be_sought, 0, 2);
    tcase_add_test(tests, a_writer_that_fails_or_is_discarded_leaves_the_old_file);
    tcase_add_loop_test(tests, files_without_sound_hold_no_record, 0, 3);
    tcase_add_test(tests, unreadable_files_say_what_to_do);
    tcase_add_test(tests, more_than_four_hours_is_refused);
    tcase_add_loop_test(tests, a_scan_reports_progress_and_can_be_cancelled, 0, 2);
}
