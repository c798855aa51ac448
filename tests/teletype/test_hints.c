/* What kimlab says when a program does not suit the machine as it is set up. */
#include "teletype/rig.h"

static size_t count_notices(const char *part)
{
    size_t count = 0;
    for (const char *at = buffer_text(&rig.notices); (at = strstr(at, part)); at++) {
        count++;
    }
    return count;
}

START_TEST(the_first_character_after_a_load_arrives)
{
    static const char *const ways[] = {"type", "send", "key"};
    write_text("mark.txt", "0300: E6 40 4C 4F 1C\n");
    run("tty %u; load mark.txt; %s G; wait 5s", _i < 3 ? 300 : 9600, ways[_i % 3]);
    ck_assert_str_eq(run("peek 40"), "0040: 01\n");
}

START_TEST(status_names_the_open_jumper)
{
    ck_assert_str_eq(run("poke 300 20 2F 1E 20 5A 1E 4C 00 03; go 300; wait 1s; status"),
                     "Uses the teletype, but the jumper is open\n");
    assert_contains(run("poke 310 20 2F 1E 4C 10 03; go 310; wait 1s; status"), "jumper is open");
    assert_contains(run("poke 320 20 5A 1E 4C 20 03; go 320; wait 1s; status"), "jumper is open");
    ck_assert_str_eq(run("poke 330 AD 40 17 20 6A 1F 4C 30 03; go 330; wait 1s; status"),
                     "Waiting for a key\n");
    ck_assert_str_eq(run("tty on; go 300; wait 1s; status"), "Waiting for the teletype\n");
}

START_TEST(status_tells_waiting_for_a_key_from_glancing_for_a_break)
{
    /* BIT 1740, a delay of 500 cycles, and round again. */
    assert_contains(run("tty on; poke 300 2C 40 17 A2 64 CA D0 FD F0 F6; go 300; wait 1s; status"),
                    "Running at 03");
    ck_assert_str_eq(run("poke 310 2C 40 17 30 FB; go 310; wait 1s; status"),
                     "Waiting for the teletype\n");
    /* The same wait, with a digit left lit. */
    ck_assert_str_eq(run("poke 1741 7F 09; poke 1740 3F; wait 1s; status"),
                     "Waiting for the teletype\n");
}

START_TEST(a_game_that_keeps_time_does_not_wait_for_a_key)
{
    run("program %s; wait 1s; press GO; press 5", _i ? "bricks" : "blocks");
    for (int look = 0; look < 50; look++) {
        assert_contains(run("wait 7ms; status"), "Running at");
    }
}

START_TEST(status_is_steady_while_an_interpreter_waits_after_its_prompt)
{
    static const char *const waits[] = {
        "20 5A 1E 4C 05 03",                            /* In GETCH. */
        "E6 10 D0 02 E6 11 2C 40 17 30 F5",             /* Counting, for a random seed. */
        "E6 10 AD 04 17 AD 48 17 30 F6",                /* With the timer, and at a mirror. */
        "A9 07 8D 42 17 E6 10 2C 40 17 30 F4",          /* Setting the port each time. */
        "AD 42 17 29 FE 8D 42 17 E6 10 2C 40 17 30 F9", /* With the echo hidden. */
    };
    run("tty %u; poke 300 A9 3F 20 A0 1E %s; go 300; wait 300ms", _i % 2 ? 9600 : 110,
        waits[_i / 2]);
    for (int look = 0; look < 30; look++) {
        ck_assert_str_eq(run("wait 7ms; status"), "Waiting for the teletype\n");
    }
}

START_TEST(status_says_what_l_lacks)
{
    ck_assert_str_eq(run("tty 2400; type \";00\"; wait 1s; status"), "Waiting for the teletype\n");
    assert_contains(run("type \" L;0103\"; wait 1s; status"), "L awaits the rest of a record");
    assert_contains(run("type \"007E0082\\r\"; wait 1s; status"), "another record or an end");
    assert_contains(run("type \";000001\"; wait 1s; status"), "the rest of an end record");
    ck_assert_str_eq(run("type 0001; wait 1s; status"), "Waiting for the teletype\n");
}

START_TEST(status_names_the_decimal_flag)
{
    ck_assert_str_eq(run("poke 300 20 41 1A; go 300; wait 1s; status"), "Waiting for tape\n");
    assert_contains(run("poke F1 08; go 300; wait 1s; status"), "the decimal flag is set");
}

START_TEST(a_65c02_program_gets_one_notice)
{
    run("poke 300 A7 10 4C 00 03; go 300; wait 1ms");
    ck_assert_uint_eq(count_notices("65C02"), 0);
    write_text("cmos.txt", "0300: EA DA 64 10 4C 00 03\n");
    run("load cmos.txt; go 300; wait 10ms");
    ck_assert_uint_eq(count_notices("65C02"), 1);
    assert_contains(buffer_text(&rig.notices), "DA at 0301 is a 65C02 instruction (PHX)");
    run("load cmos.txt; go 300; wait 10ms");
    ck_assert_uint_eq(count_notices("65C02"), 2);
}

START_TEST(a_jump_between_our_entry_points_gets_a_warning)
{
    run("poke 300 20 63 1F 20 1F 1F 4C D3 1C; go 300; wait 100ms");
    ck_assert_uint_eq(count_notices("--rom"), 0);
    run("poke 300 20 63 1F 20 02 1F 4C 00 03; go 300; wait 100ms");
    ck_assert_uint_eq(count_notices("--rom"), 1);
    assert_contains(buffer_text(&rig.notices), "from 0303 to 1F02");
    run("poke 300 6C 10 00; poke 10 E0 1D; go 300; wait 1ms");
    assert_contains(buffer_text(&rig.notices), "from 0300 to 1DE0");

    rig.lab->board->rom.bytes[0x1BF0] ^= 1;
    run("poke 300 4C 42 1D; go 300; wait 1ms");
    ck_assert_uint_eq(count_notices("--rom"), 2);
}

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_loop_test(tests, the_first_character_after_a_load_arrives, 0, 6);
    tcase_add_test(tests, status_names_the_open_jumper);
    tcase_add_test(tests, status_tells_waiting_for_a_key_from_glancing_for_a_break);
    tcase_add_loop_test(tests, a_game_that_keeps_time_does_not_wait_for_a_key, 0, 2);
    tcase_add_loop_test(tests, status_is_steady_while_an_interpreter_waits_after_its_prompt, 0, 10);
    tcase_add_test(tests, status_says_what_l_lacks);
    tcase_add_test(tests, status_names_the_decimal_flag);
    tcase_add_test(tests, a_65c02_program_gets_one_notice);
    tcase_add_test(tests, a_jump_between_our_entry_points_gets_a_warning);
}
