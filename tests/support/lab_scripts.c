#include <glob.h>
#include <unistd.h>

#include "base/text.h"
#include "host/file.h"
#include "support/support.h"

static glob_t scripts;

START_TEST(lab_script_runs)
{
    static const char options_mark[] = "# Options:";
    const char *name = path_name(scripts.gl_pathv[_i]);
    const char *text = buffer_text(read_whole(scripts.gl_pathv[_i]));
    char options[256] = "";
    if (text_starts_nocase(text, options_mark)) {
        const char *line = text + strlen(options_mark);
        text_copy(options, MIN(sizeof options, strcspn(line, "\n") + 1), line);
    }
    write_text(name, text);
    ck_assert_int_eq(symlink(shared_path(""), "shared"), 0);
    ShellResult result = shell("kimlab run %s %s", options, name);
    ck_assert_msg(result.status == 0, "%s: status %d: %.1500s", name, result.status, result.err);
}
END_TEST

void add_lab_scripts(TCase *tests, const char *folder)
{
    char pattern[PATH_SIZE];
    text_format(pattern, sizeof pattern, "%s/*.lab", source_path(folder));
    if (glob(pattern, 0, NULL, &scripts) != 0) {
        ck_abort_msg("there is no %s", pattern);
    }
    tcase_add_loop_test(tests, lab_script_runs, 0, (int)scripts.gl_pathc);
}
