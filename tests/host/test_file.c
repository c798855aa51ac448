#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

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

START_TEST(writing_through_a_link_to_nothing_creates_what_it_names)
{
    shell("mkdir in; ln -s ../far in/near; ln -s in/near link; ln -s loop loop");
    write_text("link", "new");
    ck_assert_str_eq(shell("test -L link && test -L in/near && cat far").out, "new");
    Error error;
    ck_assert(!file_write("loop", "new", 3, &error));
    assert_contains(error.message, "loop: cannot write it");
    ck_assert_int_eq(shell("test -L loop").status, 0);
}
END_TEST

START_TEST(a_hard_link_stays_one)
{
    shell("echo middling >one; ln one two");
    write_text("one", "a good deal longer");
    ck_assert_str_eq(shell("cat two").out, "a good deal longer");
    write_text("two", "short");
    ck_assert_str_eq(shell("cat one; ls -A").out, "shortone\ntwo\n");
}
END_TEST

START_TEST(a_hard_link_is_unharmed_when_there_is_no_room)
{
    shell("printf old >one; ln one two");
    Error error;
    NewFile file;
    static const char large[50000];
    assert_ok(new_file_open(&file, "one", &error));
    ck_assert(fwrite(large, sizeof large, 1, file.stream) == 1 && fflush(file.stream) == 0);
    signal(SIGXFSZ, SIG_IGN);
    ck_assert_int_eq(setrlimit(RLIMIT_FSIZE, &(struct rlimit){20000, 20000}), 0);
    ck_assert(!new_file_commit(&file, &error));
    ck_assert_str_eq(shell("ls -A; cat two").out, "one\ntwo\nold");
}
END_TEST

/* Only root can make another user's file; anyone else checks a file of their own. */
START_TEST(the_owner_is_kept)
{
    const bool is_root = getuid() == 0;
    const uid_t owner = is_root ? 4242 : getuid();
    const gid_t group = is_root ? 4243 : getgid();
    shell("echo old >theirs; chmod 666 theirs; chmod 777 .");
    ck_assert_int_eq(chown("theirs", owner, group), 0);
    for (int round = 0; round < 2; round++) {
        ck_assert(round == 0 || !is_root || seteuid(4244) == 0);
        write_text("theirs", round ? "second" : "first");
        ck_assert(!is_root || seteuid(0) == 0);
        struct stat status;
        ck_assert_int_eq(stat("theirs", &status), 0);
        ck_assert(status.st_uid == owner && status.st_gid == group);
        ck_assert_uint_eq(status.st_mode & 0777, 0666);
        ck_assert_str_eq(shell("ls -A; cat theirs").out,
                         round ? "theirs\nsecond" : "theirs\nfirst");
    }
}
END_TEST

static void get_killed_while_writing(const char *path)
{
    const pid_t child = fork();
    if (child == 0) {
        NewFile file;
        Error error;
        new_file_open(&file, path, &error);
        raise(SIGKILL);
    }
    ck_assert_int_eq(waitpid(child, NULL, 0), child);
}

START_TEST(what_a_killed_writer_left_is_cleared_and_nothing_else)
{
    shell("mkdir far; touch far/.kimlab-notes.tmp far/.kimlab-99999999-0.tmp.bak");
    Error error;
    NewFile running;
    assert_ok(new_file_open(&running, "far/running", &error));
    get_killed_while_writing("far/lost");
    ck_assert_str_eq(shell("ls -A far | wc -l").out, "4\n");
    write_text("far/other", "");
    assert_ok(new_file_commit(&running, &error));
    ck_assert_str_eq(shell("LC_ALL=C ls -A far").out,
                     ".kimlab-99999999-0.tmp.bak\n.kimlab-notes.tmp\nother\nrunning\n");

    get_killed_while_writing("lost");
    ck_assert_str_eq(shell("ls -A | wc -l; kimlab run -e quit; ls -A").out, "2\nfar\n");
}
END_TEST

START_TEST(names_of_one_file_are_recognised)
{
    shell("mkdir in; touch a b; ln a hard; ln -s a soft; ln -s coming in/ahead");
    ck_assert(file_is_same("a", "hard") && file_is_same("soft", "in/../a"));
    ck_assert(file_is_same("in/coming", "./in/ahead"));
    ck_assert(!file_is_same("a", "b") && !file_is_same("coming", "in/coming"));
    ck_assert(!file_is_same("a", "absent") && !file_is_same("", ""));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_failed_write_keeps_the_old_file);
    tcase_add_test(tests, writing_follows_a_link_and_keeps_the_mode);
    tcase_add_test(tests, unreadable_files_are_named);
    tcase_add_test(tests, paths_resolve_beside_a_file);
    tcase_add_test(tests, writing_through_a_link_to_nothing_creates_what_it_names);
    tcase_add_test(tests, a_hard_link_stays_one);
    tcase_add_test(tests, a_hard_link_is_unharmed_when_there_is_no_room);
    tcase_add_test(tests, the_owner_is_kept);
    tcase_add_test(tests, what_a_killed_writer_left_is_cleared_and_nothing_else);
    tcase_add_test(tests, names_of_one_file_are_recognised);
}
