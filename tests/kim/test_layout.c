/* The table of parts, against the reference list. */
#include <stdio.h>
#include <stdlib.h>

#include "boards/kim/hardware.h"
#include "boards/kim/layout.h"
#include "support/support.h"

START_TEST(every_part_is_where_the_reference_has_it)
{
    FILE *file = fopen(shared_path("spec/kim-parts.tsv"), "r");
    ck_assert_ptr_nonnull(file);
    char line[128];
    size_t count = 0;
    for (bool is_heading = true; fgets(line, sizeof line, file); is_heading = false) {
        char *field = strchr(line, '\t');
        *field = '\0';
        field = strchr(field + 1, '\t');
        if (!is_heading) {
            const Part *part = hardware_find_part(&kim_hardware, line);
            ck_assert_msg(part, "%s is missing", line);
            const float box[] = {part->left, part->top, part->right, part->bottom};
            for (size_t i = 0; i < COUNT_OF(box); i++) {
                ck_assert_float_eq_tol(box[i], strtof(field, &field), 0.01F);
            }
            count++;
        }
    }
    fclose(file);
    ck_assert_uint_eq(count + 1, KIM_PART_COUNT); /* And the keypad. */
}

void add_tests(TCase *tests)
{
    require_shared();
    tcase_add_test(tests, every_part_is_where_the_reference_has_it);
}
