/* The PAL-1, the PAL-2 and Corsham's cards. */
#include "bench/probes.h"

static size_t count_notices(const char *part)
{
    size_t count = 0;
    for (const char *at = notices(); (at = strstr(at, part)); at++) {
        count++;
    }
    return count;
}

static const char *const names[] = {"pal1", "pal2", "corsham"};

START_TEST(the_keypad_and_the_teletype_work_without_a_notice)
{
    ck_assert_str_eq(run("setup %s; press 0 2 0 0 DA A 9; display", names[_i]), "0200 A9\n");
    run("tty 1200; type \"0200 \"; until tty \"0200 A9\"; wait 1s");
    ck_assert_str_eq(notices(), "");
}

START_TEST(the_pal_1_lacks_the_chip_at_1700_until_its_card_is_fitted)
{
    run("setup pal1; program funcgen; wait 50ms; measure dac 10ms");
    ck_assert_double_eq(reading_of("min"), reading_of("max"));
    ck_assert_uint_eq(count_notices("at 1700, which the PAL-1 does not have"), 1);
    ck_assert_ptr_null(strstr(run("chips"), "1700"));

    run("attach riot base=1700; program funcgen; wait 50ms; measure dac 10ms");
    ck_assert_double_gt(reading_of("max"), reading_of("min") + 1);
    ck_assert_uint_eq(count_notices("at 1700"), 1);
    run("power; poke 170D 02; wait 100us");
    ck_assert_double_eq(volts_of("pb7"), 0);
    assert_contains(run_failing("setup pal2; attach riot base=1700"), "PAL-2 needs 1700-171F");
}

START_TEST(the_pal_1_needs_its_ram_card_for_a_large_program)
{
    assert_contains(run_failing("setup pal1; program sd-files"), "no RAM at 9000");
    run("attach ram from=2000 to=9FFF; program sd-files");
}

START_TEST(a_6532_has_its_edge_detector_where_a_6530_repeats_its_timer)
{
    ck_assert_str_eq(run("poke 1707 80; poke 1717 20; wait 10us; peek 1706"), "1706: 1F\n");
    ck_assert_str_eq(run("setup pal2; poke 1707 80; poke 1716 20; wait 10us; peek 1706"),
                     "1706: 7F\n");
    ck_assert_double_eq(volts_of("pb7"), 5);
    ck_assert_str_eq(run("poke 1701 80; peek 1707"), "1707: 40\n");
    ck_assert_double_eq(volts_of("pb7"), 0);
    run("snapshot save a.snapshot; setup kim; snapshot load a.snapshot;"
        "asm 200 LDA $1707; asm 203 STA $10; asm 205 JMP $205; go 200; wait 1ms");
    ck_assert_str_eq(run("peek 10"), "0010: 40\n");
    ck_assert_double_eq(volts_of("pb7"), 5);
}

START_TEST(a_pal_has_no_cassette_circuit)
{
    const bool has_one = _i == 2;
    run("setup %s; poke 17F5 00 02 10 02 01; go 1800; wait 300ms; measure tape.out 100ms",
        names[_i]);
    ck_assert_int_eq(reading_of("freq") > 2000, has_one);
    ck_assert_uint_eq(count_notices("cassette circuit"), !has_one);
    run("power; attach generator freq=3700 amp=1; wire gen tape.in; go 1873; wait 100ms");
    ck_assert_int_eq(volts_of("pll") == 0, has_one);
    ck_assert_uint_eq(count_notices("cassette circuit"), has_one ? 0 : 2);
}

START_TEST(an_originals_snapshot_brings_the_cassette_circuit_back)
{
    run("snapshot save a.snapshot; setup pal1; snapshot load a.snapshot;"
        "attach generator freq=3700 amp=1; wire gen tape.in; wait 100ms");
    ck_assert_double_eq(volts_of("pll"), 0);
    assert_contains(run("chips"), "1700");
}

START_TEST(corshams_comes_with_the_sd_card_and_an_empty_socket)
{
    assert_contains(run("setup corsham; power; setup"),
                    "attach sd\nattach rom base=E000 size=2000\n");
    ck_assert_str_eq(run("poke DFFF 11 22; peek DFFF 2"), "DFFF: 11 FF\n");
    write_text("x.txt", "E000: 4C 4F 1C\n");
    ck_assert_str_eq(run("attach rom file=x.txt; peek E000 4"), "E000: 4C 4F 1C FF\n");
    ck_assert_str_eq(run("peek FFFC 2"), "FFFC: 22 1C\n");
}

START_TEST(a_lesson_takes_the_plain_board)
{
    assert_contains(run("setup pal1; attach via; program lesson-timer; chips"), "1700");
    assert_contains(notices(), "plain KIM-1");
    ck_assert_ptr_null(strstr(run("setup"), "via"));
}

START_TEST(the_option_chooses_a_replica)
{
    ck_assert_int_eq(shell("kimlab run --setup pal1 sd-files").status, 1);
    ck_assert_int_eq(shell("kimlab run --setup pal1 --ram full sd-files").status, 0);
    const ShellResult unknown = shell("kimlab run --setup pal3");
    ck_assert_int_eq(unknown.status, 2);
    assert_contains(unknown.err, "corsham");
    ck_assert_int_eq(shell("kimlab run --board sym --setup pal1").status, 2);
}

static void allow_everything(void)
{
    rig.lab->frontend.confirm = NULL;
}

START_TEST(basic_leaves_the_socket_for_xkim_alone)
{
    run("setup corsham; program basic; type \"PRINT 6*7\\r\"; until tty \" 42\"; set rom");
    ck_assert_uint_eq(count_notices("detached"), 0);
}

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_checked_fixture(tests, allow_everything, NULL);
    tcase_add_test(tests, basic_leaves_the_socket_for_xkim_alone);
    tcase_add_loop_test(tests, the_keypad_and_the_teletype_work_without_a_notice, 0,
                        COUNT_OF(names));
    tcase_add_loop_test(tests, a_pal_has_no_cassette_circuit, 0, COUNT_OF(names));
    tcase_add_test(tests, the_pal_1_lacks_the_chip_at_1700_until_its_card_is_fitted);
    tcase_add_test(tests, the_pal_1_needs_its_ram_card_for_a_large_program);
    tcase_add_test(tests, a_6532_has_its_edge_detector_where_a_6530_repeats_its_timer);
    tcase_add_test(tests, an_originals_snapshot_brings_the_cassette_circuit_back);
    tcase_add_test(tests, corshams_comes_with_the_sd_card_and_an_empty_socket);
    tcase_add_test(tests, a_lesson_takes_the_plain_board);
    tcase_add_test(tests, the_option_chooses_a_replica);
}
