#include <stdbool.h>
#include <stdlib.h>

#include "tests.h"

int main(void)
{
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, 0); /* Meson keeps the time. */
    add_tests(tests);

    Suite *suite = suite_create("mos65xx");
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
