/* The teletype's commands: text, searching, paper tape and the guards. */
#include "base/random.h"
#include "boards/kim/board.h"
#include "instruments/teletype/serial_link.h"
#include "script/execute.h"
#include "session/session.h"
#include "teletype/rig.h"

enum { TAPE_ADDRESS = 0x2000, LONG_TAPE_BYTES = 9 << 10 };

static uint8_t tape_bytes[LONG_TAPE_BYTES];

/* Leaves tape.ptp, and zeroes in memory. */
static void make_tape(size_t size)
{
    Random random = {size};
    for (size_t i = 0; i < size; i++) {
        tape_bytes[i] = (uint8_t)random_next(&random);
    }
    memcpy(rig.lab->board->ram + TAPE_ADDRESS, tape_bytes, size);
    run("save tape.ptp %X %zX", TAPE_ADDRESS, TAPE_ADDRESS + size - 1);
    memset(rig.lab->board->ram + TAPE_ADDRESS, 0, size);
}

static bool tape_is_in_memory(size_t size)
{
    return memcmp(rig.lab->board->ram + TAPE_ADDRESS, tape_bytes, size) == 0;
}

/* The slow speeds take a share of it: the whole lasts 40 minutes at 110 Bd. */
START_TEST(a_tape_goes_through_l_at_every_speed)
{
    const unsigned baud = teletype_usual_bauds[_i];
    const size_t size = MIN(LONG_TAPE_BYTES * baud / 2400, LONG_TAPE_BYTES);
    make_tape(size);
    run("set teletype baud=%u; reader tape.ptp", baud);
    ck_assert(tape_is_in_memory(size) && rig.fraction_done > 0.9);
    assert_contains(buffer_text(&rig.notices), "bytes into 2000-");
    ck_assert_str_eq(run("peek FA 2"), "00FA: 00 20\n");
}

START_TEST(a_tape_can_be_pasted_after_l)
{
    make_tape(100);
    run("tty 9600; type L; paste tape.ptp; until tty \" KIM\\n\"");
    ck_assert(tape_is_in_memory(100));
}

START_TEST(what_is_punched_can_be_read)
{
    make_tape(96);
    run("load tape.ptp; set teletype baud=4800; punch out.ptp 2000 205F");
    ck_assert(rig.fraction_done > 0.5);
    assert_contains(buffer_text(read_whole("out.ptp")), "\r\n;0000040004\r\n");
    memset(rig.lab->board->ram + TAPE_ADDRESS, 0, 96);
    run("reader out.ptp");
    ck_assert(tape_is_in_memory(96));
}

START_TEST(a_tape_of_the_first_pages_spares_the_cells_that_l_uses)
{
    memset(rig.lab->board->ram, 0x55, 0x220);
    run("save low.hex 0 21F; poke 21F 0; poke F5 0; reader low.hex");
    assert_contains(buffer_text(&rig.notices), "left out 17 bytes");
    ck_assert(rig.lab->board->ram[0xF5] == 0x55 && rig.lab->board->ram[0x21F] == 0x55);
}

START_TEST(a_cancelled_transfer_leaves_the_monitor_at_its_prompt)
{
    make_tape(500);
    rig.cancel_at = lab_now(rig.lab) + 3 * CYCLES_PER_SECOND;
    ck_assert_str_eq(run_failing(_i ? "reader tape.ptp" : "punch out.ptp 0 FFF"), "cancelled");
    rig.cancel_at = 0;
    ck_assert_str_eq(run("type \"0300 77.\"; peek 300"), "0300: 77\n");
    ck_assert(!file_exists("out.ptp") && !tape_is_in_memory(500));
}

START_TEST(a_reset_ends_a_transfer_with_a_message)
{
    make_tape(500);
    rig.meddle_at = lab_now(rig.lab) + 3 * CYCLES_PER_SECOND;
    rig.meddling = "hold RS";
    run("set teletype patience=1s");
    assert_contains(run_failing(_i ? "reader tape.ptp" : "punch out.ptp 0 FF"),
                    _i ? "Held in reset" : "did not come back");
    ck_assert(!file_exists("out.ptp"));
}

START_TEST(a_breakpoint_loses_none_of_the_text)
{
    run("tty on; break INCPT; type \"0200 11.22.\"");
    ck_assert(rig.lab->paused && rig.lab->board->ram[0x201] == 0);
    ck_assert_str_eq(run("wait 1s; peek 200 2"), "0200: 11 22\n");
}

START_TEST(a_bad_tape_is_refused_before_anything_is_sent)
{
    write_text("bad.ptp", ";020200A9420000\n;0000010001\n");
    assert_contains(run_failing("reader bad.ptp"), "bad.ptp:1: ");
    make_tape(10);
    session_power_on(rig.lab, KIM_RAM_1K);
    assert_contains(run_failing("reader tape.ptp"), "no RAM at 2000-2009");
    assert_contains(run_failing("punch out.ptp 300 200"), "cannot punch");
    assert_contains(run_failing("punch out.ptp FF00 FFFF"), "FFE7 at most");
    ck_assert(!rig.lab->board->tty_jumper);
}

START_TEST(pasted_text_gets_the_teletypes_line_ends_and_type_is_exact)
{
    rig_load_listeners(9600);
    write_text("text", "\xEF\xBB\xBF"
                       "a\nb\r\n\r\nc\r\xE2\x80\x9Cq\xE2\x80\x9D");
    run("go plain; paste text; type \"z\\n\"; set teletype uppercase=all; paste text; type z");
    ck_assert_str_eq(rig_received(), "a\rb\r\rc\r\"q\"z\nA\rB\r\rC\r\"Q\"z");
    write_text("text", "2\xE2\x86\x91N\xE2\x86\x90");
    run("go plain; wait 1ms; paste text");
    ck_assert_str_eq(rig_received(), "2^N_");
    write_text("text", "fine\nStra\xC3\x9F"
                       "e\n");
    assert_contains(run_failing("go plain; wait 1ms; paste text"), "text:2: byte C3 is not ASCII");
    ck_assert_str_eq(rig_received(), "");
    shell("head -c 1048577 /dev/zero > huge");
    assert_contains(run_failing("paste huge"), "huge: ");
}

START_TEST(pasted_hex_in_small_letters_gets_a_warning)
{
    write_text("capitals", "0200 A9.\n");
    write_text("small", "0200 a9.\n");
    run("tty 9600; paste capitals");
    ck_assert_ptr_null(strstr(buffer_text(&rig.notices), "small letters"));
    run("paste small");
    assert_contains(buffer_text(&rig.notices), "uppercase=all");
}

START_TEST(keys_follow_the_settings)
{
    rig_load_listeners(9600);
    run("go plain; key \"a\\x08\"; key \"a\" raw; set teletype uppercase=off backspace=underscore");
    run("key \"b\\x08\"; set teletype backspace=rubout; key \"\\x08\"; wait 50ms");
    ck_assert_str_eq(rig_received(), "A\bab_\x7F");
}

START_TEST(until_tty_uses_up_each_match)
{
    run("tty on; until tty \"\\nKIM\\n0000\" within 0s");
    assert_contains(run_failing("until tty KIM within 1s"), "the last printed was ' 00 '");
    run("type \"0200 \\x7f\"; until tty \"0200 \\r\\n0200 00\"; until tty \"\\nKIM\\n\"");
    assert_contains(run_failing("until tty \"\\n\" within 1s"), "did not come within 1s");
    assert_contains(run_failing("until tty \"\""), "give a text");
}

START_TEST(the_jumper_moves_both_ways_and_keeps_the_speed)
{
    run("tty 300; type \"0234 \"; wait 1s; tty off");
    ck_assert_str_eq(run("display"), "0234 00\n");
    run("tty on");
    ck_assert_uint_eq(rig.teletype->baud, 300);
    assert_contains(run_failing("tty 19200"), "110 to 9600");
    run("transcript out.txt");
    ck_assert_str_eq(buffer_text(read_whole("out.txt")), run("paper teletype"));
    assert_contains(buffer_text(read_whole("out.txt")), "0234 00\nKIM\n0234 00\n");
}

START_TEST(settings_made_for_one_program_do_not_outlast_it)
{
    run("set teletype baud=4800");
    const Settings before = rig.teletype->device.settings;
    run("set teletype baud=600 mode=ct64");
    teletype_lend_settings(rig.teletype, &before);
    run("set teletype mode=ansi; power");
    ck_assert_uint_eq(rig.teletype->baud, 4800);
    ck_assert_uint_eq(teletype_setting(rig.teletype, TELETYPE_MODE).choice, PAGE_ANSI);
    run("set teletype baud=600; power");
    ck_assert_uint_eq(rig.teletype->baud, 600);
}

START_TEST(a_drawing_goes_with_its_screen_and_lines_of_text_stay)
{
    run("set teletype mode=%s", _i ? "ansi" : "paper");
    run("program basic; type \"\\x1B?6*7\\r\"; wait 100ms; program lander");
    assert_contains(run("transcript"), " 42");
    assert_contains(run("program chess; wait 6s; transcript"), "White>");
    ck_assert_str_eq(run("program lander; transcript"), "");
}

START_TEST(a_rom_that_does_not_answer_is_reported)
{
    memset(rig.lab->board->rom.bytes, 0x02, sizeof rig.lab->board->rom.bytes);
    assert_contains(run_failing("tty on"), "the ROM did not answer");
}

START_TEST(a_dropped_script_opens_no_port_and_writes_no_file_unasked)
{
    static const char *const scripts[] = {"serial pty", "serial tcp:0", "transcript out",
                                          "punch out 0 1"};
    Error error;
    write_text("dropped.lab", scripts[_i]);
    ck_assert(!lab_execute_file(rig.lab, "dropped.lab", true, &error));
    ck_assert(rig.questions == 1 && !serial_link_name(lab_teletype(rig.lab)) &&
              !file_exists("out"));
}

START_TEST(a_port_can_be_opened_shown_and_closed)
{
    assert_contains(run("serial tcp:0; serial"), "127.0.0.1:");
    assert_contains(run_failing("serial tcp:70000"), "is no port");
    assert_contains(run("serial pty; serial"), "/dev/");
    ck_assert_str_eq(run("serial off; serial"), "off\n");
}

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_loop_test(tests, a_tape_goes_through_l_at_every_speed, 0, 8);
    tcase_add_test(tests, a_tape_can_be_pasted_after_l);
    tcase_add_test(tests, what_is_punched_can_be_read);
    tcase_add_test(tests, a_tape_of_the_first_pages_spares_the_cells_that_l_uses);
    tcase_add_loop_test(tests, a_cancelled_transfer_leaves_the_monitor_at_its_prompt, 0, 2);
    tcase_add_loop_test(tests, a_reset_ends_a_transfer_with_a_message, 0, 2);
    tcase_add_test(tests, a_breakpoint_loses_none_of_the_text);
    tcase_add_test(tests, a_bad_tape_is_refused_before_anything_is_sent);
    tcase_add_test(tests, pasted_text_gets_the_teletypes_line_ends_and_type_is_exact);
    tcase_add_test(tests, pasted_hex_in_small_letters_gets_a_warning);
    tcase_add_test(tests, keys_follow_the_settings);
    tcase_add_test(tests, until_tty_uses_up_each_match);
    tcase_add_test(tests, the_jumper_moves_both_ways_and_keeps_the_speed);
    tcase_add_test(tests, settings_made_for_one_program_do_not_outlast_it);
    tcase_add_loop_test(tests, a_drawing_goes_with_its_screen_and_lines_of_text_stay, 0, 2);
    tcase_add_test(tests, a_rom_that_does_not_answer_is_reported);
    tcase_add_loop_test(tests, a_dropped_script_opens_no_port_and_writes_no_file_unasked, 0, 4);
    tcase_add_test(tests, a_port_can_be_opened_shown_and_closed);
}
