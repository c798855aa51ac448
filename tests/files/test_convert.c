/* info and convert, and loading from recordings. */
#include "files/checks.h"
#include "tape/encode.h"

#define PROGRAM "0200: 48 45 4C 4C 4F 00\n"

static void assert_file_is(const char *path, const char *text)
{
    ck_assert_str_eq(buffer_text(read_whole(path)), text);
}

START_TEST(info_describes_a_memory_file)
{
    write_text("in", ";030200A942600150\n");
    const ShellResult result = kimlab(0, "info in");
    ck_assert_str_eq(result.out, "MOS paper tape, 3 bytes in 1 record\n0200-0202  3 bytes\n");
    assert_contains(result.err, "kimlab: in:1: there is no end record");
    write_text("in", "A9 42");
    ck_assert_str_eq(kimlab(0, "info in").out, "list of bytes, 2 bytes, no address\n");
    write_text("in", ";030200A942600151\n");
    assert_contains(kimlab(1, "info in").err, "kimlab: in:1: wrong checksum");
    assert_contains(kimlab(1, "info missing").err, "missing: cannot read it");
}
END_TEST

START_TEST(wrong_usage_has_its_own_status)
{
    static const char *const wrong[] = {
        "info",
        "info a b",
        "convert a",
        "convert a b.ptp c.ptp",
        "convert a b.doc",
        "convert a b.wav --tape 4x",
        "convert a b.cas --tape hyper",
        "convert a b.wav --id 100",
        "convert a b.ptp --record 0",
        "convert a b.ptp --address 10000",
    };
    for (size_t i = 0; i < COUNT_OF(wrong); i++) {
        kimlab(2, wrong[i]);
    }
}
END_TEST

START_TEST(a_binary_needs_an_address_only_where_one_is_stored)
{
    write_text("in", "0200: 01\n0203: 02\n");
    kimlab(0, "convert in a.bin");
    ck_assert_uint_eq(read_whole("a.bin")->size, 4);
    kimlab(0, "convert a.bin b.bytes");
    assert_file_is("b.bytes", "01 00 00 02\n");
    assert_contains(kimlab(1, "convert a.bin c.txt").err, "add --address ADDR");
    ck_assert(!file_exists("c.txt"));
    kimlab(0, "convert a.bin c.txt --address=1780");
    assert_file_is("c.txt", "1780: 01 00 00 02\n");
}
END_TEST

START_TEST(every_tape_format_comes_back)
{
    const char *format = tape_formats[_i].name;
    write_text("in", PROGRAM);
    ck_assert_int_eq(shell("kimlab convert in t.wav --id 41 --tape %s", format).status, 0);
    assert_contains(kimlab(0, "info t.wav").out, format);
    kimlab(0, _i < TAPE_TEXT ? "convert t.wav out.txt" : "convert t.wav out.txt --address 200");
    assert_file_is("out.txt", PROGRAM);
}
END_TEST

START_TEST(the_id_travels_between_formats)
{
    write_text("in", PROGRAM);
    kimlab(0, "convert in a.kim --id 7E");
    kimlab(0, "convert a.kim b.flac --tape hyper");
    kimlab(0, "convert b.flac c.kim");
    assert_contains(kimlab(0, "info c.kim").out, "ID 7E");
    kimlab(0, "convert b.flac d.wav --id 05");
    assert_contains(kimlab(0, "info d.wav").out, "1  ID 05  0200-0205  6 bytes  hyper");
}
END_TEST

START_TEST(a_cas_holds_no_address)
{
    write_text("in", PROGRAM);
    kimlab(0, "convert in a.cas");
    assert_contains(kimlab(1, "convert a.cas b.wav --tape hyper").err, "--address");
    kimlab(0, "convert a.cas b.wav --tape hyper --address 300");
    ck_assert_str_eq(kimlab(0, "run -e 'load b.wav; load a.cas 310; peek 300; peek 310'").out,
                     "0300: 48\n0310: 48\n");
}
END_TEST

START_TEST(blocks_become_records_and_gaps_stay_gaps)
{
    write_text("in", "0000: 01\n\n0200: 02 03\n\n17F0: 04\n");
    const ShellResult result = kimlab(0, "convert in t.wav --tape hyper");
    assert_contains(result.err, "3 records");
    assert_contains(result.err, "17E7-17F2");
    kimlab(0, "convert t.wav out.txt");
    assert_file_is("out.txt", "0000: 01\n\n0200: 02 03\n\n17F0: 04\n");
}
END_TEST

static void write_two_records(void)
{
    static uint8_t bytes[2][64] = {{0x11, 0x12}, {0x21, 0x22}};
    const TapeRecord records[] = {
        {.format = TAPE_HYPER, .id = 1, .address = 0x0200, .bytes = bytes[0], .size = 2},
        {.format = TAPE_HYPER, .id = 2, .address = 0x0201, .bytes = bytes[1], .size = 64},
    };
    Error error;
    assert_ok(tape_encode_file("two.wav", records, COUNT_OF(records), &error));
}

START_TEST(records_that_overlap_must_be_picked)
{
    write_two_records();
    assert_contains(kimlab(1, "run -e 'load two.wav'").err, "different bytes for 0201");
    ck_assert_str_eq(kimlab(0, "run -e 'load two.wav record=1; peek 200 3'").out,
                     "0200: 11 12 00\n");
    ck_assert_str_eq(kimlab(0, "run -e 'load two.wav id=02; peek 200 3'").out, "0200: 00 21 22\n");
    ck_assert_str_eq(kimlab(0, "run -e 'load two.wav all; peek 200 3'").out, "0200: 11 21 22\n");
    kimlab(1, "convert two.wav out.txt");
    kimlab(0, "convert two.wav out.txt --id 01");
    assert_file_is("out.txt", "0200: 11 12\n");
    assert_contains(kimlab(1, "convert two.wav out.txt --record 3").err, "the tape has 2");
    assert_contains(kimlab(1, "convert two.wav out.txt --id 03").err, "ID 03");
    kimlab(0, "convert two.wav copy.flac");
    assert_contains(kimlab(0, "info copy.flac").out, "2 records");
}
END_TEST

START_TEST(a_damaged_record_is_taken_only_on_request)
{
    write_two_records();
    /* Cuts off the closing second of silence and half a second of the second record. */
    shell("head -c $(( $(wc -c <two.wav) - %d )) two.wav >cut.wav", TAPE_ENCODE_RATE_HZ * 3);
    assert_contains(kimlab(0, "info cut.wav").out, "damaged at");
    const ShellResult result = kimlab(0, "run -e 'load cut.wav; peek 200 3'");
    ck_assert_str_eq(result.out, "0200: 11 12 00\n");
    assert_contains(result.err, "record 2 is damaged");
    assert_contains(kimlab(1, "convert cut.wav out.bin --record 2").err, "--damaged");
    ck_assert(!file_exists("out.bin"));
    assert_contains(kimlab(0, "convert cut.wav out.bin --record 2 --damaged").err, "no checksum");
    const Buffer *part = read_whole("out.bin");
    ck_assert(part->size >= 2 && part->size < 64);
    ck_assert_mem_eq(part->bytes, "\x21\x22", 2);
}
END_TEST

START_TEST(a_library_program_can_be_converted)
{
    kimlab(0, "convert monitor rom.bin");
    ck_assert_str_eq(kimlab(0, "run --rom rom.bin -e 'press 0 2 0 0; display'").out, "0200 00\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, info_describes_a_memory_file);
    tcase_add_test(tests, wrong_usage_has_its_own_status);
    tcase_add_test(tests, a_binary_needs_an_address_only_where_one_is_stored);
    tcase_add_loop_test(tests, every_tape_format_comes_back, TAPE_STANDARD, TAPE_TRS80 + 1);
    tcase_add_test(tests, the_id_travels_between_formats);
    tcase_add_test(tests, a_cas_holds_no_address);
    tcase_add_test(tests, blocks_become_records_and_gaps_stay_gaps);
    tcase_add_test(tests, records_that_overlap_must_be_picked);
    tcase_add_test(tests, a_damaged_record_is_taken_only_on_request);
    tcase_add_test(tests, a_library_program_can_be_converted);
}
