#include <stdlib.h>

#include "host/folder.h"
#include "support/support.h"

START_TEST(lists_folders_first_and_leaves_out_the_hidden_and_the_odd)
{
    Error error;
    FolderListing listing;
    shell("mkdir zoo; mkfifo pipe; ln -s gone dangling; touch .hidden Beta; printf abc > alpha");
    assert_ok(folder_list(".", &listing, &error));
    ck_assert_uint_eq(listing.count, 3);
    ck_assert_str_eq(listing.entries[0].name, "zoo");
    ck_assert(listing.entries[0].is_folder);
    ck_assert_str_eq(listing.entries[1].name, "alpha");
    ck_assert_uint_eq(listing.entries[1].size_bytes, 3);
    ck_assert_str_eq(listing.entries[2].name, "Beta");
    folder_listing_free(&listing);
    ck_assert(!folder_list("alpha", &listing, &error));
    assert_contains(error.message, "alpha: cannot list it");
}

START_TEST(joins_names)
{
    Error error;
    char path[PATH_SIZE];
    setenv("HOME", "/home/kim", 1);
    const char *const cases[][3] = {
        {"/a", "b", "/a/b"}, {"/", "b", "/b"}, {"/a", "/b", "/b"}, {"/a", "~/b", "/home/kim/b"}};
    assert_ok(folder_join(path, cases[_i][0], cases[_i][1], &error));
    ck_assert_str_eq(path, cases[_i][2]);
}

START_TEST(follows_the_xdg_rules)
{
    Error error;
    char path[PATH_SIZE];
    setenv("HOME", "/home/kim", 1);
    setenv("XDG_CONFIG_HOME", "/elsewhere", 1);
    setenv("XDG_DATA_HOME", "relative", 1);
    assert_ok(folder_user_file(FOLDER_CONFIG, "settings", path, &error));
    ck_assert_str_eq(path, "/elsewhere/kimlab/settings");
    assert_ok(folder_user_file(FOLDER_DATA, "state", path, &error));
    ck_assert_str_eq(path, "/home/kim/.local/share/kimlab/state");
    unsetenv("HOME");
    ck_assert(!folder_user_file(FOLDER_DATA, "state", path, &error));
}

START_TEST(makes_missing_folders)
{
    Error error;
    assert_ok(folder_make_for("a/b c/file", &error));
    ck_assert(folder_exists("a/b c") && !file_exists("a/b c/file"));
    write_text("plain", "");
    ck_assert(!folder_make_for("plain/b/file", &error));
    assert_contains(error.message, "plain/b: cannot create the folder");
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, lists_folders_first_and_leaves_out_the_hidden_and_the_odd);
    tcase_add_loop_test(tests, joins_names, 0, 4);
    tcase_add_test(tests, follows_the_xdg_rules);
    tcase_add_test(tests, makes_missing_folders);
}
