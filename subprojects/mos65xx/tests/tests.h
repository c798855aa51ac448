#ifndef MOS65XX_TESTS_TESTS_H
#define MOS65XX_TESTS_TESTS_H

#include <check.h>
#include <stdint.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* Each test program defines this, and adds its tests with tcase_add_test. */
void add_tests(TCase *tests);

/* For long loops: ck_assert writes to a file each time that it passes. */
#define require(condition)                                                                         \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            ck_abort_msg("%s", #condition);                                                        \
        }                                                                                          \
    } while (0)

static inline uint8_t next_random(uint32_t *seed)
{
    *seed = *seed * 1664525U + 1013904223U;
    return (uint8_t)(*seed >> 24);
}

#endif
