/* What the encoder writes, and that every format comes back. */
#include <math.h>
#include <stdlib.h>

#include "host/file.h"
#include "support/support.h"
#include "tape/audio/audio.h"
#include "tape/cassette.h"
#include "tape/scanner.h"

/* Reads edges as the monitor's loader would, by the lengths of the two tones. */
static void decode_edges(const TapeEdges *edges, Buffer *text, unsigned counts[2][2])
{
    unsigned byte = 0;
    unsigned bits = 0;
    for (size_t i = 0; i < edges->count;) {
        unsigned waves[2] = {0};
        const unsigned lengths_us[2] = {138, 207};
        for (int tone = 0; tone < 2; tone++) {
            for (; i < edges->count; i++, waves[tone]++) {
                const uint64_t end = i + 1 < edges->count ? edges->times_us[i + 1] : edges->end_us;
                if (end - edges->times_us[i] != lengths_us[tone]) {
                    break;
                }
            }
            ck_assert_uint_gt(waves[tone], 0);
        }
        const unsigned bit = waves[1] * 207 > waves[0] * 138;
        if (i < edges->count) {
            memcpy(counts[bit], waves, sizeof waves);
        }
        byte = byte >> 1 | bit << 7;
        if (++bits % 8 == 0) {
            buffer_append_byte(text, (uint8_t)byte);
        }
    }
}

START_TEST(kim_records_have_the_original_characters_and_half_waves)
{
    static const unsigned high[] = {18, 9, 6, 3};
    static const unsigned low[] = {12, 6, 4, 2};
    const TapeRecord record = {.format = (TapeFormat)_i,
                               .id = 0x11,
                               .address = 0x0210,
                               .bytes = (uint8_t[]){0xA9, 0xFF, 0x00, 0x12},
                               .size = 4};
    TapeEdges edges = {0};
    tape_edges_append(&edges, &record, 500);
    ck_assert_uint_eq(edges.times_us[0], 500);
    ck_assert_uint_eq(edges.count % 2, 0);
    ck_assert_uint_le(edges.end_us - 500 - tape_encode_duration_us(&record), 207);

    Buffer text = {0};
    unsigned counts[2][2] = {{0}};
    decode_edges(&edges, &text, counts);
    ck_assert_uint_eq(strspn(buffer_text(&text), "\x16"), 100);
    ck_assert_str_eq(buffer_text(&text) + 100, "*111002A9FF0012/CC01\4\4");
    const unsigned expected[2][2] = {{2 * high[_i], low[_i]}, {high[_i], 2 * low[_i]}};
    ck_assert_mem_eq(counts, expected, sizeof counts);
    buffer_free(&text);
    tape_edges_free(&edges);
}
END_TEST

START_TEST(a_text_record_is_plain_bytes_closed_by_zero)
{
    TapeRecord record = {.format = TAPE_TEXT, .id = 'A', .bytes = (uint8_t[]){"\r>"}, .size = 2};
    TapeEdges edges = {0};
    tape_edges_append(&edges, &record, 0);
    Buffer text = {0};
    decode_edges(&edges, &text, (unsigned[2][2]){{0}});
    ck_assert_uint_eq(text.size, 109);
    ck_assert_mem_eq(text.bytes + 100, "*A\r>\0\x8C\0\4\4", 9);
    buffer_free(&text);
    tape_edges_free(&edges);

    Error error;
    record.bytes[0] = 0;
    ck_assert(!tape_encode_file("a.wav", &record, 1, &error));
    assert_contains(error.message, "a.wav: a text tape ends at its first 00, and byte 1 of 2");
    ck_assert(!file_exists("a.wav"));
}
END_TEST

START_TEST(trs80_cells_open_with_a_clock_pulse)
{
    const TapeRecord record = {.format = TAPE_TRS80, .verbatim = true};
    TapeEdges edges = {0};
    tape_edges_append(&edges, &record, 0);
    const uint64_t sync_ms[] = {0, 1, 2, 4, 5, 6, 8, 10, 11, 12, 14, 15};
    const size_t leader_pulses = 2048;
    ck_assert_uint_eq(edges.count, 2 * (leader_pulses + COUNT_OF(sync_ms)));
    for (size_t i = 0; i < COUNT_OF(sync_ms); i++) {
        const uint64_t *pulse = &edges.times_us[2 * (leader_pulses + i)];
        ck_assert_uint_eq(pulse[0], (2 * leader_pulses + sync_ms[i]) * 1000);
        ck_assert_uint_eq(pulse[1] - pulse[0], 125);
    }
    tape_edges_free(&edges);
}
END_TEST

START_TEST(all_formats_come_back_from_one_file)
{
    uint8_t storage[TAPE_TRS80 + 1][SAMPLE_RECORD_MAX_SIZE];
    TapeRecord records[TAPE_TRS80 + 1];
    for (size_t i = 0; i < COUNT_OF(records); i++) {
        records[i] = sample_record((TapeFormat)i, 20, (unsigned)i, storage[i]);
    }
    Error error;
    TapeScan scan;
    assert_ok(tape_encode_file("all.wav", records, COUNT_OF(records), &error));
    assert_ok(tape_scan_file(&scan, "all.wav", NULL, &error));
    ck_assert_uint_eq(scan.record_count, COUNT_OF(records));
    double time_s = 1;
    for (size_t i = 0; i < COUNT_OF(records); i++) {
        assert_record(&scan.records[i], &records[i], TAPE_GOOD);
        ck_assert_double_eq_tol(scan.records[i].start_s, time_s, 0.08);
        time_s += (double)tape_encode_duration_us(&records[i]) * 1e-6;
        ck_assert_double_eq_tol(scan.records[i].end_s, time_s, 0.03);
        ck_assert_double_eq_tol(scan.records[i].speed, 1, 0.003);
        time_s += 1;
    }
    ck_assert_double_eq_tol(scan.duration_s, time_s, 0.001);
    ck_assert_double_eq_tol((double)scan.envelope_size, time_s * TAPE_ENVELOPE_HZ, 1.5);
    ck_assert_uint_eq(scan.envelope[TAPE_ENVELOPE_HZ / 2], 0);
    ck_assert_uint_ge(scan.envelope[2 * TAPE_ENVELOPE_HZ], 250);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(audio_never_jumps_in_phase)
{
    uint8_t storage[SAMPLE_RECORD_MAX_SIZE];
    const TapeRecord record = sample_record(TAPE_HYPER, 30, 1, storage);
    Error error;
    assert_ok(tape_encode_file("a.wav", &record, 1, &error));
    AudioReader *reader = audio_reader_open("a.wav", &error);
    float last = 0;
    float steepest = 0;
    size_t crossings = 0;
    for (float sample; audio_reader_read(reader, &sample, 1) == 1; last = sample) {
        steepest = fmaxf(steepest, fabsf(sample - last));
        crossings += (sample > 0) != (last > 0);
    }
    audio_reader_close(reader);
    ck_assert_double_le(steepest, 0.8 * PI / 138e-6 / TAPE_ENCODE_RATE_HZ);
    TapeEdges edges = {0};
    tape_encode_edges(&edges, &record, 1);
    ck_assert_uint_eq(crossings, edges.count);
    tape_edges_free(&edges);
}
END_TEST

START_TEST(odd_records_come_back)
{
    uint8_t zeros[64] = {0};
    const TapeRecord records[] = {
        {.format = TAPE_HYPER, .address = 0x0200, .bytes = zeros},
        {.format = TAPE_HYPER, .id = 0xFF, .address = 0xFFF0, .bytes = zeros, .size = 64},
        {TAPE_TEXT, '0', TAPE_TEXT_ADDRESS, (uint8_t[]){"1000212AB"}, .size = 10},
        {TAPE_TEXT, 0xE9, TAPE_TEXT_ADDRESS, (uint8_t[]){"\xFF\x80\xC3/\4\4\xA9"}, .size = 8},
        {TAPE_TEXT, 'E', TAPE_TEXT_ADDRESS, zeros, .size = 1},
        {TAPE_TRS80, .bytes = (uint8_t[]){"HELLO,12\r"}, .size = 9, .verbatim = true},
        {TAPE_TRS80, .bytes = (uint8_t[]){0xFF, 0, 0, 0, 0, 0xA5, 0}, .size = 7, .verbatim = true},
    };
    Recording recording = {0};
    cassette_play(&recording, &records[_i], (Wear){0});
    TapeScan scan = cassette_scan(&recording, 1);
    assert_record(&scan.records[0], &records[_i], TAPE_GOOD);
    ck_assert(scan.records[0].verbatim == records[_i].verbatim);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(cas_files_hold_records_as_hex_digits_or_verbatim)
{
    const TapeRecord records[] = {
        {TAPE_TRS80, .bytes = (uint8_t[]){0x01, 0xAB}, .size = 2},
        {TAPE_TRS80, .bytes = (uint8_t[]){"\xD3\xD3\xD3P\1\2\0\0"}, .size = 9, .verbatim = true},
        {TAPE_TRS80, .bytes = (uint8_t[]){"A,B\r"}, .size = 4, .verbatim = true},
    };
    Error error;
    assert_ok(tape_encode_file("a.cas", records, 3, &error));
    const Buffer *content = read_whole("a.cas");
    ck_assert_mem_eq(content->bytes + 255,
                     "\0\245"
                     "01AB\r\0",
                     8);
    ck_assert(tape_recognise(content->bytes, content->size));

    TapeScan scan;
    assert_ok(tape_scan_file(&scan, "a.cas", NULL, &error));
    ck_assert(scan.is_cas);
    ck_assert_uint_eq(scan.record_count, 3);
    for (size_t i = 0; i < 3; i++) {
        assert_record(&scan.records[i], &records[i], TAPE_GOOD);
    }
    TapeEdges edges = {0};
    tape_encode_edges(&edges, records, 3);
    ck_assert_double_eq_tol(scan.duration_s, (double)edges.end_us * 1e-6, 1e-6);
    tape_edges_free(&edges);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(a_system_file_is_checked_block_by_block)
{
    uint8_t bytes[] = "UGAME  \x3C\x02\x00\x50\x11\x22\x83\x78\x00\x50";
    bytes[12] = (uint8_t)(bytes[12] + _i);
    const TapeRecord record = {TAPE_TRS80, .bytes = bytes, .size = sizeof bytes - 1,
                               .verbatim = true};
    Error error;
    TapeScan scan;
    assert_ok(tape_encode_file("a.cas", &record, 1, &error));
    assert_ok(tape_scan_file(&scan, "a.cas", NULL, &error));
    assert_record(&scan.records[0], &record, _i ? TAPE_DAMAGED : TAPE_GOOD);
    ck_assert_int_eq(scan.records[0].damage.cause, _i ? TAPE_CAUSE_CHECKSUM : TAPE_CAUSE_NONE);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(a_stray_character_among_hex_digits_is_damage)
{
    uint8_t text[] = "0123456789ABCDEF0123?56789ABCDEF0123\r";
    text[20] = _i ? ',' : 'G';
    const TapeRecord record = {TAPE_TRS80, .bytes = text, .size = sizeof text - 1,
                               .verbatim = true};
    Error error;
    TapeScan scan;
    assert_ok(tape_encode_file("a.cas", &record, 1, &error));
    assert_ok(tape_scan_file(&scan, "a.cas", NULL, &error));
    ck_assert_int_eq(scan.records[0].verdict, _i ? TAPE_GOOD : TAPE_DAMAGED);
    ck_assert_uint_eq(tape_record_usable_size(&scan.records[0]), _i ? record.size : 10);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(a_memory_image_is_not_taken_for_a_tape)
{
    uint8_t image[600] = {[512] = 0xA5, 0x20, 0x85, 0x21, 0x60};
    ck_assert(!tape_recognise(image, sizeof image));
    memcpy(image, (uint8_t[]){0xFF, 0xFB, 0x90, 0x00}, 4);
    ck_assert(!tape_recognise(image, sizeof image));
    ck_assert(!tape_recognise(NULL, 0));
}
END_TEST

START_TEST(records_are_described_in_one_line)
{
    TapeRecord record = {TAPE_HYPER,   1, 0x0200, .size = 256, .start_s = 0.5, .end_s = 119.96,
                         .speed = 0.96};
    char line[TAPE_DESCRIPTION_SIZE];
    tape_record_describe(&record, line);
    ck_assert_str_eq(line, "ID 01  0200-02FF  256 bytes  hyper  0:00.5-2:00.0  speed 96%  good");
    record.verdict = TAPE_DAMAGED;
    record.damage = (TapeDamage){TAPE_CAUSE_DROPOUT, 4.1, .readable_size = 131};
    tape_record_describe_verdict(&record, line);
    ck_assert_str_eq(line, "damaged at 0:04.1, address 0283: a dropout; 131 bytes are readable");
    record.format = TAPE_TEXT;
    record.id = 0x1B;
    tape_record_describe(&record, line);
    assert_contains(line, "ID 1B  ");
    record.id = 'A';
    tape_record_describe(&record, line);
    assert_contains(line, "name A  ");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, kim_records_have_the_original_characters_and_half_waves, 0, 4);
    tcase_add_test(tests, a_text_record_is_plain_bytes_closed_by_zero);
    tcase_add_test(tests, trs80_cells_open_with_a_clock_pulse);
    tcase_add_test(tests, all_formats_come_back_from_one_file);
    tcase_add_test(tests, audio_never_jumps_in_phase);
    tcase_add_loop_test(tests, odd_records_come_back, 0, 7);
    tcase_add_test(tests, cas_files_hold_records_as_hex_digits_or_verbatim);
    tcase_add_loop_test(tests, a_system_file_is_checked_block_by_block, 0, 2);
    tcase_add_loop_test(tests, a_stray_character_among_hex_digits_is_damage, 0, 2);
    tcase_add_test(tests, a_memory_image_is_not_taken_for_a_tape);
    tcase_add_test(tests, records_are_described_in_one_line);
}
