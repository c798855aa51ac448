/* Damage that the checksum cannot see. */
#include "base/random.h"
#include "base/text.h"
#include "support/support.h"
#include "tape/cassette.h"

enum { SIZE = 40, KIM_FORMATS = TAPE_HYPER + 1, TRIALS = 24 };

static uint8_t storage[SAMPLE_RECORD_MAX_SIZE];

/* The address ends in 00, so the sum still fits if the record is taken to begin a byte late. */
static TapeRecord page_record(Random *random, TapeFormat format)
{
    TapeRecord record = sample_record(format, SIZE, random_below(random, 1000000), storage);
    record.id = (uint8_t)(1 + random_below(random, 0xFE));
    record.address = (uint16_t)((2 + random_below(random, 14)) << 8);
    return record;
}

/* `bytes` counts from the first of the data, so the ID lies at -3. */
static double time_of(const TapeRecord *record, double bytes)
{
    return sample_byte_time_s(record, 0) + bytes_s(record, bytes);
}

static TapeScan scan_with_hiss(Recording *recording, size_t record_count)
{
    cassette_add_hiss(recording, 0, 600, 0.03, 1);
    return cassette_scan(recording, record_count);
}

START_TEST(a_dropout_in_the_header_never_moves_a_record)
{
    Random random = {(uint64_t)_i};
    size_t placed = 0;
    for (int trial = 0; trial < 2 * TRIALS; trial++) {
        const TapeRecord record = page_record(&random, (TapeFormat)_i);
        Recording recording = {0};
        cassette_play(&recording, &record, (Wear){.wow = 0.002});
        cassette_fade(&recording, time_of(&record, 2.5 * random_unit(&random) - 4),
                      bytes_s(&record, 0.4 + 1.6 * random_unit(&random)), 0);
        TapeScan scan = scan_with_hiss(&recording, 1);
        if (tape_record_has_address(&scan.records[0])) {
            assert_record(&scan.records[0], &record, scan.records[0].verdict);
            placed++;
        } else {
            ck_assert_int_eq(scan.records[0].verdict, TAPE_DAMAGED);
        }
        tape_scan_free(&scan);
    }
    ck_assert_uint_ge(placed, TRIALS / 2);
}

START_TEST(a_digit_of_the_id_that_was_not_heard_is_shown_as_unknown)
{
    Random random = {(uint64_t)_i};
    for (unsigned trial = 0; trial < TRIALS; trial++) {
        const TapeRecord record = page_record(&random, (TapeFormat)_i);
        const unsigned digit = trial % 2;
        Recording recording = {0};
        cassette_play(&recording, &record, (Wear){0});
        const double from_s = time_of(&record, -2.97 + 0.5 * digit);
        cassette_fade(&recording, from_s, bytes_s(&record, 0.25), 0);
        cassette_add_hiss(&recording, from_s, bytes_s(&record, 0.25), 0.1 * trial, trial);
        TapeScan scan = scan_with_hiss(&recording, 1);
        assert_record(&scan.records[0], &record, TAPE_GOOD);
        char id[8];
        text_format(id, sizeof id, "ID %02X", record.id);
        id[3 + digit] = '?';
        assert_contains(cassette_describe(&scan.records[0]), id);
        assert_contains(cassette_describe(&scan.records[0]), "good except for the ID");
        tape_scan_free(&scan);
    }
}

START_TEST(a_copy_does_not_lend_its_id)
{
    Random random = {1};
    TapeRecord record = page_record(&random, TAPE_HYPER);
    record.id = 0x21;
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){0});
    cassette_fade(&recording, time_of(&record, -2.9), bytes_s(&record, 6), 0);
    record.id = 0x63;
    cassette_play(&recording, &record, (Wear){0});
    TapeScan scan = scan_with_hiss(&recording, 2);
    assert_record(&scan.records[0], &record, TAPE_COMBINED);
    assert_contains(cassette_describe(&scan.records[0]), "ID ??");
    tape_scan_free(&scan);
}

START_TEST(versions_with_one_sum_are_no_copies)
{
    uint8_t other_storage[SAMPLE_RECORD_MAX_SIZE];
    const TapeRecord record = sample_record((TapeFormat)_i, 2 * SIZE, 2, storage);
    const TapeRecord other = sample_record((TapeFormat)_i, 2 * SIZE, 2, other_storage);
    storage[10] = other_storage[30] = 'a';
    storage[30] = other_storage[10] = 'c';
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){0});
    cassette_fade(&recording, time_of(&record, 9), bytes_s(&record, 3), 0);
    const double start_s = cassette_play(&recording, &other, (Wear){0});
    cassette_fade(&recording, start_s + time_of(&other, 60), bytes_s(&other, 3), 0);
    TapeScan scan = scan_with_hiss(&recording, 2);
    assert_record(&scan.records[0], &record, TAPE_DAMAGED);
    assert_record(&scan.records[1], &other, TAPE_DAMAGED);
    tape_scan_free(&scan);
}

static TapeRecord record_with_zeros(Random *random, TapeFormat format)
{
    const TapeRecord record = page_record(random, format);
    memset(storage + 8, 0, 24);
    return record;
}

/* Whole bytes, give or take less than half a bit. */
static void splice_zeros(Recording *recording, const TapeRecord *record, Random *random)
{
    const double slip_bits = (0.2 + 0.3 * random_unit(random)) * (random_below(random, 2) ? 1 : -1);
    cassette_cut(recording, time_of(record, 10 + 8 * random_unit(random)),
                 bytes_s(record, 1 + random_below(random, 9) + slip_bits / 16));
}

START_TEST(a_splice_in_zeros_is_seen)
{
    static const Wear wears[] = {{0}, {.hiss = 0.2}, {.treble_hz = 2000}, {.hum = 1}};
    Random random = {(uint64_t)_i};
    for (size_t trial = 0; trial < TRIALS; trial++) {
        const TapeRecord record = record_with_zeros(&random, (TapeFormat)_i);
        Recording recording = {0};
        cassette_play(&recording, &record, wears[trial % COUNT_OF(wears)]);
        splice_zeros(&recording, &record, &random);
        TapeScan scan = scan_with_hiss(&recording, 1);
        assert_record(&scan.records[0], &record, TAPE_DAMAGED);
        ck_assert_uint_ge(scan.records[0].damage.readable_size, 7);
        tape_scan_free(&scan);
    }
}

START_TEST(a_copy_that_ends_in_the_zeros_cannot_measure_the_splice)
{
    Random random = {(uint64_t)_i};
    const TapeRecord record = record_with_zeros(&random, TAPE_HYPER);
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){0});
    splice_zeros(&recording, &record, &random);
    const double start_s = cassette_play(&recording, &record, (Wear){0});
    cassette_fade(&recording, start_s + time_of(&record, 22), 9, 0);
    TapeScan scan = scan_with_hiss(&recording, 2);
    assert_record(&scan.records[0], &record, TAPE_DAMAGED);
    tape_scan_free(&scan);
}

START_TEST(clicks_and_dips_in_zeros_are_no_splice)
{
    size_t sound = 0;
    Random random = {(uint64_t)_i};
    for (unsigned trial = 0; trial < TRIALS; trial++) {
        const TapeRecord record = record_with_zeros(&random, (TapeFormat)_i);
        Recording recording = {0};
        cassette_play(&recording, &record, (Wear){.wow = trial % 3 * 0.005, .flutter = 0.003});
        const double at_s = time_of(&record, 14 + 8 * random_unit(&random));
        if (trial % 2) {
            cassette_add_hiss(&recording, at_s, 0.001, 3, trial);
        } else {
            cassette_fade(&recording, at_s, bytes_s(&record, 0.2), 0);
        }
        TapeScan scan = scan_with_hiss(&recording, 1);
        ck_assert_int_ne(scan.records[0].damage.cause, TAPE_CAUSE_SPEED_JUMP);
        if (tape_verdict_is_sound(scan.records[0].verdict)) {
            assert_record(&scan.records[0], &record, scan.records[0].verdict);
            sound++;
        }
        tape_scan_free(&scan);
    }
    ck_assert_uint_ge(sound, TRIALS * 3 / 4);
}

START_TEST(a_whole_byte_that_only_the_sum_supplies_is_mostly_uncertain)
{
    const TapeRecord record = sample_record((TapeFormat)_i, SIZE, 3, storage);
    size_t uncertain = 0;
    for (int offset = 0; offset < TRIALS; offset++) {
        Recording recording = {0};
        cassette_play(&recording, &record, (Wear){0});
        cassette_fade(&recording, time_of(&record, 5 + offset), bytes_s(&record, 1), 0);
        TapeScan scan = scan_with_hiss(&recording, 1);
        ck_assert_int_ne(scan.records[0].verdict, TAPE_GOOD);
        assert_record(&scan.records[0], &record, scan.records[0].verdict);
        uncertain += scan.records[0].verdict == TAPE_UNCERTAIN;
        tape_scan_free(&scan);
    }
    ck_assert_uint_ge(uncertain, TRIALS / 2);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_dropout_in_the_header_never_moves_a_record, 0, KIM_FORMATS);
    tcase_add_loop_test(tests, a_digit_of_the_id_that_was_not_heard_is_shown_as_unknown, 0,
                        KIM_FORMATS);
    tcase_add_test(tests, a_copy_does_not_lend_its_id);
    tcase_add_loop_test(tests, versions_with_one_sum_are_no_copies, 0, TAPE_TRS80);
    tcase_add_loop_test(tests, a_splice_in_zeros_is_seen, 0, KIM_FORMATS);
    tcase_add_loop_test(tests, a_copy_that_ends_in_the_zeros_cannot_measure_the_splice, 0, 8);
    tcase_add_loop_test(tests, clicks_and_dips_in_zeros_are_no_splice, 0, KIM_FORMATS);
    tcase_add_loop_test(tests, a_whole_byte_that_only_the_sum_supplies_is_mostly_uncertain, 0,
                        KIM_FORMATS);
}
