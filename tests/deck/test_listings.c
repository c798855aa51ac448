/* The printed tape programs, run as they are, against what was measured with them. */
#include "deck/rig.h"

#define REPAIR_WRITER "poke C26 A9 A5 48 A2 09 4C 45 0C;"
#define EIGHT_BYTES "01 23 45 67 89 AB CD EF"

static void load_trs80_programs(void)
{
    desk_run("load \"%s\"; load \"%s\"; attach trs80", shared_path("listings/trs80-write.ptp"),
             shared_path("listings/trs80-read.ptp"));
}

static void poke_record(const TapeRecord *record)
{
    for (size_t i = 0; i < record->size; i++) {
        desk_run("poke %04zX %02X", record->address + i, record->bytes[i]);
    }
}

START_TEST(hypertape_writes_what_the_monitor_reads)
{
    const TapeRecord record = rig_record(TAPE_HYPER, 256);
    desk_run("load \"%s\"", shared_path("listings/hypertape.ptp"));
    poke_record(&record);
    desk_run("wait 300ms"); /* It first waits for the timer, which runs from power-on. */
    desk_run("poke 17F5 80 02 80 03 4B; tape record a.wav; go 100; until pc 1C4F within 7s");
    desk_run("tape; expect position=6.33~0.032; display; expect \"0000\"; tape stop");
    ck_assert_uint_eq(lab_deck(lab)->reel->scan.record_count, 1);
    assert_record(&lab_deck(lab)->reel->scan.records[0], &record, TAPE_GOOD);
    desk_run("power; tape read");
    ck_assert(rig_memory_holds(&record));
    desk_run("power");
    ck_assert(rig_play_to_monitor("a.wav"));
    ck_assert(rig_memory_holds(&record));
}

START_TEST(the_printed_trs80_writer_is_not_read_by_the_printed_reader)
{
    load_trs80_programs();
    desk_run("poke 200 " EIGHT_BYTES "; poke DC 08 00 00 02; tape record; go C00; wait 3s");
    desk_run("tape rewind; tape; expect length=2.443~0.005");
    desk_run("poke 17F5 00 03 80 03; tape play; go D00; wait 3s");
    ck_assert_str_eq(desk_run("display"), "____ __\n");
    ck_assert_str_eq(desk_run("peek 300 2"), "0300: 00 00\n");
}

START_TEST(the_repaired_trs80_writer_is_read_back)
{
    TapeRecord record = rig_record(TAPE_TRS80, 124);
    record.address = 0x0200;
    load_trs80_programs();
    poke_record(&record);
    desk_run(REPAIR_WRITER "poke DC 7C 00 00 02; tape record a.wav; go C00; wait 7s");
    desk_run("tape rewind; tape; expect length=6.43~0.01");
    assert_contains(desk_run("tape list"), "124 bytes  trs80");
    desk_run("%s poke 17F5 00 03 FF 03; tape play; go D00; until display \"037C\" within 7s",
             _i ? "tape insert a.wav;" : "");
    record.address = 0x0300;
    ck_assert(rig_memory_holds(&record));
}

static const struct {
    const char *characters, *set_up, *shown, *memory;
} readings[] = {
    {"0123456789ABCDEF\r", "", "0208", EIGHT_BYTES},
    {"0123456789ABCDEF\r", "poke 17F7 04 02;", "0204", "01 23 45 67 00 00 00 00"},
    {"01G3\r", "", "FFFF", "01 00 00 00 00 00 00 00"},
    {"HELLO\r", "poke D28 4C 40 0D;", "0205", "48 45 4C 4C 4F 00 00 00"},
};

START_TEST(the_trs80_reader_stores_what_it_is_played)
{
    const char *path = _i % 2 ? "a.cas" : "a.wav";
    const char *characters = readings[_i / 2].characters;
    const TapeRecord record = {.format = TAPE_TRS80,
                               .bytes = (uint8_t *)characters,
                               .size = strlen(characters),
                               .verbatim = true};
    rig_write(path, &record, 1);
    load_trs80_programs();
    desk_run("tape insert %s; tape play; poke 17F5 00 02 00 03; %s go D00;"
             "until display \"%s\" within 7s",
             path, readings[_i / 2].set_up, readings[_i / 2].shown);
    assert_contains(desk_run("peek 200 8"), readings[_i / 2].memory);
    ck_assert(!lab_deck(lab)->is_moving);
}

void add_tests(TCase *tests)
{
    require_shared();
    desk_provide(tests);
    tcase_add_test(tests, hypertape_writes_what_the_monitor_reads);
    tcase_add_test(tests, the_printed_trs80_writer_is_not_read_by_the_printed_reader);
    tcase_add_loop_test(tests, the_repaired_trs80_writer_is_read_back, 0, 2);
    tcase_add_loop_test(tests, the_trs80_reader_stores_what_it_is_played, 0,
                        2 * COUNT_OF(readings));
}
