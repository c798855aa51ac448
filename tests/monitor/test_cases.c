/* The project's own case files. */
#include "monitor/cases.h"
#include "support/support.h"

START_TEST(entry_points_do_what_the_manual_says)
{
    run_calls(source_path("tests/monitor/calls.txt"));
}
END_TEST

START_TEST(teletype_commands_do_what_the_manual_says)
{
    run_dialogues(source_path("tests/monitor/teletype.txt"));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, entry_points_do_what_the_manual_says);
    tcase_add_test(tests, teletype_commands_do_what_the_manual_says);
}
