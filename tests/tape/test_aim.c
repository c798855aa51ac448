/* The AIM-65's own format, on worn and damaged cassettes. */
#include <string.h>

#include "cassette.h"
#include "support/support.h"
#include "tape/encode.h"

static const Wear wears[] = {
    {.seed = 1},
    {.speed_error = -0.25},
    {.speed_error = 0.3},
    {.wow = 0.05, .flutter = 0.02},
    {.treble_hz = 3500, .bass_hz = 200},
    {.hiss = 0.15},
    {.hum = 0.5},
};

static uint8_t storage[SAMPLE_RECORD_MAX_SIZE];

static TapeRecord program(unsigned seed)
{
    TapeRecord record = sample_record(TAPE_AIM, 200, seed, storage);
    record.address = 0x0200;
    record.id = 0x2A;
    strcpy(record.name, "AIM2A");
    return record;
}

START_TEST(a_worn_file_is_read)
{
    const TapeRecord record = program((unsigned)_i);
    Recording recording = {0};
    cassette_silence(&recording, 0.3);
    cassette_play(&recording, &record, wears[_i]);
    cassette_silence(&recording, 0.3);
    TapeScan scan = cassette_scan(&recording, 1);
    assert_record(&scan.records[0], &record, TAPE_GOOD);
    ck_assert_str_eq(scan.records[0].name, "AIM2A");
    tape_scan_free(&scan);
}
END_TEST

/* Of its four blocks the second is lost, which holds parts of the third to the fifth line. */
START_TEST(reading_goes_on_after_a_lost_block)
{
    const TapeRecord record = program(1);
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){.hiss = 0.02});
    cassette_fade(&recording, 2.5, 0.05, 0);
    TapeScan scan = cassette_scan(&recording, 2);
    const size_t first = scan.records[0].address == record.address ? 0 : 1;
    const TapeRecord *before = &scan.records[first];
    const TapeRecord *after = &scan.records[1 - first];
    ck_assert_int_eq(before->verdict, TAPE_DAMAGED);
    ck_assert_uint_eq(before->damage.readable_size, 48);
    ck_assert_mem_eq(before->bytes, record.bytes, 48);
    ck_assert_uint_eq(after->address, record.address + 120);
    ck_assert_uint_eq(after->size, 80);
    ck_assert_mem_eq(after->bytes, record.bytes + 120, 80);
    tape_scan_free(&scan);
}
END_TEST

START_TEST(a_text_ends_at_its_empty_line)
{
    static uint8_t typed[] = "ONE\r\n\nTWO";
    const TapeRecord record = {.format = TAPE_AIM_TEXT, .bytes = typed, .size = sizeof typed - 1};
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){0});
    TapeScan scan = cassette_scan(&recording, 1);
    ck_assert_int_eq(scan.records[0].format, TAPE_AIM_TEXT);
    ck_assert_int_eq(scan.records[0].verdict, TAPE_GOOD);
    ck_assert_uint_eq(scan.records[0].size, 10);
    ck_assert_mem_eq(scan.records[0].bytes, "ONE\r \rTWO\r", 10);
    tape_scan_free(&scan);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_worn_file_is_read, 0, COUNT_OF(wears));
    tcase_add_test(tests, reading_goes_on_after_a_lost_block);
    tcase_add_test(tests, a_text_ends_at_its_empty_line);
}
