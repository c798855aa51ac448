/* Taking a lesson in the window. */
#include "ui/app.h"

START_TEST(the_card_watches_the_keypad_and_remembers)
{
    app_start("");
    app_click("guide/Lessons");
    app_click("course/Memory and hex 4");
    app_find_text("4 of 4: Store an address");
    app_type(",0010.03+45");
    app_wait_for_leds("0011 45");
    ck_assert(!app_shows("Not yet"));
    app_click("guide/Check");
    app_find_text("4503");
    app_type(",0010.45+03");
    app_find_text("Right.");
    app_click("guide/Next");
    app_find_text("1 of 4: Load and store");
    app_stop();

    app_start("-e course");
    app_find_text("1 of ");
    app_find_text("✓");
    app_click("course/Reset…");
    app_click("dialog/Forget");
    app_wait_until_gone("✓");
    app_stop();
}

START_TEST(f5_has_the_program_judged_and_the_solution_comes_last)
{
    app_start("-e 'learn lesson-program 3; learn run'");
    app_find_text("did not store anything");
    app_type("lda first");
    app_keys("Return");
    app_type("adc second");
    app_keys("Return");
    app_type("sta sum");
    app_keys("F5");
    app_find_text("left 09");
    app_click("guide/Hint");
    app_find_text("Hint: Write one");
    ck_assert(!app_has("guide/Do it for me"));
    app_click("guide/Hint");
    app_click("guide/Do it for me");
    app_find_text("add-solution.s");
    app_find_text("Right.");
    app_click("guide/Check");
    app_find_text("With 05 and 03");
    app_click("guide/Next");
    app_find_text("add-wide.s");
    ck_assert(app_shows("add.s") && !app_shows("add-solution.s"));
    app_stop();

    app_start("");
    app_find("tabs/Teletype");
    app_click("bar/Resume");
    const Area entry = app_find_text("A first program");
    app_click_at(entry.x + 5, entry.y + 5, 1);
    app_find_text("4 of 4: Carry");
    app_find_text("add-wide.s");
    ck_assert(!app_has("tabs/Teletype"));
    app_stop();
}

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, the_card_watches_the_keypad_and_remembers);
    tcase_add_test(tests, f5_has_the_program_judged_and_the_solution_comes_last);
}
