/* Drops, the file chooser and the Save dialog, in the real window. */
#include "host/file.h"
#include "ui/app.h"

static void make_program(const char *name, const char *bytes)
{
    ck_assert_int_eq(
        shell("kimlab run -e 'poke 0300 %s; save \"%s\" 0300 0301'", bytes, name).status, 0);
}

START_TEST(dropped_files_load_or_say_why_not)
{
    make_program("côté A; quit.wav", "C1 02");
    make_program("paper.ptp", "D2 02");
    make_program("raw.bin", "E3 02");
    shell("sed 's/D2/D3/' paper.ptp > bad.ptp; echo 'Dear reader, hello.' > prose.txt");
    write_text("writer.lab", "save written.ptp 0300 0301\n");
    app_start("");

    app_drop("côté A; quit.wav");
    app_wait_for_leds("0300 C1");
    app_drop("paper.ptp");
    app_wait_for_leds("0300 D2");
    app_find_text("0300-0301");

    app_drop("bad.ptp");
    app_find_text("checksum");
    app_click("notice/failure");
    app_wait_until_gone("notice/failure");
    app_wait_for_leds("0300 D2");

    app_drop("raw.bin");
    app_wait_for_state("dialog/field", true);
    app_type("0250\n");
    app_wait_for_leds("0250 E3");

    app_drop("prose.txt");
    app_find("dialog/Type it");
    app_keys("Escape");
    app_wait_until_gone("dialog/");

    app_drop("writer.lab");
    app_click("dialog/Cancel");
    app_wait_until_gone("dialog/");
    ck_assert(!file_exists("written.ptp"));

    /* Closing the window ends a command that is waiting for an answer. */
    app_drop("raw.bin");
    app_find("dialog/field");
    app_stop();
}

START_TEST(the_chooser_opens_files_and_remembers_its_folder)
{
    shell("mkdir 'old tapes'");
    make_program("old tapes/one.hex", "11 02");
    make_program("old tapes/two.s19", "22 02");
    app_start("");
    app_click("bar/Open…");
    app_choose_file("missing.ptp");
    app_find_text("There is no file missing.ptp");
    const Area folder = app_find("chooser/old tapes");
    app_click_at(folder.x + 40, folder.y + 5, 2);
    app_click("chooser/one.hex");
    app_click("chooser/Open");
    app_wait_for_leds("0300 11");
    app_stop();

    app_start("");
    app_keys("ctrl+o");
    app_find("chooser/two.s19");
    app_keys("Down Down Return");
    app_wait_for_leds("0300 22");
    app_stop();
}

START_TEST(save_takes_a_range_and_a_format_and_asks_before_replacing)
{
    write_text("kept.bin", "precious");
    app_start("-e 'poke 0210 41 42 43'");
    app_click("bar/Save…");
    app_find_text("0210");
    app_type("kept.bin\t\t0211\t0210\n");
    app_find_text("is below From");
    app_keys("shift+Tab Tab");
    app_type("0212");
    app_xdotool("keydown Return");
    app_find("dialog/Replace");
    app_xdotool("sleep 0.9 keyup Return"); /* Long enough for the key to repeat. */
    app_click("dialog/Cancel");
    app_find("chooser/Save");
    ck_assert_str_eq(buffer_text(read_whole("kept.bin")), "precious");
    app_click("chooser/Save");
    app_click("dialog/Replace");
    app_find_text("0211-0212");
    ck_assert_str_eq(buffer_text(read_whole("kept.bin")), "BC");

    app_keys("ctrl+s");
    app_choose("chooser/Format", "Cassette, Hypertape");
    app_find("chooser/Tape ID");
    app_click("chooser/Name");
    app_keys("ctrl+a");
    app_type("fast");
    app_click("chooser/Tape ID");
    app_keys("ctrl+a");
    app_type("2A\n");
    app_wait_for_file("fast.wav");
    app_keys("ctrl+s");
    app_choose_file("lab.snapshot");
    app_find_text("lab.snapshot: saved");
    app_stop();
    const char *info = shell("kimlab info fast.wav").out;
    assert_contains(info, "hyper");
    assert_contains(info, "2A");
    assert_contains(info, "0211-0212");
    assert_contains(shell("kimlab run -e 'snapshot load lab.snapshot; peek 210'").out, "0210: 41");
}

START_TEST(save_suggests_what_was_loaded_and_names_what_it_leaves_out)
{
    write_text("first.txt", "2000: 11 22 00\n");
    write_text("second.txt", "3000: 33 44 55 66\n");
    app_start("first.txt -e 'poke 1780 55'");
    app_wait_for_leds("2000 11");
    app_click("bar/Save…");
    app_find_text("Not all in the range: 1780-1780");
    app_choose_file("a.ptp");
    app_wait_for_file("a.ptp");
    app_click("bar/Save…");
    app_click("chooser/Add the rest");
    app_wait_until_gone("Not all in the range");
    app_click("chooser/Save");
    app_find_text("saved 1780-1780, 2000-2002");
    app_drop("second.txt");
    app_wait_for_leds("3000 33");
    app_click("bar/Save…");
    app_choose_file("b.ptp");
    app_wait_for_file("b.ptp");
    app_stop();
    assert_contains(shell("kimlab info a.ptp").out, "2000-2002");
    assert_contains(shell("kimlab info b.ptp").out, "3000-3003");
}

START_TEST(a_library_program_is_saved_as_it_comes)
{
    app_start("funcgen");
    app_click("bar/Save…");
    app_wait_for_state("chooser/The program as it comes", true);
    app_click("chooser/Save");
    app_wait_for_file("funcgen.ptp");
    app_stop();
    ck_assert_int_eq(shell("kimlab convert funcgen other.ptp && cmp funcgen.ptp other.ptp").status,
                     0);
}

START_TEST(a_watched_file_is_loaded_again)
{
    make_program("watched.ptp", "11 02");
    app_start("--watch watched.ptp");
    app_wait_for_leds("0300 11");
    make_program("watched.ptp", "22 02");
    app_wait_for_leds("0300 22");
    app_stop();
}

START_TEST(a_mended_source_takes_its_error_away)
{
    require_tool("ca65");
    write_text("mine.s", ".org $0300\nlda first_slip\n");
    app_start("--watch mine.s");
    app_find("editor/text");
    app_click("tabs/Teletype"); /* The editor would show the names too. */
    app_wait_until_gone("editor/");
    app_find_text("first_slip");
    write_text("mine.s", ".org $0300\nlda second_slip\n");
    app_find_text("second_slip");
    ck_assert(!app_shows("first_slip"));
    write_text("mine.s", ".org $0300\nlda #1\n");
    app_find_text("loaded 0300-0301");
    ck_assert(!app_has("notice/failure") && !app_has("notice/warning"));

    /* Another file's error stays. */
    write_text("bad.ptp", ";020200A94300EF\n;0000010001\n");
    app_drop("bad.ptp");
    app_find_text("checksum");
    write_text("mine.s", ".org $0310\nlda #1\n");
    app_find_text("loaded 0310-0311");
    ck_assert(app_shows("checksum"));
    app_close();
    ck_assert_int_eq(app_wait_for_exit(), 1);
}

START_TEST(a_file_starts_afresh_after_a_library_program_or_is_added_to_it)
{
    static const char *const names[] = {"mine.ptp", "mine.wav"};
    make_program(names[_i], "C1 02");
    write_text("patch.txt", "3000: 77\n");
    app_start("funcgen");
    app_find_text("Programs:  ");
    app_drop("patch.txt");
    app_click("dialog/Add to it");
    app_wait_for_leds("3000 77");
    app_drop(names[_i]);
    app_click("dialog/Cancel");
    app_wait_until_gone("dialog/");
    ck_assert(app_shows("Programs:  "));

    app_drop(names[_i]);
    app_click("dialog/Start afresh");
    app_click("dialog/Discard");
    app_wait_for_leds("0300 C1");
    ck_assert(!app_shows("Programs:  "));
    app_type(",17fb");
    app_wait_for_leds("17FB 1C");
    app_type(",3000");
    app_wait_for_leds("3000 00");
    app_stop();
}

START_TEST(the_command_line_adds_files_to_a_library_program_unasked)
{
    write_text("patch.txt", "3000: 77\n");
    app_start("funcgen patch.txt");
    app_wait_for_leds("3000 77");
    ck_assert(app_shows("Programs:  "));
    app_stop();
}

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, dropped_files_load_or_say_why_not);
    tcase_add_test(tests, the_chooser_opens_files_and_remembers_its_folder);
    tcase_add_test(tests, save_takes_a_range_and_a_format_and_asks_before_replacing);
    tcase_add_test(tests, save_suggests_what_was_loaded_and_names_what_it_leaves_out);
    tcase_add_test(tests, a_library_program_is_saved_as_it_comes);
    tcase_add_test(tests, a_watched_file_is_loaded_again);
    tcase_add_test(tests, a_mended_source_takes_its_error_away);
    tcase_add_loop_test(tests, a_file_starts_afresh_after_a_library_program_or_is_added_to_it, 0,
                        2);
    tcase_add_test(tests, the_command_line_adds_files_to_a_library_program_unasked);
}
