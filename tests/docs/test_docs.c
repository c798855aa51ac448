/* The manual against the product. */
#include <glob.h>

#include "app/catalog.h"
#include "base/text.h"
#include "lab/library.h"
#include "script/command.h"
#include "support/support.h"

static glob_t pages;

/* The ```sh blocks of a page run in order, in an empty folder. */
START_TEST(the_commands_that_a_page_shows_work)
{
    static const char opening[] = "```sh\n";
    const char *page = pages.gl_pathv[_i];
    Buffer script = {0};
    for (const char *at = buffer_text(read_whole(page)); (at = strstr(at, opening));) {
        at += strlen(opening);
        const char *end = strstr(at, "```");
        ck_assert_msg(end, "%s: a block is not closed", page);
        buffer_append(&script, at, (size_t)(end - at));
    }
    write_text("page.sh", buffer_text(&script));
    buffer_free(&script);
    ShellResult result = shell("bash -e page.sh </dev/null");
    ck_assert_msg(result.status == 0, "%s: %.1500s", page, result.err);
}
END_TEST

START_TEST(every_link_leads_to_a_file)
{
    const char *page = pages.gl_pathv[_i];
    for (const char *at = buffer_text(read_whole(page)); (at = strstr(at, "]("));) {
        at += 2;
        char target[PATH_SIZE];
        char path[PATH_SIZE];
        Error error;
        text_copy(target, MIN(sizeof target, strcspn(at, "#)") + 1), at);
        assert_ok(path_resolve(path, page, target, &error));
        ck_assert_msg(strstr(target, "://") || file_exists(path), "%s: %s", page, target);
    }
}
END_TEST

static void assert_names(const char *page, const char *name)
{
    const char *text = buffer_text(read_whole(source_path(page)));
    char alone[64];
    char with_more[64];
    text_format(alone, sizeof alone, "`%s`", name);
    text_format(with_more, sizeof with_more, "`%s ", name);
    ck_assert_msg(strstr(text, alone) || strstr(text, with_more), "%s lacks %s", page, name);
}

START_TEST(every_command_and_program_is_in_the_manual)
{
    for (const CommandGroup *const *group = core_catalog.commands; *group; group++) {
        for (size_t i = 0; i < (*group)->count; i++) {
            assert_names("docs/commands.md", (*group)->commands[i].name);
        }
    }
    for (const LibraryProgram *program = library_programs; program->name; program++) {
        assert_names("docs/programs.md", program->name);
    }
}
END_TEST

START_TEST(every_option_is_in_the_man_page_and_the_completions)
{
    ShellResult result = shell(
        "for option in $(kimlab --help | grep -o -- '--[a-z]*' | sort -u); do echo seen $option; "
        "for file in kimlab.1 kimlab.bash _kimlab; do "
        "tr -d '\\\\' <'%s'/$file | grep -q -- $option || echo $file lacks $option >&2; done; done",
        source_path("assets"));
    assert_contains(result.out, "seen --serial");
    ck_assert_str_eq(result.err, "");
}
END_TEST

void add_tests(TCase *tests)
{
    glob(source_path("README.md"), 0, NULL, &pages);
    glob(source_path("docs/*.md"), GLOB_APPEND, NULL, &pages);
    glob(source_path("programs/*/README.md"), GLOB_APPEND, NULL, &pages);
    tcase_add_loop_test(tests, the_commands_that_a_page_shows_work, 0, (int)pages.gl_pathc);
    tcase_add_loop_test(tests, every_link_leads_to_a_file, 0, (int)pages.gl_pathc);
    tcase_add_test(tests, every_command_and_program_is_in_the_manual);
    tcase_add_test(tests, every_option_is_in_the_man_page_and_the_completions);
}
