/* Files whose channels hold different things. */
#include "support/support.h"
#include "tape/cassette.h"
#include "tape/scanner.h"

enum { SIZE = 64 };

static uint8_t storage[2][SAMPLE_RECORD_MAX_SIZE];

static bool goes_forwards(void *context, double fraction_done)
{
    double *last = context;
    ck_assert_double_ge(fraction_done, *last);
    *last = fraction_done;
    return true;
}

static TapeScan scan_stereo(Recording channels[2], size_t record_count)
{
    for (unsigned i = 0; i < 2; i++) {
        cassette_silence(&channels[i], 1);
        cassette_add_hiss(&channels[i], 0, 600, 0.01, i);
    }
    cassette_write_stereo("a.wav", channels);
    TapeScan scan;
    Error error;
    double done = 0;
    assert_ok(tape_scan_file(&scan, "a.wav", &(Progress){goes_forwards, &done}, &error));
    ck_assert_uint_eq(scan.record_count, record_count);
    return scan;
}

START_TEST(each_channel_has_its_records_found_at_their_times)
{
    const TapeRecord left = sample_record(TAPE_3X, SIZE, 1, storage[0]);
    const TapeRecord right = sample_record((TapeFormat)(_i / 2), SIZE, 2, storage[1]);
    const double right_s = _i % 2 ? 20.3 : 0.5; /* After the left one, or beside it. */
    Recording channels[2] = {{0}};
    cassette_play(&channels[0], &left, (Wear){0});
    cassette_silence(&channels[1], right_s);
    cassette_play(&channels[1], &right, (Wear){0});
    TapeScan scan = scan_stereo(channels, 2);
    for (size_t i = 0; i < 2; i++) {
        assert_record(&scan.records[i], i ? &right : &left, TAPE_GOOD);
        ck_assert_uint_eq(scan.records[i].channel, i + 1);
        const double middle_s = (scan.records[i].start_s + scan.records[i].end_s) / 2;
        ck_assert_uint_gt(scan.envelope[(size_t)(middle_s * TAPE_ENVELOPE_HZ)], 128);
    }
    ck_assert_double_eq_tol(scan.records[1].start_s, right_s, 0.1);
    tape_scan_free(&scan);
}

START_TEST(a_recording_on_both_channels_is_listed_once)
{
    /* A delay keeps the channels out of one mix. */
    static const double delays_s[] = {0, 0.0001, 0.005, 0.04};
    static const TapeFormat formats[] = {TAPE_HYPER, TAPE_TEXT, TAPE_TRS80};
    const TapeRecord record = sample_record(formats[_i / 4], SIZE, 3, storage[0]);
    Recording channels[2] = {{0}};
    cassette_silence(&channels[1], delays_s[_i % 4]);
    cassette_play(&channels[0], &record, (Wear){0});
    cassette_play(&channels[1], &record, (Wear){0});
    TapeScan scan = scan_stereo(channels, 1);
    assert_record(&scan.records[0], &record, TAPE_GOOD);
    tape_scan_free(&scan);
}

START_TEST(of_two_channels_the_less_damaged_is_listed)
{
    const TapeRecord record = sample_record(TAPE_HYPER, SIZE, 4, storage[0]);
    const size_t worse = (size_t)_i % 2;
    const bool both = _i >= 2;
    Recording channels[2] = {{0}};
    cassette_silence(&channels[1], 0.005);
    for (size_t i = 0; i < 2; i++) {
        cassette_play(&channels[i], &record, (Wear){0});
        cassette_fade(&channels[i], sample_byte_time_s(&record, 20),
                      i == worse ? 0.4
                      : both     ? 0.1
                                 : 0,
                      0);
    }
    TapeScan scan = scan_stereo(channels, 1);
    assert_record(&scan.records[0], &record, both ? TAPE_DAMAGED : TAPE_GOOD);
    ck_assert_uint_ge(tape_record_count_bytes(&scan.records[0], TAPE_BYTE_READABLE), SIZE - 8);
    tape_scan_free(&scan);
}

START_TEST(two_versions_side_by_side_are_both_listed)
{
    const TapeRecord records[] = {sample_record(TAPE_HYPER, SIZE, 5, storage[0]),
                                  sample_record(TAPE_HYPER, SIZE, 5, storage[1])};
    storage[0][60] = 0x11;
    storage[1][60] = 0x22; /* As many ones, so the two stay in phase. */
    Recording channels[2] = {{0}};
    cassette_silence(&channels[1], _i ? 0.005 : 0);
    cassette_play(&channels[0], &records[0], (Wear){0});
    cassette_play(&channels[1], &records[1], (Wear){0});
    TapeScan scan = scan_stereo(channels, 2);
    ck_assert_uint_eq(scan.records[0].channel + scan.records[1].channel, 1 + 2);
    for (size_t i = 0; i < 2; i++) {
        assert_record(&scan.records[i], &records[scan.records[i].channel == 2], TAPE_GOOD);
    }
    tape_scan_free(&scan);
}

START_TEST(a_record_beside_its_own_crosstalk_is_read_from_its_channel)
{
    const TapeRecord left = sample_record(TAPE_STANDARD, SIZE, 6, storage[0]);
    const TapeRecord right = sample_record(TAPE_HYPER, SIZE, 7, storage[1]);
    Recording channels[2] = {{0}};
    cassette_play(&channels[0], &left, (Wear){0});
    const double right_s = cassette_silence(&channels[0], 1) + 1;
    cassette_play(&channels[0], &right, (Wear){0});
    cassette_fade(&channels[0], right_s, 600, 0.008 * (1 + _i));
    cassette_silence(&channels[1], right_s);
    cassette_play(&channels[1], &right, (Wear){0});
    TapeScan scan = scan_stereo(channels, 2);
    assert_record(&scan.records[1], &right, TAPE_GOOD);
    ck_assert_uint_eq(scan.records[1].channel, 2);
    tape_scan_free(&scan);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_channel_has_its_records_found_at_their_times, 0,
                        2 * (TAPE_TRS80 + 1));
    tcase_add_loop_test(tests, a_recording_on_both_channels_is_listed_once, 0, 12);
    tcase_add_loop_test(tests, of_two_channels_the_less_damaged_is_listed, 0, 4);
    tcase_add_loop_test(tests, two_versions_side_by_side_are_both_listed, 0, 2);
    tcase_add_loop_test(tests, a_record_beside_its_own_crosstalk_is_read_from_its_channel, 0, 4);
}
