/* Signals that are poor or unusual, but whole. */
#include <stdlib.h>

#include "base/memory.h"
#include "support/support.h"
#include "tape/cassette.h"
#include "tape/characters.h"

enum { FORMAT_COUNT = TAPE_TRS80 + 1 };

static const Wear wears[] = {
    {.speed_error = -0.35, .hiss = 0.05},
    {.speed_error = 0.45, .hiss = 0.05},
    {.wow = 0.08, .flutter = 0.015, .hiss = 0.1},
    {.treble_hz = 1000, .hiss = 0.01},
    {.bass_hz = 5000, .hiss = 0.02},
    {.echo = 0.3, .hiss = 0.05},
    {.hum = 30, .hiss = 0.05},
};

static void assert_survives(TapeFormat format, Wear wear)
{
    uint8_t storage[SAMPLE_RECORD_MAX_SIZE];
    const TapeRecord record = sample_record(format, 24, wear.seed, storage);
    Recording recording = {0};
    cassette_silence(&recording, 0.1);
    cassette_play(&recording, &record, wear);
    TapeScan scan = cassette_scan(&recording, 1);
    assert_record(&scan.records[0], &record, TAPE_GOOD);
    ck_assert_double_eq_tol(scan.records[0].speed, 1 + wear.speed_error, 0.02);
    tape_scan_free(&scan);
}

START_TEST(every_format_survives_every_wear)
{
    Wear wear = wears[_i / FORMAT_COUNT];
    wear.seed = (unsigned)_i;
    assert_survives((TapeFormat)(_i % FORMAT_COUNT), wear);
}
END_TEST

START_TEST(every_format_survives_heavy_hiss)
{
    static const double hiss[FORMAT_COUNT] = {0.9, 0.6, 0.5, 0.6, 0.6, 0.1};
    assert_survives((TapeFormat)_i, (Wear){.hiss = hiss[_i], .seed = 7});
}
END_TEST

START_TEST(a_deep_sudden_fade_is_read_through)
{
    uint8_t storage[SAMPLE_RECORD_MAX_SIZE];
    const TapeRecord record = sample_record((TapeFormat)_i, 40, 1, storage);
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){0});
    cassette_fade(&recording, sample_byte_time_s(&record, 9), 0.2, 0.1);
    cassette_add_hiss(&recording, 0, 60, 0.02, 1);
    TapeScan scan = cassette_scan(&recording, 1);
    assert_record(&scan.records[0], &record, TAPE_GOOD);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(other_writers_timing_is_accepted)
{
    static const struct {
        unsigned high_us, low_us, high_count, low_count, character_pause_us;
        double hiss;
        TapeFormat format;
    } writers[] = {
        {125, 208, 18, 12, 0, 0.5, TAPE_STANDARD}, /* Whole samples at 48 kHz. */
        {135, 208, 3, 2, 0, 0.4, TAPE_HYPER},      /* 3700 and 2400 Hz. */
        {141, 209, 3, 2, 60, 0.2, TAPE_HYPER},
        {138, 207, 12, 8, 0, 0.05, TAPE_2X}, /* These two are none of the four speeds. */
        {138, 207, 4, 3, 0, 0.05, TAPE_HYPER},
    };
    uint8_t storage[SAMPLE_RECORD_MAX_SIZE];
    const TapeRecord record = sample_record(writers[_i].format, 24, 1, storage);
    Buffer text = {0};
    tape_append_characters(&text, &record);
    TapeEdges edges = {.times_us = memory_new(text.size * 8, 48 * sizeof(uint64_t))};
    for (size_t bit = 0; bit < 8 * text.size; bit++) {
        const unsigned one = text.bytes[bit / 8] >> bit % 8 & 1;
        const unsigned highs = (2 - one) * writers[_i].high_count;
        for (unsigned i = 0; i < highs + (1 + one) * writers[_i].low_count; i++) {
            edges.times_us[edges.count++] = edges.end_us;
            edges.end_us += i < highs ? writers[_i].high_us : writers[_i].low_us;
        }
        edges.end_us += bit % 8 == 7 ? writers[_i].character_pause_us : 0;
    }
    Recording recording = {0};
    cassette_play_edges(&recording, &edges, (Wear){.hiss = writers[_i].hiss});
    TapeScan scan = cassette_scan(&recording, 1);
    assert_record(&scan.records[0], &record, TAPE_GOOD);
    tape_scan_free(&scan);
    tape_edges_free(&edges);
    buffer_free(&text);
}
END_TEST

/* Its data cells are longer than its leader's, and as printed it leaves out one clock pulse. */
START_TEST(the_printed_trs80_writer_is_read)
{
    const char text[] = "\245"
                        "01AB\r";
    TapeEdges edges = {.times_us = memory_new(2000, sizeof(uint64_t))};
    for (int bit = -800; bit < 8 * (int)strlen(text); bit++) {
        const bool pulses[2] = {bit != 0 || _i == 0,
                                bit >= 0 && (uint8_t)text[bit / 8] >> (7 - bit % 8) & 1};
        for (unsigned i = 0; i < 2; i++) {
            if (pulses[i]) {
                edges.times_us[edges.count++] = edges.end_us + 1009 * i;
                edges.times_us[edges.count++] = edges.end_us + 1009 * i + 113;
            }
        }
        edges.end_us += bit >= 0 ? 2147 : bit == -1 && _i == 1 ? 1881 : 2017;
    }
    Recording recording = {0};
    cassette_play_edges(&recording, &edges, (Wear){.hiss = 0.02});
    TapeScan scan = cassette_scan(&recording, 1);
    assert_record(&scan.records[0],
                  &(TapeRecord){TAPE_TRS80, .bytes = (uint8_t[]){0x01, 0xAB}, .size = 2},
                  TAPE_GOOD);
    tape_scan_free(&scan);
    tape_edges_free(&edges);
}
END_TEST

START_TEST(a_whole_side_gives_up_every_record)
{
    static const TapeFormat formats[] = {TAPE_HYPER, TAPE_STANDARD, TAPE_3X,    TAPE_2X,
                                         TAPE_3X,    TAPE_TEXT,     TAPE_HYPER, TAPE_TRS80,
                                         TAPE_TRS80, TAPE_HYPER};
    uint8_t storage[COUNT_OF(formats)][SAMPLE_RECORD_MAX_SIZE];
    TapeRecord records[COUNT_OF(formats)];
    Recording recording = {0};
    for (unsigned i = 0; i < COUNT_OF(formats); i++) {
        records[i] = sample_record(formats[i], 16, i, storage[i]);
        const Wear wear = {.speed_error = 0.01 * i - 0.05, .hiss = 0.05, .seed = i};
        if (i % 3 == 1) {
            /* Music, and then a leader that leads to nothing. */
            cassette_music(&recording, 30, i);
            const double start_s = cassette_play(&recording, &records[i], wear);
            cassette_cut(&recording, start_s + 0.8, 60);
        }
        cassette_play(&recording, &records[i], wear);
    }
    TapeScan scan = cassette_scan(&recording, COUNT_OF(formats));
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        assert_record(&scan.records[i], &records[i], TAPE_GOOD);
    }
    tape_scan_free(&scan);
}
END_TEST

START_TEST(a_few_sync_characters_are_enough)
{
    uint8_t storage[SAMPLE_RECORD_MAX_SIZE];
    const TapeRecord record = sample_record((TapeFormat)_i, 8, 1, storage);
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){.hiss = 0.3});
    cassette_cut(&recording, 0, sample_byte_time_s(&record, 0) * 95.3 / 107);
    TapeScan scan = cassette_scan(&recording, 1);
    assert_record(&scan.records[0], &record, TAPE_GOOD);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(noise_music_and_silence_hold_no_record)
{
    Recording recording = {0};
    cassette_silence(&recording, _i == 0 ? 0 : 2);
    if (_i == 2) {
        cassette_music(&recording, 60, 1);
        cassette_add_hiss(&recording, cassette_silence(&recording, 30), 30, 0.3, 1);
    }
    TapeScan scan = cassette_scan(&recording, 0);
    Error error;
    ck_assert(!tape_scan_require_record(&scan, "side A", &error));
    static const char *const reasons[] = {"it is empty", "it is silent", "it holds no KIM-1"};
    assert_contains(error.message, "side A: no record found: ");
    assert_contains(error.message, reasons[_i]);
    tape_scan_free(&scan);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_format_survives_every_wear, 0, FORMAT_COUNT * COUNT_OF(wears));
    tcase_add_loop_test(tests, every_format_survives_heavy_hiss, 0, FORMAT_COUNT);
    tcase_add_loop_test(tests, a_deep_sudden_fade_is_read_through, 0, TAPE_TRS80);
    tcase_add_loop_test(tests, other_writers_timing_is_accepted, 0, 5);
    tcase_add_loop_test(tests, the_printed_trs80_writer_is_read, 0, 2);
    tcase_add_test(tests, a_whole_side_gives_up_every_record);
    tcase_add_loop_test(tests, a_few_sync_characters_are_enough, 0, TAPE_TEXT);
    tcase_add_loop_test(tests, noise_music_and_silence_hold_no_record, 0, 3);
}
