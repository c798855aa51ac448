/* Nothing is lost, whichever way a program listens; and nothing is sent while it does not. */
#include "base/random.h"
#include "teletype/rig.h"

#define PANGRAM "THE QUICK BROWN FOX, 0123456789; jumps over\r~ @U?\r"
#define TYPE_PANGRAM "type \"THE QUICK BROWN FOX, 0123456789; jumps over\\r~ @U?\\r\""

enum { BREAKS = 0x02, USUAL_BAUDS = 8 };

static const unsigned odd_bauds[] = {134, 1800, 3600, 7200};

static void paste_listing(int line_count)
{
    Random random = {7};
    Buffer listing = {0};
    for (int line = 1; line <= line_count; line++) {
        buffer_printf(&listing, "%d PRINT %u\r", 10 * line, random_below(&random, 100000));
    }
    write_text("listing.bas", buffer_text(&listing));
    run("paste listing.bas");
    ck_assert_uint_eq(rig.lab->board->ram[BREAKS], 0);
    ck_assert(strcmp(rig_received(), buffer_text(&listing)) == 0);
    buffer_free(&listing);
}

START_TEST(the_monitor_answers_at_every_speed)
{
    run("tty %u", _i < USUAL_BAUDS ? teletype_usual_bauds[_i] : odd_bauds[_i - USUAL_BAUDS]);
    ck_assert_str_eq(run("transcript"), "\nKIM\n0000 00\n");
    ck_assert_str_eq(run("type \"0200 A9.42.\"; peek 200 2"), "0200: A9 42\n");
    ck_assert_uint_eq(rig.teletype->receiver.speed.other_baud, 0);
}

START_TEST(a_long_listing_arrives_whole_in_a_program_that_thinks)
{
    rig_load_listeners(2400);
    run("poke effort C8; go interpreter");
    paste_listing(200);
    ck_assert(rig.fraction_done > 0.9);
}

/* At 110 Bd a statement is much shorter than a bit; at 9600 Bd, longer than a character. */
START_TEST(a_glance_for_a_break_is_not_taken_for_listening)
{
    static const unsigned bauds[] = {110, 1200, 9600};
    static const unsigned efforts[] = {0x28, 0x60, 0xFF};
    rig_load_listeners(bauds[_i / 3]);
    run("poke effort %X; go interpreter", efforts[_i % 3]);
    paste_listing(6);
}

START_TEST(nor_is_it_while_a_clock_interrupts)
{
    rig_load_listeners(300);
    run("poke effort %X 7A; poke CNTL30 E2; go timed_interpreter", 0x30 + 0x19 * _i);
    paste_listing(6);
}

START_TEST(a_hidden_echo_shows_each_character_once)
{
    static const unsigned bauds[] = {110, 1200, 4800};
    rig_load_listeners(bauds[_i / 2]);
    run("go %s; type \"ASK A,B; TYPE A+B\"; wait 300ms", _i % 2 ? "polls_first" : "hides_first");
    ck_assert_str_eq(rig_received(), "ASK A,B; TYPE A+B");
    ck_assert_str_eq(run("transcript"), "ASK A,B; TYPE A+B\n");
    ck_assert_uint_eq(rig.teletype->receiver.speed.other_baud, 0);
}

START_TEST(a_timer_interrupt_listens_behind_a_scan_of_the_keypad)
{
    static const struct {
        unsigned baud, period;
    } cases[] = {{300, 136}, {600, 66}, {1200, 31}};
    rig_load_listeners(cases[_i].baud);
    run("tty off; poke period %X; go sampler; " TYPE_PANGRAM, cases[_i].period);
    ck_assert_str_eq(rig_received(), PANGRAM);
}

START_TEST(a_loop_that_interrupts_slow_down_listens)
{
    rig_load_listeners(600);
    run("poke period 1A; poke CNTL30 61; go slowed; " TYPE_PANGRAM "; wait 10ms");
    ck_assert_str_eq(rig_received(), PANGRAM);
}

START_TEST(a_loop_that_has_other_work_listens)
{
    static const char *const starts[] = {"go keys_and_line", "go display_and_line",
                                         "poke period 20; go timer_and_line",
                                         "set teletype pace=eager; go dawdler"};
    rig_load_listeners(1200);
    run("%s; " TYPE_PANGRAM, starts[_i]);
    ck_assert_str_eq(rig_received(), PANGRAM);
}

START_TEST(a_program_that_prints_is_waited_for_beyond_patience)
{
    rig_load_listeners(300);
    run("set teletype patience=2s; go talker; " TYPE_PANGRAM);
    ck_assert_str_eq(rig_received(), PANGRAM);
}

START_TEST(typing_fails_if_nothing_listens)
{
    static const char *const programs[] = {"endless", "keys_alone", "display_alone", "lister",
                                           "greeter"};
    rig_load_listeners(1200);
    run("set teletype patience=1s; poke effort 80; go %s", programs[_i]);
    assert_contains(run_failing("type \"AB\""), "nothing listens to the teletype, and 2 char");
    ck_assert(sender_is_done(rig.teletype) && rig.lab->board->ram[BREAKS] == 0);
}

START_TEST(the_keypad_monitor_does_not_listen)
{
    assert_contains(run_failing("set teletype patience=1s; type A"), "the jumper is open");
}

START_TEST(a_key_interrupts_a_running_program)
{
    rig_load_listeners(_i ? 9600 : 110);
    run("poke effort FF; go endless; wait 1s; key \"\\x03\"; until tty \"!\" within 1s");
    run("go lister; wait 1s; key x; until tty KIM within 3s");
    ck_assert_str_eq(rig_received(), "X");
}

START_TEST(only_text_that_begins_with_ctrl_c_interrupts_it)
{
    rig_load_listeners(_i ? 9600 : 110);
    run("set teletype patience=1s; poke effort FF; go endless; wait 1s");
    assert_contains(run_failing("type LIST"), "Running at");
    ck_assert_uint_eq(rig.lab->board->ram[BREAKS], 0);
    run("type \"\\x03LIST\"; wait 100ms");
    ck_assert_uint_eq(rig.lab->board->ram[BREAKS], 1);
    ck_assert_str_eq(rig_received(), "LIST");
}

START_TEST(a_key_overtakes_text_that_waits_for_the_program_to_stop)
{
    rig_load_listeners(1200);
    run("poke effort 80; go endless; send LIST; wait 1s; key \"\\x03\"; until tty LIST; wait 5ms");
    ck_assert_str_eq(rig_received(), "LIST");
}

START_TEST(keys_typed_ahead_wait_for_the_monitor)
{
    run("tty 110; key \"0200 a9.\\x7f42.\"; wait 15s");
    ck_assert_str_eq(run("peek 200 2"), "0200: A9 42\n");
}

START_TEST(a_key_that_nothing_reads_is_still_echoed)
{
    run("tty on; tty clear; poke 200 4C 00 02; go 200; key abc; wait 2100ms");
    ck_assert_str_eq(run("transcript"), "ABC\n");
}

START_TEST(fixed_delays_replace_the_pacing)
{
    run("poke 200 4C 00 02; go 200");
    run("set teletype baud=1100 pace=fixed char-delay=5ms line-delay=100ms");
    Cycle began_at = lab_now(rig.lab);
    run("type \"A\\rB\"");
    ck_assert_uint_eq(rig.teletype->sender.began_at - began_at, 2 * (10000 + 5000) + 100000);
    run("until tty \"A\\rB\" within 0s");
}

START_TEST(a_reset_redoes_the_handshake_and_stops_the_text)
{
    run("tty 110");
    rig.meddling = "hold RS";
    rig.meddle_at = lab_now(rig.lab) + 250000;
    run("send \"0123456789\"; wait 260ms; release; until tty KIM; until tty \"KIM\\n0000 00 \"");
    run("wait 1s");
    ck_assert(sender_is_awaited(rig.teletype));
    assert_contains(run("transcript"), "KIM\n0000 00\n");
    ck_assert_ptr_null(strstr(run("transcript"), "89"));
}

START_TEST(the_handshake_can_be_left_to_the_user)
{
    run("tty 1200; tty clear; set teletype handshake=off baud=300; press RS; wait 1s");
    ck_assert_str_eq(run("transcript"), "");
    ck_assert_str_eq(run("type \"\\r\"; wait 1s; transcript"), "\nKIM\n0000 00\n");
}

START_TEST(another_speed_is_named_and_can_be_matched)
{
    static const struct {
        unsigned teletype, program;
        const char *rate;
    } cases[] = {{1200, 600, "73 00"}, {1200, 110, "7D 02"}, {300, 2400, "19 00"},
                 {110, 9600, "03 00"}, {600, 1200, "37 00"}, {1200, 1057, "3F 00"}};
    rig_load_listeners(cases[_i].teletype);
    run("tty off; poke CNTL30 %s; go greeter; wait 2s", cases[_i].rate);
    ck_assert_uint_eq(rig.teletype->receiver.speed.other_baud, cases[_i].program);
    run("set teletype baud=%u; tty clear; go greeter; wait 2s", cases[_i].program);
    ck_assert_str_eq(run("transcript"), "HELLO, WORLD\n");
    ck_assert_uint_eq(rig.teletype->receiver.speed.other_baud, 0);
}

START_TEST(a_program_that_only_toggles_pb0_prints_nothing)
{
    run("poke 200 EE 42 17 A6 00 E6 00 CA D0 FD F0 F4; go 200; wait 2s");
    ck_assert_uint_eq(rig.teletype->receiver.speed.other_baud, 0);
    ck_assert_uint_lt(ring_size(&rig.teletype->printed), 100);
}

/* Saved in mid-character, with text and keys waiting. */
START_TEST(a_restored_lab_goes_on_alike)
{
    run("tty 1200; send \"0200 11.22.33.\"; key \"44.\"; wait 204ms");
    Buffer saved = {0};
    State writer = state_writer(&saved);
    writer.for_history = _i;
    lab_state(rig.lab, &writer);
    Buffer expected = {0};
    buffer_append_text(&expected, run("wait 2s; transcript"));
    Cycle last_sent_at = rig.teletype->sender.began_at;
    run("type \"0300 \"; tty 300; tty clear");

    State reader = state_reader(saved.bytes, saved.size);
    reader.for_history = _i;
    lab_state(rig.lab, &reader);
    ck_assert_msg(!reader.failed, "%s", reader.error.message);
    ck_assert_str_eq(run("wait 2s; transcript"), buffer_text(&expected));
    ck_assert_uint_eq(rig.teletype->sender.began_at, last_sent_at);
    ck_assert_str_eq(run("peek 200 4"), "0200: 11 22 33 44\n");
    buffer_free(&saved);
    buffer_free(&expected);
}

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_loop_test(tests, the_monitor_answers_at_every_speed, 0,
                        USUAL_BAUDS + COUNT_OF(odd_bauds));
    tcase_add_test(tests, a_long_listing_arrives_whole_in_a_program_that_thinks);
    tcase_add_loop_test(tests, a_glance_for_a_break_is_not_taken_for_listening, 0, 9);
    tcase_add_loop_test(tests, nor_is_it_while_a_clock_interrupts, 0, 8);
    tcase_add_loop_test(tests, a_hidden_echo_shows_each_character_once, 0, 6);
    tcase_add_loop_test(tests, a_timer_interrupt_listens_behind_a_scan_of_the_keypad, 0, 3);
    tcase_add_test(tests, a_loop_that_interrupts_slow_down_listens);
    tcase_add_loop_test(tests, a_loop_that_has_other_work_listens, 0, 4);
    tcase_add_test(tests, a_program_that_prints_is_waited_for_beyond_patience);
    tcase_add_loop_test(tests, typing_fails_if_nothing_listens, 0, 5);
    tcase_add_test(tests, the_keypad_monitor_does_not_listen);
    tcase_add_loop_test(tests, a_key_interrupts_a_running_program, 0, 2);
    tcase_add_loop_test(tests, only_text_that_begins_with_ctrl_c_interrupts_it, 0, 2);
    tcase_add_test(tests, a_key_overtakes_text_that_waits_for_the_program_to_stop);
    tcase_add_test(tests, keys_typed_ahead_wait_for_the_monitor);
    tcase_add_test(tests, a_key_that_nothing_reads_is_still_echoed);
    tcase_add_test(tests, fixed_delays_replace_the_pacing);
    tcase_add_test(tests, a_reset_redoes_the_handshake_and_stops_the_text);
    tcase_add_test(tests, the_handshake_can_be_left_to_the_user);
    tcase_add_loop_test(tests, another_speed_is_named_and_can_be_matched, 0, 6);
    tcase_add_test(tests, a_program_that_only_toggles_pb0_prints_nothing);
    tcase_add_loop_test(tests, a_restored_lab_goes_on_alike, 0, 2);
}
