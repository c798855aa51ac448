/* Each .lab file here drives a library program as a user would. */
#include "support/support.h"

void add_tests(TCase *tests)
{
    add_lab_scripts(tests, "tests/programs");
}
