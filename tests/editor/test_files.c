/* Open files: saving, outside changes, recovery and the recent files. */
#include <stdlib.h>

#include "base/text.h"
#include "editor/editing.h"
#include "editor/library_copy.h"
#include "host/folder.h"
#include "support/support.h"

static Workspace one, two;
static Error error;

static void start(Workspace *workspace)
{
    assert_ok(workspace_init(workspace, &error));
}

static OpenFile *open_and_type(Workspace *workspace, const char *path, const char *typed)
{
    assert_ok(workspace_open(workspace, path, 0, &error));
    editing_type(&workspace->current->document, typed);
    assert_ok(workspace_keep(workspace, &error));
    return workspace->current;
}

static const char *text_of(const OpenFile *file)
{
    return lines_at(&file->document.lines, 0);
}

static void let_changes_settle(Workspace *workspace)
{
    workspace_poll(workspace);
    workspace_poll(workspace);
}

START_TEST(encodings_and_line_ends_are_kept)
{
    static const char *const forms[][2] = {
        {"", "UTF-8"},
        {"\\357\\273\\277", "UTF-8"},
        {"\\377\\376", "UTF-16LE"},
        {"\\376\\377", "UTF-16BE"},
        {"", "UTF-16LE"},
        {"", "UTF-16BE"},
        {"", "LATIN1"},
    };
    require_tool("iconv");
    start(&one);
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        shell("make() { printf '%s'; printf \"$1; ©\\r\\n nop\\n rts\\rend\" | iconv -f UTF-8 -t "
              "%s; }; "
              "make '' > a.s; make ü > expected",
              forms[i][0], forms[i][1]);
        OpenFile *file = open_and_type(&one, "a.s", "ü");
        ck_assert_str_eq(text_of(file), "ü; ©\r\n nop\n rts\rend");
        ck_assert_str_eq(lines_ending_name(&file->document.lines), "mixed line ends");
        assert_ok(workspace_save(&one, file, "a.s", &error));
        ck_assert_int_eq(shell("cmp a.s expected").status, 0);
        workspace_close(&one, file);
    }
}

START_TEST(what_cannot_be_read_or_saved_says_why)
{
    shell("printf 'x\\n\\351' > latin.s; printf '\\251\\0\\0\\0\\1' > code.bin; "
          "head -c 5000000 /dev/zero | tr '\\0' a > large.s");
    start(&one);
    OpenFile *file = open_and_type(&one, "latin.s", "\n€");
    ck_assert(!workspace_save(&one, file, "latin.s", &error));
    assert_contains(error.message, "latin.s:2: Latin-1 has no '€'");
    ck_assert_str_eq(buffer_text(read_whole("latin.s")), "x\n\351");
    static const char *const refused[][2] = {{"code.bin", "no text"},
                                             {"large.s", "4 MB"},
                                             {".", "folder"},
                                             {"none/a.s", "no such folder"}};
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        ck_assert(!workspace_open(&one, refused[i][0], 0, &error));
        assert_contains(error.message, refused[i][1]);
    }
    ck_assert(!workspace_save(&one, open_and_type(&one, "new.s", "a"), "./latin.s", &error));
    assert_contains(error.message, "another tab");
}

START_TEST(outside_changes_are_followed_unless_they_would_lose_text)
{
    write_text("a.s", "first\n");
    start(&one);
    OpenFile *file = open_and_type(&one, "a.s", "");
    write_text("a.s", "second\n");
    let_changes_settle(&one);
    ck_assert_str_eq(text_of(file), "second\n");
    ck_assert(!open_file_is_unsaved(file));

    editing_type(&file->document, "my ");
    write_text("a.s", "the third\n");
    ck_assert(open_file_is_overtaken(file));
    let_changes_settle(&one);
    ck_assert_int_eq(file->outside, OUTSIDE_CHANGED);
    ck_assert_str_eq(text_of(file), "my second\n");
    assert_ok(open_file_take_theirs(file, &error));
    ck_assert_str_eq(text_of(file), "the third\n");
    document_undo(&file->document);
    ck_assert_str_eq(text_of(file), "my second\n");
    document_redo(&file->document);

    shell("mv a.s b.s");
    let_changes_settle(&one);
    ck_assert_int_eq(file->outside, OUTSIDE_GONE);
    ck_assert(open_file_is_unsaved(file));
    shell("mv b.s a.s");
    let_changes_settle(&one);
    ck_assert(!open_file_is_unsaved(file));
}

START_TEST(unsaved_text_comes_back_until_it_is_saved_or_discarded)
{
    shell("printf '; \\351\\r\\n' > a.s");
    start(&one);
    open_and_type(&one, "a.s", "typed");
    workspace_new(&one, built_in_templates("kim").items);
    open_and_type(&one, NEW_FOLDER "/leds.s", "; mine\n");
    workspace_free(&one);

    start(&one);
    ck_assert_uint_eq(one.count, 2);
    OpenFile *file = workspace_find(&one, "a.s");
    ck_assert_str_eq(text_of(file), "typed; é\r\n");
    ck_assert(file->encoding == ENCODING_LATIN1 && file->outside == OUTSIDE_NONE);
    assert_ok(workspace_save(&one, file, file->path, &error));
    file = workspace_find(&one, NEW_FOLDER "/leds.s");
    assert_contains(text_of(file), "; mine\n; Blinks");
    workspace_close(&one, file);
    ck_assert_str_eq(shell("ls kimlab/unsaved").out, "");
}

START_TEST(two_windows_keep_their_own_versions)
{
    write_text("a.s", "!");
    start(&one);
    open_and_type(&one, "a.s", "one");
    start(&two);
    ck_assert_uint_eq(two.count, 0);
    open_and_type(&two, "a.s", "two");
    shell("rm kimlab/unsaved/*.txt");
    for (Workspace *each = &one; each; each = each == &one ? &two : NULL) {
        workspace_poll(each);
        assert_ok(workspace_keep(each, &error));
        workspace_free(each);
    }
    write_text("a.s", "third");
    start(&one);
    ck_assert_uint_eq(one.count, 2);
    ck_assert_int_eq(workspace_find(&one, "a.s")->outside, OUTSIDE_CHANGED);
    char both[16];
    text_format(both, sizeof both, "%s%s", text_of(one.entries[0].file),
                text_of(one.entries[1].file));
    ck_assert(strcmp(both, "one!two!") == 0 || strcmp(both, "two!one!") == 0);
}

START_TEST(a_copy_of_what_has_been_saved_since_is_not_unsaved)
{
    start(&one);
    open_and_type(&one, "a.s", "text");
    workspace_free(&one);
    write_text("a.s", "text");
    start(&one);
    ck_assert(workspace_is_on_disk(&one, "a.s"));
}

START_TEST(a_damaged_copy_is_reported_and_left_alone)
{
    start(&one);
    open_and_type(&one, "a.s", "text");
    workspace_free(&one);
    shell("cd kimlab/unsaved; head -c 40 *.txt > cut.txt");
    ck_assert(!workspace_init(&one, &error));
    assert_contains(error.message, "cut.txt");
    ck_assert(one.count == 1 && file_exists("kimlab/unsaved/cut.txt"));
}

START_TEST(recent_files_are_shared_and_limited)
{
    start(&one);
    start(&two);
    for (int i = 0; i < RECENT_LIMIT + 2; i++) {
        char name[16];
        text_format(name, sizeof name, "%d.s", i);
        write_text(name, "");
        open_and_type(i % 2 ? &one : &two, name, "");
    }
    open_and_type(&one, "4.s", "");
    file_remove("11.s");
    recent_load(&two.recent);
    ck_assert_uint_eq(two.recent.count, RECENT_LIMIT - 1);
    ck_assert_str_eq(path_name(two.recent.paths[0]), "4.s");
    ck_assert_str_eq(path_name(two.recent.paths[1]), "10.s");
}

START_TEST(a_library_copy_is_saved_with_all_that_it_needs)
{
    start(&one);
    ck_assert(workspace_open_program(&one, "rtty"));
    write_text("mine.cfg", "precious");
    ck_assert(!library_copy_save(&one, one.current, "mine.s", &error));
    assert_contains(error.message, "mine.cfg");
    ck_assert(!file_exists("mine.s") && !file_exists("editor.inc"));
    assert_ok(library_copy_save(&one, one.current, "ours.s", &error));
    assert_contains(buffer_text(read_whole("ours.s")), "; Needs: library rtty\n");
    ck_assert_int_eq(
        shell("kimlab convert ours.s a.hex && kimlab convert rtty b.hex && cmp a.hex b.hex").status,
        0);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, encodings_and_line_ends_are_kept);
    tcase_add_test(tests, what_cannot_be_read_or_saved_says_why);
    tcase_add_test(tests, outside_changes_are_followed_unless_they_would_lose_text);
    tcase_add_test(tests, unsaved_text_comes_back_until_it_is_saved_or_discarded);
    tcase_add_test(tests, two_windows_keep_their_own_versions);
    tcase_add_test(tests, a_copy_of_what_has_been_saved_since_is_not_unsaved);
    tcase_add_test(tests, a_damaged_copy_is_reported_and_left_alone);
    tcase_add_test(tests, recent_files_are_shared_and_limited);
    tcase_add_test(tests, a_library_copy_is_saved_with_all_that_it_needs);
}
