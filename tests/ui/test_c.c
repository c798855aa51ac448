/* C in the editor. */
#include <signal.h>

#include "ui/app.h"

START_TEST(the_template_runs_unsaved_and_an_error_names_its_line)
{
    app_start("");
    app_click("tabs/Editor");
    app_choose("editor/New", "C");
    app_click("editor/Run");
    app_wait_for_leds("____ _0");
    app_click("board/7");
    app_wait_for_leds("____ _7");
    app_click("editor/Go to");
    app_type("9\n");
    app_type("int wrong = ;");
    app_click("editor/Run");
    app_find_text("adder.c:9: Error");
    app_signal(SIGTERM);
    app_wait_for_exit();
}
END_TEST

void add_tests(TCase *tests)
{
    app_require();
    require_tool("cc65");
    tcase_add_test(tests, the_template_runs_unsaved_and_an_error_names_its_line);
}
