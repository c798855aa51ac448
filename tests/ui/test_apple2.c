/* The Apple II's panel beside the main board, in the real window. */
#include "ui/app.h"

enum { TEXT_LIGHT = 0x7CFCA0, LORES_WHITE = 0xFFFFFF };

static void await_pixels(uint32_t rgb, int least)
{
    for (app_look(); app_count_pixels(app_find("partner/screen"), rgb, 2) < least; app_look()) {
        app_keep_waiting("the Apple II's screen");
    }
}

START_TEST(both_machines_are_seen_and_typed_on)
{
    app_start("-e 'speed 4; show partner'");
    app_click("partner/Apple II");
    await_pixels(TEXT_LIGHT, 200);
    app_click("partner/screen");
    app_find_text("What you type goes to the Apple II");
    app_type("400:ff n 401<400.426mx");
    app_keys("BackSpace Return");
    app_type("c05");
    app_click("partner/0");
    app_click("partner/RETURN");
    await_pixels(LORES_WHITE, 2000);
    app_wait_for_leds("0000 00");

    app_click("board/1");
    app_find_text("Click the screen to type");
    app_type("ab");
    app_wait_for_leds("01AB 00");
    app_stop();
}

START_TEST(one_click_joins_it_to_an_aim_65_in_a_small_window)
{
    app_start("hex-link -e 'speed 4; until display \"0000\"'");
    app_wait_for_leds("0000 **");
    app_resize(1024, 640);
    app_choose("guide/More", "Apple to AIM, 1200 Bd");
    app_find_text("Hex link: Apple");
    app_find("board/PRINT");
    await_pixels(TEXT_LIGHT, 700);
    app_stop();
}

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, both_machines_are_seen_and_typed_on);
    tcase_add_test(tests, one_click_joins_it_to_an_aim_65_in_a_small_window);
}
