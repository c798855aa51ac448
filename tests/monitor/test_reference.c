/* The monitor against cases that were measured on the original ROM. */
#include "monitor/cases.h"
#include "support/support.h"

START_TEST(entry_points_match_the_original)
{
    run_calls(shared_path("monitor/calls.txt"));
}
END_TEST

START_TEST(dialogues_match_the_original)
{
    run_dialogues(shared_path("monitor/teletype.txt"));
}
END_TEST

void add_tests(TCase *tests)
{
    require_shared();
    tcase_add_test(tests, entry_points_match_the_original);
    tcase_add_test(tests, dialogues_match_the_original);
}
