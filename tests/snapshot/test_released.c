/* Snapshots that release 1.0.0 (commit 9c830e8) wrote in the middle of some work. NAME.lab runs
 * each on, and NAME.txt is what that release printed then. They must never be made anew. */
#include "base/macros.h"
#include "support/support.h"

static const char *const SAMPLES[] = {"funcgen", "link", "rtty", "tape", "teletype"};

START_TEST(a_released_snapshot_runs_on_as_it_did)
{
    const ShellResult result =
        shell("name='%s/%s'; kimlab run \"$name.lab\" >printed && diff \"$name.txt\" printed",
              source_path("tests/snapshot/samples"), SAMPLES[_i]);
    ck_assert_msg(result.status == 0, "%s: %.1000s%.500s", SAMPLES[_i], result.out, result.err);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_released_snapshot_runs_on_as_it_did, 0, COUNT_OF(SAMPLES));
}
