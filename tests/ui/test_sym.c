/* The SYM-1's panel, in the real window. */
#include "ui/app.h"

START_TEST(the_title_leads_to_the_sym_1_and_back)
{
    app_start("-e 'speed 4'");
    app_choose("board/Board", "SYM-1");
    app_find_text("Welcome to the SYM-1");
    app_find_text("Waiting for any key");
    app_find_text("The teletype is off");
    app_keys("F1");
    app_find_text("DEBUG ON, from anywhere");
    app_keys("Escape");
    app_choose("layout/Panes", "SYM-1");
    app_wait_until_gone("board/MEM");
    app_choose("layout/Panes", "SYM-1");
    app_click("board/0");
    app_click("board/MEM");
    app_type("200");
    app_keys("Return");
    app_type("a9+-<");
    app_wait_for_leds("0200 A9");
    app_choose("board/Board", "KIM-1");
    app_click("dialog/Discard");
    app_wait_for_leds("0000 00");
    app_stop();
}

START_TEST(a_paused_board_does_not_show_the_digits_of_the_last)
{
    app_start("");
    app_wait_for_leds("0000 00");
    app_keys("F6");
    app_find_text("Paused at");
    app_choose("board/Board", "SYM-1");
    app_find_text("Welcome to the SYM-1");
    app_look();
    ck_assert_int_eq(app_count_pixels(app_find("board/digit 1"), 0xFF5A45, 40), 0);
    app_stop();
}

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, the_title_leads_to_the_sym_1_and_back);
    tcase_add_test(tests, a_paused_board_does_not_show_the_digits_of_the_last);
}
