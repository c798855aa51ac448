#ifndef MOS65XX_TESTS_TESTS_H
#define MOS65XX_TESTS_TESTS_H

#include <check.h>

/* Each test program defines this, and adds its tests with tcase_add_test. */
void add_tests(TCase *tests);

#endif
