/* The reference CPU cases, through the tool that users run. */
#include "support/support.h"

START_TEST(every_instruction_case_passes)
{
    ShellResult result = shell("cpu-vectors '%s'", shared_path("cpu/instructions.txt"));
    ck_assert_str_eq(result.out, "28900 passed, 0 failed\n");
    ck_assert_int_eq(result.status, 0);
}
END_TEST

START_TEST(every_interrupt_case_passes)
{
    ShellResult result = shell("cpu-vectors '%s'", shared_path("cpu/interrupts.txt"));
    ck_assert_str_eq(result.out, "3445 passed, 0 failed\n");
    ck_assert_int_eq(result.status, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    require_shared();
    tcase_add_test(tests, every_instruction_case_passes);
    tcase_add_test(tests, every_interrupt_case_passes);
}
