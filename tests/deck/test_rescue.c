/* What a user is told of records that are not whole, or not certain, and what is kept from them. */
#include "deck/rig.h"
#include "support/support.h"

/* 64 bytes at 0280, of which `count` from `offset` on are lost. The ID lies at -3. */
static TapeRecord write_with_hole(const char *path, double offset, double count)
{
    static uint8_t storage[SAMPLE_RECORD_MAX_SIZE];
    const TapeRecord record = sample_record(TAPE_HYPER, 64, 1, storage);
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){0});
    cassette_fade(&recording, sample_byte_time_s(&record, 0) + bytes_s(&record, offset),
                  bytes_s(&record, count), 0);
    rig_write_recording(path, &recording);
    return record;
}

START_TEST(an_uncertain_record_is_taken_only_on_request)
{
    const TapeRecord record = write_with_hole("a.wav", 20, 1);
    const ShellResult info = shell("kimlab info a.wav");
    assert_contains(info.out, "uncertain at");
    ck_assert_int_eq(info.status, 1);
    const ShellResult converted = shell("kimlab convert a.wav a.hex");
    assert_contains(converted.err, "only probably right; to take it even so");
    ck_assert_int_eq(converted.status, 1);
    assert_contains(desk_refuse("load a.wav"), "only probably right");
    assert_contains(desk_refuse("tape insert a.wav; tape load all"), "only probably right");
    assert_contains(desk_refuse("tape save b.wav"), "no sound record");
    ck_assert(!rig_memory_holds(&record));
    desk_run("tape load 1 damaged");
    ck_assert(rig_memory_holds(&record));
}

START_TEST(a_drop_shows_a_repaired_or_uncertain_record_before_loading_it)
{
    const TapeRecord record = write_with_hole("a.wav", 20, _i ? 1 : 0.3);
    User user = {0};
    rig_attend(&user);
    desk_run("open a.wav");
    assert_contains(desk_run("tape list"), _i ? "uncertain" : "repaired");
    ck_assert_uint_eq(lab_deck(lab)->choices_offered, 1);
    ck_assert(!rig_memory_holds(&record));
}

START_TEST(a_guessed_id_is_neither_matched_nor_written_silently)
{
    const TapeRecord record = write_with_hole("a.wav", -2.49, 0.4);
    assert_contains(desk_refuse("load a.wav id=40"), "record 1 may have it");
    assert_contains(shell("kimlab convert a.wav a.kim").err, "which is a guess");
    ck_assert_ptr_null(strstr(shell("kimlab convert a.wav b.wav --id 4B").err, "guess"));
    desk_run("load a.wav");
    ck_assert(rig_memory_holds(&record));
    assert_contains(shell("kimlab run -e 'tape insert a.wav; snapshot save a.snapshot'; "
                          "kimlab run a.snapshot -e 'tape list'")
                        .out,
                    "ID 4?");
}

START_TEST(every_writer_tells_of_a_hole)
{
    static const char *const commands[] = {"save b.ptp 0280 02BF", "save b.bin 0200 03FF",
                                           "save b.wav 0280 02BF", "punch b.ptp 0280 02BF"};
    write_with_hole("a.wav", 20, 6);
    shell("kimlab run --tty -e 'load a.wav damaged; snapshot save a.snapshot'");
    const ShellResult saved = shell("kimlab run a.snapshot -e '%s'", commands[_i]);
    ck_assert_int_eq(saved.status, 0);
    assert_contains(saved.err, "the bytes at 0294-029A are not from the tape");
}

START_TEST(a_hole_that_is_filled_or_not_saved_is_not_mentioned)
{
    static const char *const commands[] = {"save b.ptp 0280 0293",
                                           "poke 0294 1 2 3 4 5 6 7; save b.ptp 0280 02BF",
                                           "load whole.wav; save b.ptp 0280 02BF"};
    const TapeRecord record = write_with_hole("a.wav", 20, 6);
    rig_write("whole.wav", &record, 1);
    const ShellResult saved = shell("kimlab run -e 'load a.wav damaged; %s'", commands[_i]);
    ck_assert_int_eq(saved.status, 0);
    ck_assert_ptr_null(strstr(saved.err, "not from the tape"));
}

START_TEST(convert_tells_where_it_must_fill_a_hole)
{
    write_with_hole("a.wav", 20, 6);
    assert_contains(shell("kimlab convert a.wav a.bin --damaged").err, "written as 00");
    assert_contains(shell("kimlab convert a.wav a.kim --damaged").err, "written as 00");
    ck_assert_ptr_null(strstr(shell("kimlab convert a.wav a.hex --damaged").err, "written as 00"));
}

START_TEST(loading_all_says_which_records_are_covered)
{
    TapeRecord records[] = {rig_record(TAPE_HYPER, 32), rig_record(TAPE_HYPER, 8), {0}};
    records[1].address = 0x0290;
    records[2] = records[1];
    rig_write("a.wav", records, COUNT_OF(records));
    const char *told = "the records overlap: record 1 is covered by record 3 at 0290-0297\n";
    assert_contains(shell("kimlab run -e 'tape insert a.wav; tape load all'").err, told);
    assert_contains(shell("kimlab run -e 'load a.wav all'").err, told);
    assert_contains(shell("kimlab convert a.wav a.hex --all").err, told);
    ck_assert_ptr_null(strstr(shell("kimlab convert a.wav b.wav").err, "overlap"));
}

void add_tests(TCase *tests)
{
    desk_provide(tests);
    tcase_add_test(tests, an_uncertain_record_is_taken_only_on_request);
    tcase_add_loop_test(tests, a_drop_shows_a_repaired_or_uncertain_record_before_loading_it, 0, 2);
    tcase_add_test(tests, a_guessed_id_is_neither_matched_nor_written_silently);
    tcase_add_loop_test(tests, every_writer_tells_of_a_hole, 0, 4);
    tcase_add_loop_test(tests, a_hole_that_is_filled_or_not_saved_is_not_mentioned, 0, 3);
    tcase_add_test(tests, convert_tells_where_it_must_fill_a_hole);
    tcase_add_test(tests, loading_all_says_which_records_are_covered);
}
