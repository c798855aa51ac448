/* The teletype's pane, worked by pointer and keyboard. */
#include "host/file.h"
#include "ui/app.h"

START_TEST(one_click_starts_it_and_text_can_be_typed_copied_pasted_and_saved)
{
    app_start("");
    app_click("teletype/Use the teletype");
    app_find_text("0000 00");
    app_choose("teletype/Speed", "9600 Bd");
    app_find_text("9600 Bd");
    app_wait_until_gone("Cancel");
    app_type("0234 a9.");
    app_find_text("0234 00 A9.");
    app_keys("Return Return");
    app_find_text("0237 00");
    const Area line = app_find_text("0235 00");
    const int y = line.y + line.height / 2;
    app_drag(line.x + 1, y, line.x + line.width * 4 / 7, y);
    app_keys("ctrl+shift+c ctrl+v");
    app_find_text("0237 00 0235");

    app_choose("teletype/More", "Save transcript…");
    app_choose_file("session.txt");
    app_wait_for_file("session.txt");
    assert_contains(buffer_text(read_whole("session.txt")), "0234 00 A9.\n0235 00\n");
    app_choose("teletype/More", "Settings…");
    app_click("teletype/ANSI 80 × 24");
    app_click("teletype/Done");
    app_stop();

    write_text("words.txt", "SOME WORDS\n");
    app_start("");
    app_find_text("9600 Bd");
    app_drop("words.txt");
    app_click("dialog/Type it");
    app_find_text("0000 00 SOME");
    app_choose("teletype/More", "Settings…");
    app_wait_for_state("teletype/ANSI 80 × 24", true);
    app_stop();
}

START_TEST(tapes_are_read_and_punched_and_the_speed_is_matched)
{
    write_text("in.ptp", ";020200A94200EF\n;0000010001\n");
    app_start("--speed max");
    app_click("teletype/Read tape");
    app_choose_file("in.ptp");
    app_find_text("read 2 bytes into 0200-0201");
    app_click("teletype/Punch tape");
    app_choose_file("out.ptp");
    app_wait_for_file("out.ptp");
    assert_contains(buffer_text(read_whole("out.ptp")), ";180200A94200");
    app_wheel("teletype/paper", 30);
    app_find_text("0000 00 L");

    app_click("teletype/paper");
    app_type("17f2 eb.");
    app_find_text("The program sends at 300 Bd, not 1200.");
    app_click("teletype/Match it");
    app_wait_until_gone("The program sends");
    app_type("0201 ");
    app_find_text("0201 42");
    app_stop();
}

START_TEST(pasted_hex_in_small_letters_is_offered_in_capitals)
{
    app_start("--tty=9600");
    app_click("tabs/Debugger");
    app_click("debugger/Prompt");
    app_type("030a c5.");
    app_keys("ctrl+a ctrl+c");
    app_click("board/Teletype");
    app_keys("ctrl+v");
    app_click("dialog/Capitals");
    app_find_text("030A 00 C5.");
    app_stop();
}

START_TEST(black_chessmen_stay_black_on_dark_squares)
{
    app_start("chess -e 'speed max; until tty \"White> \"; speed 1'");
    app_find_text("White>");
    const Area screen = app_find("teletype/paper");
    /* The two armies have the same shapes, and a few letters besides. */
    for (app_look(); app_count_pixels(screen, 0xFFFFFF, 0) < 1000; app_look()) {
        app_keep_waiting("the white men");
    }
    ck_assert_int_gt(app_count_pixels(screen, 0x14181A, 0),
                     app_count_pixels(screen, 0xFFFFFF, 0) * 9 / 10);
    app_stop();
}

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, one_click_starts_it_and_text_can_be_typed_copied_pasted_and_saved);
    tcase_add_test(tests, pasted_hex_in_small_letters_is_offered_in_capitals);
    tcase_add_test(tests, black_chessmen_stay_black_on_dark_squares);
    tcase_add_test(tests, tapes_are_read_and_punched_and_the_speed_is_matched);
}
