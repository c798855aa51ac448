/* Each .lab file here follows a published recipe, by commands alone. */
#include "support/support.h"

void add_tests(TCase *tests)
{
    require_shared();
    add_lab_scripts(tests, "tests/listings");
}
