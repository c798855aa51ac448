/* Records that are not whole: verdicts, causes, repairs and copies. */
#include <stdlib.h>

#include "base/random.h"
#include "support/support.h"
#include "tape/cassette.h"
#include "tape/frame/verdict.h"

enum { SIZE = 120 };

static uint8_t storage[SAMPLE_RECORD_MAX_SIZE];

/* Plays the record with a hole of `count` bytes at `offset`, and returns when it began. */
static double play_with_hole(Recording *recording, const TapeRecord *record, size_t offset,
                             double count)
{
    cassette_silence(recording, 0.3);
    const double start_s = cassette_play(recording, record, (Wear){.wow = 0.002});
    cassette_fade(recording, start_s + sample_byte_time_s(record, offset), bytes_s(record, count),
                  0);
    return start_s;
}

static TapeScan scan_with_hiss(Recording *recording, size_t record_count)
{
    cassette_add_hiss(recording, 0, 600, 0.02, 1);
    return cassette_scan(recording, record_count);
}

static void assert_damage(const TapeRecord *found, const TapeRecord *recorded, TapeCause cause,
                          size_t offset)
{
    assert_record(found, recorded, TAPE_DAMAGED);
    ck_assert_str_eq(tape_cause_text(found->damage.cause), tape_cause_text(cause));
    ck_assert_uint_le(found->damage.readable_size, offset);
    ck_assert_uint_ge(found->damage.readable_size + (recorded->format == TAPE_TEXT ? 8 : 2),
                      offset);
    ck_assert_double_eq_tol(found->damage.time_s - found->start_s,
                            sample_byte_time_s(recorded, offset), 0.15);
}

START_TEST(a_dropout_is_reported_with_its_place)
{
    const TapeRecord record = sample_record((TapeFormat)_i, SIZE, 1, storage);
    Recording recording = {0};
    play_with_hole(&recording, &record, 50, 20);
    TapeScan scan = scan_with_hiss(&recording, 1);
    assert_damage(&scan.records[0], &record,
                  _i == TAPE_TRS80 ? TAPE_CAUSE_CUT_OFF : TAPE_CAUSE_DROPOUT, 50);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(other_faults_are_told_apart)
{
    static const TapeCause causes[] = {TAPE_CAUSE_NOISE, TAPE_CAUSE_SPEED_JUMP, TAPE_CAUSE_CUT_OFF};
    const TapeRecord record = sample_record(TAPE_3X, SIZE, 2, storage);
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){0});
    const double time_s = sample_byte_time_s(&record, 70);
    if (causes[_i] == TAPE_CAUSE_NOISE) {
        cassette_add_hiss(&recording, time_s, 0.3, 5, 1);
    } else {
        cassette_cut(&recording, time_s,
                     bytes_s(&record, causes[_i] == TAPE_CAUSE_CUT_OFF ? 99 : 3.2));
    }
    TapeScan scan = scan_with_hiss(&recording, 1);
    assert_damage(&scan.records[0], &record, causes[_i], 70);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(a_wrong_sum_on_a_clear_tape_is_not_repaired)
{
    const TapeRecord record = sample_record(TAPE_HYPER, SIZE, 3, storage);
    Recording recording = {0};
    Recording other = {0};
    storage[5] = 0x11;
    cassette_play(&recording, &record, (Wear){0});
    storage[5] = 0x12; /* As many ones, so the polarity goes on unbroken. */
    cassette_play(&other, &record, (Wear){0});
    const size_t first_half = recording.count / 2;
    memcpy(recording.samples, other.samples, first_half * sizeof(float));
    free(other.samples);
    TapeScan scan = scan_with_hiss(&recording, 1);
    assert_record(&scan.records[0], &record, TAPE_DAMAGED);
    ck_assert_int_eq(scan.records[0].damage.cause, TAPE_CAUSE_CHECKSUM);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(one_lost_digit_is_supplied_by_the_checksum_and_marked)
{
    const TapeRecord record = sample_record((TapeFormat)_i, 40, 4, storage);
    Recording recording = {0};
    play_with_hole(&recording, &record, 20, 0.3);
    TapeScan scan = scan_with_hiss(&recording, 1);
    assert_record(&scan.records[0], &record, TAPE_REPAIRED);
    tape_scan_free(&scan);
}
END_TEST

/* A sum cannot tell these from their mirror image, however well it matches. */
START_TEST(two_doubts_that_cancel_in_the_sum_are_not_good)
{
    const uint8_t values[] = {0, 1, 0, 0, 0, 2, 0, 4, 0, 7, 0, 0xD, 0, 0};
    const uint8_t doubt_costs[] = {60 * NAT, 2 * NAT, 1};
    const TapeVerdict verdicts[] = {TAPE_GOOD, TAPE_REPAIRED, TAPE_DAMAGED};
    Digit digits[COUNT_OF(values)] = {0};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        memset(digits[i].cost, UINT8_MAX, sizeof digits[i].cost);
        digits[i].cost[values[i]] = 0;
    }
    digits[7].cost[5] = digits[9].cost[6] = doubt_costs[_i];
    const Reading reading = {TAPE_HYPER, digits, COUNT_OF(digits), .has_start = true,
                             .has_end = true};
    ck_assert_int_eq(verdict_of(&reading), verdicts[_i]);
}
END_TEST

START_TEST(two_damaged_copies_make_a_whole)
{
    const TapeRecord record = sample_record((TapeFormat)_i, SIZE, 5, storage);
    Recording recording = {0};
    for (size_t copy = 0; copy < 2; copy++) {
        const double start_s = play_with_hole(&recording, &record, 10 + 50 * copy, 15);
        /* The second hole also loses time, so its length misleads. */
        cassette_cut(&recording, start_s + sample_byte_time_s(&record, 35 + 55 * copy),
                     bytes_s(&record, 2.3));
    }
    TapeScan scan = scan_with_hiss(&recording, 2);
    assert_record(&scan.records[0], &record, TAPE_COMBINED);
    assert_record(&scan.records[1], &record, TAPE_COMBINED);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(a_copy_without_its_start_completes_one_without_its_end)
{
    const TapeRecord record = sample_record(TAPE_HYPER, SIZE, 6, storage);
    const TapeRecord slower = sample_record(TAPE_3X, SIZE, 6, storage);
    Recording recording = {0};
    const double start_s = play_with_hole(&recording, &slower, 0, 0);
    cassette_cut(&recording, start_s, sample_byte_time_s(&slower, 40));
    if (_i == 1) {
        play_with_hole(&recording, &record, 80, 99);
    }
    TapeScan scan = scan_with_hiss(&recording, 1 + (size_t)_i);
    assert_record(&scan.records[0], &slower, _i ? TAPE_COMBINED : TAPE_DAMAGED);
    ck_assert(scan.records[0].damage.header_lost == (_i == 0));
    if (_i == 1) {
        assert_record(&scan.records[1], &record, TAPE_DAMAGED);
        ck_assert_uint_eq(scan.records[1].damage.agrees_with, 1);
    }
    tape_scan_free(&scan);
}
END_TEST

START_TEST(a_version_without_its_checksum_is_not_completed_by_another)
{
    uint8_t edited_storage[SAMPLE_RECORD_MAX_SIZE];
    const TapeFormat format = (TapeFormat)(_i / 2);
    const bool edited_first = _i % 2;
    const TapeRecord record = sample_record(format, SIZE, 9, storage);
    const TapeRecord edited = sample_record(format, SIZE, 9, edited_storage);
    edited_storage[101] ^= 1;
    Recording recording = {0};
    for (int turn = 0; turn < 2; turn++) {
        const bool is_edited = (turn == 0) == edited_first;
        play_with_hole(&recording, is_edited ? &edited : &record, 80, is_edited ? 99 : 0);
    }
    TapeScan scan = scan_with_hiss(&recording, 2);
    const TapeRecord *found = &scan.records[!edited_first];
    assert_record(found, &edited, TAPE_DAMAGED);
    char line[TAPE_DESCRIPTION_SIZE];
    tape_record_describe_verdict(found, line);
    assert_contains(line, edited_first ? "agrees with record 2 as far as it goes"
                                       : "agrees with record 1 as far as it goes");
    tape_scan_free(&scan);
}
END_TEST

START_TEST(an_end_mark_does_not_stand_in_for_the_checksum)
{
    uint8_t edited_storage[SAMPLE_RECORD_MAX_SIZE];
    const TapeRecord record = sample_record(TAPE_3X, SIZE, 10, storage);
    const TapeRecord edited = sample_record(TAPE_3X, SIZE, 10, edited_storage);
    edited_storage[55] ^= 1;
    Recording recording = {0};
    play_with_hole(&recording, &record, 0, 0);
    const double start_s = play_with_hole(&recording, &edited, 50, 10);
    /* The sum's low byte, the only one in which the versions differ. */
    cassette_fade(&recording, start_s + sample_byte_time_s(&edited, SIZE) + bytes_s(&edited, 0.5),
                  bytes_s(&edited, 1), 0);
    TapeScan scan = scan_with_hiss(&recording, 2);
    assert_record(&scan.records[1], &edited, TAPE_DAMAGED);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(a_cut_off_version_that_differs_is_not_said_to_agree)
{
    const TapeRecord record = sample_record(TAPE_HYPER, SIZE, 11, storage);
    Recording recording = {0};
    play_with_hole(&recording, &record, 0, 0);
    storage[20] ^= 1;
    play_with_hole(&recording, &record, 80, 99);
    TapeScan scan = scan_with_hiss(&recording, 2);
    assert_record(&scan.records[1], &record, TAPE_DAMAGED);
    ck_assert_uint_eq(scan.records[1].damage.agrees_with, 0);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(a_cut_off_copy_fills_the_hole_of_one_that_has_its_checksum)
{
    const TapeRecord record = sample_record(TAPE_HYPER, SIZE, 12, storage);
    const size_t holed = (size_t)_i;
    Recording recording = {0};
    for (size_t copy = 0; copy < 2; copy++) {
        play_with_hole(&recording, &record, copy == holed ? 30 : 80, copy == holed ? 10 : 99);
    }
    TapeScan scan = scan_with_hiss(&recording, 2);
    assert_record(&scan.records[holed], &record, TAPE_COMBINED);
    assert_record(&scan.records[1 - holed], &record, TAPE_DAMAGED);
    ck_assert_uint_eq(scan.records[1 - holed].damage.agrees_with, holed + 1);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(copies_too_noisy_alone_add_up)
{
    const TapeRecord record = sample_record(TAPE_3X, SIZE, 7, storage);
    Recording recording = {0};
    for (unsigned copy = 0; copy < 3; copy++) {
        cassette_play(&recording, &record, (Wear){.hiss = 0.8, .seed = copy});
    }
    TapeScan scan = cassette_scan(&recording, 3);
    for (size_t copy = 0; copy < 3; copy++) {
        assert_record(&scan.records[copy], &record, TAPE_COMBINED);
    }
    tape_scan_free(&scan);
}
END_TEST

START_TEST(another_version_is_no_copy)
{
    uint8_t other_storage[SAMPLE_RECORD_MAX_SIZE];
    const TapeRecord record = sample_record(TAPE_HYPER, SIZE, 8, storage);
    const TapeRecord other = sample_record(TAPE_HYPER, SIZE, 8, other_storage);
    other_storage[_i ? 55 : 100] ^= 0x40; /* Inside the hole, or outside it. */
    Recording recording = {0};
    play_with_hole(&recording, &record, 50, 10);
    play_with_hole(&recording, &other, 0, 0);
    TapeScan scan = scan_with_hiss(&recording, 2);
    assert_record(&scan.records[0], &record, TAPE_DAMAGED);
    assert_record(&scan.records[1], &other, TAPE_GOOD);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(random_damage_never_yields_wrong_bytes)
{
    Random random = {(uint64_t)_i};
    const TapeRecord record =
        sample_record(_i % 2 ? TAPE_HYPER : TAPE_TEXT, SIZE, (unsigned)_i, storage);
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){0});
    for (int fault = 0; fault <= _i % 3; fault++) {
        const double time_s = sample_byte_time_s(&record, random_below(&random, SIZE));
        const double length_s = 0.012 * random_unit(&random);
        if (random_below(&random, 2)) {
            cassette_fade(&recording, time_s, length_s, 0);
        } else {
            cassette_add_hiss(&recording, time_s, length_s, 3, (unsigned)_i);
        }
    }
    TapeScan scan = scan_with_hiss(&recording, 1);
    assert_record(&scan.records[0], &record, scan.records[0].verdict);
    tape_scan_free(&scan);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_dropout_is_reported_with_its_place, 0, TAPE_TRS80 + 1);
    tcase_add_loop_test(tests, other_faults_are_told_apart, 0, 3);
    tcase_add_test(tests, a_wrong_sum_on_a_clear_tape_is_not_repaired);
    tcase_add_loop_test(tests, one_lost_digit_is_supplied_by_the_checksum_and_marked, 0,
                        TAPE_TRS80);
    tcase_add_loop_test(tests, two_doubts_that_cancel_in_the_sum_are_not_good, 0, 3);
    tcase_add_loop_test(tests, two_damaged_copies_make_a_whole, 0, TAPE_TRS80);
    tcase_add_loop_test(tests, a_copy_without_its_start_completes_one_without_its_end, 0, 2);
    tcase_add_loop_test(tests, a_version_without_its_checksum_is_not_completed_by_another, 0,
                        2 * TAPE_TRS80);
    tcase_add_test(tests, an_end_mark_does_not_stand_in_for_the_checksum);
    tcase_add_test(tests, a_cut_off_version_that_differs_is_not_said_to_agree);
    tcase_add_loop_test(tests, a_cut_off_copy_fills_the_hole_of_one_that_has_its_checksum, 0, 2);
    tcase_add_test(tests, copies_too_noisy_alone_add_up);
    tcase_add_loop_test(tests, another_version_is_no_copy, 0, 2);
    tcase_add_loop_test(tests, random_damage_never_yields_wrong_bytes, 0, 48);
}
