/* Closing the window, and carrying on at the next start. */
#include "ui/app.h"

START_TEST(keyed_in_hex_is_there_at_the_next_start)
{
    app_start("");
    ck_assert(!app_has("bar/Resume"));
    app_type(",0200.a9");
    app_wait_for_leds("0200 A9");
    app_stop();

    app_start("");
    app_find_text("where you left off");
    app_wait_for_leds("0000 00");
    app_click("bar/Resume");
    const Area entry = app_find_text("with your changes");
    app_click_at(entry.x + 5, entry.y + 5, 1);
    app_find_text("back as it was saved");
    app_wait_for_leds("0200 A9");
    app_stop();
}

START_TEST(older_saves_are_in_a_chooser)
{
    app_start("-e 'poke 0000 5A'");
    app_wait_for_leds("0000 5A");
    app_stop();
    shell("cd \"$XDG_DATA_HOME/kimlab\"; mv *.snapshot '2001-01-01 00.00.00 edited.snapshot'; "
          "for s in $(seq 10 19); do touch \"2002-01-01 00.00.$s edited.snapshot\"; done");
    app_start("");
    app_choose("bar/Resume", "Older…");
    app_choose_file("2001-01-01 00.00.00 edited.snapshot");
    app_wait_for_leds("0000 5A");
    app_stop();
}

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, keyed_in_hex_is_there_at_the_next_start);
    tcase_add_test(tests, older_saves_are_in_a_chooser);
}
