/* The reference folder's program files, each judged by the start of its name. */
#include <glob.h>

#include "formats/formats.h"
#include "host/file.h"
#include "support/support.h"

static const struct {
    const char *pattern;
    const char *expected; /* NULL for files that must be refused. */
} GROUPS[] = {
    {"inputs/ok-*", "inputs/expected.bin"},
    {"inputs/many-*", "inputs/expected-many.bin"},
    {"inputs/bad-*", NULL},
};

static void check_file(const char *path, const char *expected_path)
{
    Error error = {{0}};
    ProgramFile *file = format_read_file(path, FORMAT_NO_ADDRESS, &error);
    if (expected_path) {
        const Buffer *expected = read_whole(shared_path(expected_path));
        assert_ok(file->status == FORMAT_READ_OK);
        ck_assert_msg(image_byte_count(&file->image) == expected->size &&
                          memcmp(file->image.bytes + 0x0200, expected->bytes, expected->size) == 0,
                      "%s gives other bytes", path);
    } else {
        ck_assert_msg(file->status >= FORMAT_READ_NO_PROGRAM, "%s is taken as sound", path);
        assert_contains(error.message, path_name(path));
    }
    format_free(file);
}

START_TEST(each_file_gives_its_result)
{
    glob_t found;
    ck_assert_int_eq(glob(shared_path(GROUPS[_i].pattern), 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        check_file(found.gl_pathv[i], GROUPS[_i].expected);
    }
    globfree(&found);
}
END_TEST

void add_tests(TCase *tests)
{
    require_shared();
    tcase_add_loop_test(tests, each_file_gives_its_result, 0, COUNT_OF(GROUPS));
}
