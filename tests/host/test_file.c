#include <signal.h>
#include <sys/resource.h>

#include "host/file.h"
#include "support/support.h"

START_TEST(a_failed_write_keeps_the_old_file)
{
    write_text("kept", "old");
    signal(SIGXFSZ, SIG_IGN);
    const struct rlimit small = {20000, 20000};
    ck_assert_int_eq(setrlimit(RLIMIT_FSIZE, &small), 0);
    static const char large[50000];
    Error error;
    ck_assert(!file_write("kept", large, sizeof large, &error));
    assert_contains(error.message, "kept: cannot write it");
    ck_assert_str_eq(shell("ls -A; cat kept").out, "kept\nold");
}
END_TEST

START_TEST(writing_follows_a_link_and_keeps_the_mode)
{
    shell("echo old >real; chmod 640 real; ln -s real link");
    write_text("link", "new");
    ck_assert_str_eq(shell("test -L link && stat -c %%a real && cat real").out, "640\nnew");
}
END_TEST

START_TEST(unreadable_files_are_named)
{
    Buffer content = {0};
    Error error;
    shell("mkdir folder; mkfifo pipe; echo 12345 >large");
    ck_assert(!file_read("absent", 4, &content, &error));
    assert_contains(error.message, "absent: cannot read it: No such file");
    ck_assert(!file_read("folder", 4, &content, &error));
    assert_contains(error.message, "a folder");
    ck_assert(!file_read("pipe", 4, &content, &error));
    ck_assert(!file_read("large", 4, &content, &error));
    assert_contains(error.message, "large: too large");
    ck_assert_uint_eq(content.size, 0);
}
END_TEST

START_TEST(paths_resolve_beside_a_file)
{
    char path[PATH_SIZE];
    Error error;
    assert_ok(path_resolve(path, "labs/a.lab", "b.ptp", &error));
    ck_assert_str_eq(path, "labs/b.ptp");
    assert_ok(path_resolve(path, "labs/a.lab", "/b.ptp", &error));
    ck_assert_str_eq(path, "/b.ptp");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_failed_write_keeps_the_old_file);
    tcase_add_test(tests, writing_follows_a_link_and_keeps_the_mode);
    tcase_add_test(tests, unreadable_files_are_named);
    tcase_add_test(tests, paths_resolve_beside_a_file);
}
