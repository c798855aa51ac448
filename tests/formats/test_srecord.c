/* srec_cat as an independent reader and writer. */
#include <stdlib.h>

#include "formats/sample.h"
#include "support/support.h"

static const struct {
    const char *path;
    const char *option;
} KINDS[] = {{"ours.ptp", "-MOS_Technologies"}, {"ours.hex", "-Intel"}, {"ours.s19", "-Motorola"}};

static void assert_file_holds(const char *path, const Image *image)
{
    Error error = {{0}};
    ProgramFile *file = format_read_file(path, FORMAT_NO_ADDRESS, &error);
    assert_ok(file->status == FORMAT_READ_OK);
    ck_assert_str_eq(buffer_text(&file->warnings), "");
    ck_assert(sample_equal(&file->image, image));
    format_free(file);
}

START_TEST(srec_cat_reads_ours_and_we_read_its)
{
    Random random = {(uint64_t)_i};
    for (int round = 0; round < 6; round++) {
        Image *image = sample_scattered(&random);
        Error error;
        assert_ok(format_write_file(KINDS[_i].path, image, FORMAT_DEFAULT_ID, &error));
        for (size_t to = 0; to < COUNT_OF(KINDS); to++) {
            const ShellResult result = shell("srec_cat %s %s -o theirs %s", KINDS[_i].path,
                                             KINDS[_i].option, KINDS[to].option);
            ck_assert_str_eq(result.err, "");
            ck_assert_int_eq(result.status, 0);
            assert_file_holds("theirs", image);
        }
        free(image);
    }
}
END_TEST

START_TEST(its_long_tapes_and_dumps_are_read)
{
    Random random = {1};
    Image *image = sample_block(&random, 0x2000, 9000);
    Error error;
    assert_ok(format_write_file("ours.bin", image, FORMAT_DEFAULT_ID, &error));
    const char *option = _i == 0 ? "-MOS_Technologies" : "-HEX_Dump";
    ck_assert_int_eq(shell("srec_cat ours.bin -Binary -offset 0x2000 -o theirs %s", option).status,
                     0);
    assert_file_holds("theirs", image);
    free(image);
}
END_TEST

void add_tests(TCase *tests)
{
    require_tool("srec_cat");
    tcase_add_loop_test(tests, srec_cat_reads_ours_and_we_read_its, 0, COUNT_OF(KINDS));
    tcase_add_loop_test(tests, its_long_tapes_and_dumps_are_read, 0, 2);
}
