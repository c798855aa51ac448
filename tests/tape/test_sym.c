/* The SYM-1's high-speed format, on worn and damaged cassettes. */
#include "cassette.h"
#include "support/support.h"

static const Wear wears[] = {
    {.seed = 1},
    {.speed_error = -0.25},
    {.speed_error = 0.3},
    {.wow = 0.05, .flutter = 0.02},
    {.treble_hz = 2500, .bass_hz = 200},
    {.hiss = 0.2},
    {.hum = 0.5},
    {.speed_error = 0.05, .wow = 0.01, .treble_hz = 4000, .bass_hz = 100, .hiss = 0.1, .hum = 0.1},
};

static uint8_t storage[SAMPLE_RECORD_MAX_SIZE];

/* The leader and the header have 306 characters. */
static double byte_time_s(size_t offset)
{
    return (double)(306 + offset) * tape_character_us(TAPE_SYM) * 1e-6;
}

START_TEST(a_worn_record_is_read)
{
    const TapeRecord record = sample_record(TAPE_SYM, 300, (unsigned)_i, storage);
    Recording recording = {0};
    cassette_silence(&recording, 0.3);
    cassette_play(&recording, &record, wears[_i]);
    cassette_silence(&recording, 0.3);
    TapeScan scan = cassette_scan(&recording, 1);
    assert_record(&scan.records[0], &record, TAPE_GOOD);
    ck_assert_double_eq_tol(scan.records[0].speed, 1 + wears[_i].speed_error, 0.02);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(a_damaged_record_gives_only_what_came_before_the_fault)
{
    const TapeRecord record = sample_record(TAPE_SYM, 300, (unsigned)_i, storage);
    const size_t fault = 20 + 30 * (size_t)_i;
    Recording recording = {0};
    const double at_s =
        cassette_play(&recording, &record, (Wear){.hiss = 0.02}) + byte_time_s(fault);
    if (_i % 3 == 0) {
        cassette_fade(&recording, at_s, 0.05, 0);
    } else if (_i % 3 == 1) {
        cassette_add_hiss(&recording, at_s, 0.05, 2, (unsigned)_i);
    } else {
        cassette_cut(&recording, at_s, byte_time_s(305) - byte_time_s(fault));
    }
    TapeScan scan = cassette_scan(&recording, 1);
    assert_record(&scan.records[0], &record, TAPE_DAMAGED);
    ck_assert_uint_ge(scan.records[0].damage.readable_size, fault - 11);
    tape_scan_free(&scan);
}
END_TEST

/* The first takes out whole bytes, which leaves no trace where it happened. */
START_TEST(a_splice_gives_no_wrong_bytes)
{
    const TapeRecord record = sample_record(TAPE_SYM, 300, (unsigned)_i, storage);
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){.hiss = 0.02});
    cassette_cut(&recording, byte_time_s(100),
                 byte_time_s(40) - byte_time_s(0) + _i * 0.000735 / 2);
    TapeScan scan = cassette_scan(&recording, 1);
    assert_record(&scan.records[0], &record, TAPE_DAMAGED);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(it_shares_a_tape_with_the_kim_formats_and_music)
{
    static uint8_t other_storage[SAMPLE_RECORD_MAX_SIZE];
    const TapeRecord records[] = {sample_record(TAPE_HYPER, 20, 1, other_storage),
                                  sample_record(TAPE_SYM, 20, 2, storage)};
    Recording recording = {0};
    for (size_t i = 0; i < 3; i++) {
        cassette_music(&recording, 1, (unsigned)i);
        cassette_play(&recording, &records[i % 2], (Wear){0});
    }
    TapeScan scan = cassette_scan(&recording, 3);
    for (size_t i = 0; i < 3; i++) {
        assert_record(&scan.records[i], &records[i % 2], TAPE_GOOD);
    }
    tape_scan_free(&scan);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_worn_record_is_read, 0, COUNT_OF(wears));
    tcase_add_loop_test(tests, a_damaged_record_gives_only_what_came_before_the_fault, 0, 9);
    tcase_add_loop_test(tests, a_splice_gives_no_wrong_bytes, 0, 18);
    tcase_add_test(tests, it_shares_a_tape_with_the_kim_formats_and_music);
}
