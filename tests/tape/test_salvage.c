/* What is saved from beyond a record's first fault. Prints how often that is wrong, over 20 seeds;
 * KIMLAB_FAULT_SEED chooses another 20. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/random.h"
#include "support/support.h"
#include "tape/cassette.h"
#include "tape/scanner.h"

enum { SIZE = 200, SEEDS = 20, TRIALS_PER_SEED = 20, TRIALS = SEEDS * TRIALS_PER_SEED };

static uint8_t storage[SAMPLE_RECORD_MAX_SIZE];

static void silence(Recording *recording, const TapeRecord *record, size_t offset, double count)
{
    cassette_fade(recording, sample_byte_time_s(record, offset), bytes_s(record, count), 0);
}

static TapeScan scan_damaged(Recording *recording, const TapeRecord *record)
{
    cassette_add_hiss(recording, 0, 600, 0.02, 1);
    TapeScan scan = cassette_scan(recording, 1);
    assert_record(&scan.records[0], record, TAPE_DAMAGED);
    return scan;
}

static size_t readable(const TapeScan *scan)
{
    return tape_record_count_bytes(&scan->records[0], TAPE_BYTE_READABLE);
}

static void assert_described(const TapeScan *scan, const char *words)
{
    char line[TAPE_DESCRIPTION_SIZE];
    tape_record_describe_verdict(&scan->records[0], line);
    assert_contains(line, words);
}

START_TEST(the_stretches_between_dropouts_keep_their_places)
{
    const TapeRecord record = sample_record((TapeFormat)(_i / 2), SIZE, 1, storage);
    const bool is_cut_off = _i % 2;
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){.wow = 0.002});
    silence(&recording, &record, 30, 5.3);
    silence(&recording, &record, 100, 12);
    silence(&recording, &record, 180, is_cut_off ? 99 : 0);
    TapeScan scan = scan_damaged(&recording, &record);
    ck_assert_uint_ge(readable(&scan), (is_cut_off ? 180 : SIZE) - 18 - 8);
    assert_described(&scan, "at a place inferred from the time");
    tape_scan_free(&scan);
}

START_TEST(what_follows_a_splice_gets_no_place)
{
    /* The last is whole characters, which leaves the rhythm unbroken. */
    static const double lengths[] = {0.7, 3.2, 10.6, 20.35, 7.5};
    const TapeRecord record = sample_record(TAPE_3X, SIZE, 2, storage);
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){0});
    cassette_cut(&recording, sample_byte_time_s(&record, 70), bytes_s(&record, lengths[_i]));
    silence(&recording, &record, 68, 5);
    TapeScan scan = scan_damaged(&recording, &record);
    ck_assert_uint_le(readable(&scan), 68);
    ck_assert_double_ge((double)tape_record_count_bytes(&scan.records[0], TAPE_BYTE_TAIL),
                        SIZE - 75 - lengths[_i]);
    assert_described(&scan, "at an unknown place");
    tape_scan_free(&scan);
}

START_TEST(the_checksum_gives_away_a_splice_of_whole_bytes)
{
    const TapeRecord record = sample_record(TAPE_3X, SIZE, 3, storage);
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){0});
    cassette_cut(&recording, sample_byte_time_s(&record, 70), bytes_s(&record, 20));
    silence(&recording, &record, 69, 2);
    TapeScan scan = scan_damaged(&recording, &record);
    ck_assert_uint_le(readable(&scan), 69);
    tape_scan_free(&scan);
}

START_TEST(a_long_dropout_at_an_unsteady_speed_fixes_no_place)
{
    const TapeRecord record = sample_record(TAPE_HYPER, SIZE, 4, storage);
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){.wow = 0.03});
    silence(&recording, &record, 40, 100);
    TapeScan scan = scan_damaged(&recording, &record);
    ck_assert_uint_le(readable(&scan), 41);
    ck_assert_uint_ge(tape_record_count_bytes(&scan.records[0], TAPE_BYTE_TAIL), 55);
    tape_scan_free(&scan);
}

START_TEST(without_its_start_a_record_is_paired_up_from_its_end)
{
    const TapeRecord record = sample_record(TAPE_2X, SIZE, 5, storage);
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){0});
    silence(&recording, &record, 120, 4);
    cassette_cut(&recording, 0, sample_byte_time_s(&record, 50) + bytes_s(&record, _i / 4.0));
    TapeScan scan = scan_damaged(&recording, &record);
    ck_assert_uint_ge(readable(&scan), SIZE - 50 - 4 - 5);
    tape_scan_free(&scan);
}

START_TEST(a_dropout_in_the_header_leaves_the_data)
{
    const TapeRecord record = sample_record(TAPE_2X, SIZE, 6, storage);
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){0});
    cassette_fade(&recording, sample_byte_time_s(&record, 0) - bytes_s(&record, 1 + _i),
                  bytes_s(&record, 5), 0);
    TapeScan scan = scan_damaged(&recording, &record);
    ck_assert(!tape_record_has_address(&scan.records[0]));
    ck_assert_uint_ge(readable(&scan), SIZE - 6);
    tape_scan_free(&scan);
}

START_TEST(digits_with_neither_start_nor_end_make_no_bytes)
{
    const TapeRecord record = sample_record(TAPE_2X, SIZE, 7, storage);
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){0});
    silence(&recording, &record, 150, 99);
    cassette_cut(&recording, 0, sample_byte_time_s(&record, 50));
    TapeScan scan = scan_damaged(&recording, &record);
    ck_assert_uint_eq(readable(&scan), 0);
    assert_described(&scan, "at an unknown place");
    tape_scan_free(&scan);
}

typedef enum { DROPOUT, NOISE, SPLICE, SPLICE_IN_DROPOUT, FAULT_COUNT } Fault;

typedef struct {
    size_t bytes;
    size_t wrong_bytes;
    size_t wrong_records;
} Tally;

/* From a fifth of a byte to 60, with short ones the likeliest. */
static double random_length_s(Random *random, const TapeRecord *record)
{
    return bytes_s(record, 0.2 * pow(300, random_unit(random)));
}

static TapeScan scan_random_fault(Random *random, const TapeRecord *record, Fault fault)
{
    static const double wows[] = {0, 0.003, 0.01};
    const double wow = wows[random_below(random, COUNT_OF(wows))];
    const Wear wear = {.speed_error = 0.1 * random_unit(random) - 0.05,
                       .wow = wow,
                       .flutter = wow / 3,
                       .seed = random_below(random, 1000)};
    Recording recording = {0};
    cassette_play(&recording, record, wear);
    const double at_s =
        (sample_byte_time_s(record, 5) + bytes_s(record, 100 * random_unit(random))) /
        (1 + wear.speed_error);
    const double length_s = random_length_s(random, record);
    if (fault == SPLICE || fault == SPLICE_IN_DROPOUT) {
        cassette_cut(&recording, at_s, length_s);
    }
    if (fault == NOISE) {
        cassette_add_hiss(&recording, at_s, length_s, 5, wear.seed);
    } else if (fault != SPLICE) {
        cassette_fade(&recording, at_s,
                      fault == DROPOUT ? length_s : random_length_s(random, record) / 4, 0);
    }
    cassette_add_hiss(&recording, 0, 600, 0.05, wear.seed + 1);
    TapeScan scan;
    Error error;
    assert_ok(tape_scan_samples(&scan, recording.samples, recording.count, CASSETTE_RATE_HZ, NULL,
                                &error));
    free(recording.samples);
    return scan;
}

static void tally_up(Tally *tally, const TapeRecord *found, const TapeRecord *recorded,
                     TapeByteState state)
{
    const size_t wrong = count_wrong_bytes(found, recorded, state);
    tally->bytes += tape_record_count_bytes(found, state);
    tally->wrong_bytes += wrong;
    tally->wrong_records += wrong > 0;
}

START_TEST(random_faults_seldom_yield_a_wrong_byte)
{
    static const char *const names[] = {"dropout", "noise", "splice", "splice in a dropout"};
    const Fault fault = (Fault)_i;
    const char *seed = getenv("KIMLAB_FAULT_SEED");
    const uint64_t first_seed = SEEDS * (seed ? strtoull(seed, NULL, 10) : 1);
    Random random = {0};
    Tally placed = {0};
    Tally tails = {0};
    Tally sound = {0};
    Tally uncertain = {0};
    for (unsigned trial = 0; trial < TRIALS; trial++) {
        if (trial % TRIALS_PER_SEED == 0) {
            random = (Random){FAULT_COUNT * (first_seed + trial / TRIALS_PER_SEED) + fault};
        }
        const TapeRecord record = sample_record((TapeFormat)(trial % TAPE_TRS80), SIZE,
                                                random_below(&random, 1000000), storage);
        TapeScan scan = scan_random_fault(&random, &record, fault);
        for (size_t i = 0; i < scan.record_count; i++) {
            const TapeRecord *found = &scan.records[i];
            if (found->verdict == TAPE_GOOD) {
                assert_record(found, &record, TAPE_GOOD);
            }
            Tally *whole = found->verdict == TAPE_UNCERTAIN ? &uncertain : &sound;
            tally_up(found->verdict == TAPE_DAMAGED ? &placed : whole, found, &record,
                     TAPE_BYTE_READABLE);
            tally_up(&tails, found, &record, TAPE_BYTE_TAIL);
        }
        tape_scan_free(&scan);
    }
    printf("%s, %d records: %zu of %zu readable bytes wrong, in %zu records; "
           "%zu of %zu in tails, in %zu; %zu of %zu in sound records, in %zu; "
           "%zu of %zu in uncertain ones, in %zu\n",
           names[fault], TRIALS, placed.wrong_bytes, placed.bytes, placed.wrong_records,
           tails.wrong_bytes, tails.bytes, tails.wrong_records, sound.wrong_bytes, sound.bytes,
           sound.wrong_records, uncertain.wrong_bytes, uncertain.bytes, uncertain.wrong_records);
    fflush(stdout);
    /* Each limit lies well above the rate in docs/tape-formats.md, so that no seed is a lucky one.
     */
    if (fault == DROPOUT || fault == NOISE) {
        ck_assert_uint_le(placed.wrong_records, TRIALS / 100);
        ck_assert_uint_ge(placed.bytes + sound.bytes + uncertain.bytes, TRIALS * SIZE * 8 / 10);
    } else {
        /* Some splices leave the characters in step, and the bits in phase. */
        ck_assert_uint_le(placed.wrong_records, TRIALS / 12);
    }
    ck_assert_uint_le(tails.wrong_records, TRIALS / 100);
    ck_assert_uint_le(sound.wrong_records, TRIALS / 200);
    ck_assert_uint_le(uncertain.wrong_records, TRIALS / 100);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_stretches_between_dropouts_keep_their_places, 0, 2 * TAPE_TRS80);
    tcase_add_loop_test(tests, what_follows_a_splice_gets_no_place, 0, 5);
    tcase_add_test(tests, the_checksum_gives_away_a_splice_of_whole_bytes);
    tcase_add_test(tests, a_long_dropout_at_an_unsteady_speed_fixes_no_place);
    tcase_add_loop_test(tests, without_its_start_a_record_is_paired_up_from_its_end, 0, 4);
    tcase_add_loop_test(tests, a_dropout_in_the_header_leaves_the_data, 0, 4);
    tcase_add_test(tests, digits_with_neither_start_nor_end_make_no_bytes);
    tcase_add_loop_test(tests, random_faults_seldom_yield_a_wrong_byte, 0, FAULT_COUNT);
}
