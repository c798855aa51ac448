#include "support/support.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/text.h"
#include "host/file.h"

enum { EXIT_SKIPPED = 77, TEST_TIMEOUT_SECONDS = 300, READ_LIMIT_BYTES = 1 << 28 };

/* One folder for the program, and in it one for each test. */
static char scratch[PATH_SIZE];

static const char *path_in(const char *variable, const char *relative)
{
    static char paths[8][PATH_SIZE];
    static size_t turn;
    const char *folder = getenv(variable);
    if (!folder) {
        fprintf(stderr, "%s is not set; run the tests through `meson test`\n", variable);
        exit(EXIT_FAILURE);
    }
    char *path = paths[turn++ % COUNT_OF(paths)];
    text_format(path, PATH_SIZE, "%s/%s", folder, relative);
    return path;
}

const char *shared_path(const char *relative)
{
    return path_in("KIMLAB_SHARED", relative);
}

const char *source_path(const char *relative)
{
    return path_in("KIMLAB_SOURCE", relative);
}

const char *build_path(const char *relative)
{
    return path_in("KIMLAB_BUILD", relative);
}

void require_shared(void)
{
    if (!file_exists(shared_path("README.md"))) {
        printf("skipped: no reference cases in %s\n", shared_path(""));
        exit(EXIT_SKIPPED);
    }
}

void require_tool(const char *name)
{
    char command[256];
    text_format(command, sizeof command, "PATH=$PATH:/usr/games command -v %s >/dev/null", name);
    if (system(command) != 0) {
        printf("skipped: %s is not installed\n", name);
        exit(EXIT_SKIPPED);
    }
}

void write_text(const char *path, const char *text)
{
    Error error;
    assert_ok(file_write(path, text, strlen(text), &error));
}

static const Buffer *read_into(Buffer *content, const char *path)
{
    Error error;
    buffer_truncate(content, 0);
    assert_ok(file_read(path, READ_LIMIT_BYTES, content, &error));
    return content;
}

const Buffer *read_whole(const char *path)
{
    static Buffer content;
    return read_into(&content, path);
}

ShellResult shell(const char *format, ...)
{
    static Buffer out;
    static Buffer err;
    Buffer command = {0};
    buffer_append_text(&command, "PATH=$KIMLAB_BUILD:$PATH:/usr/games; (");
    va_list values;
    va_start(values, format);
    buffer_vprintf(&command, format, values);
    va_end(values);
    buffer_append_text(&command, "\n) </dev/null >../out 2>../err");
    const int status = system(buffer_text(&command));
    buffer_free(&command);
    return (ShellResult){
        .status = WIFEXITED(status) ? WEXITSTATUS(status) : -1,
        .out = buffer_text(read_into(&out, "../out")),
        .err = buffer_text(read_into(&err, "../err")),
    };
}

void check_contains(const char *text, const char *part, const char *file, int line)
{
    ck_assert_msg(strstr(text, part), "%s:%d: \"%.300s\" is not in \"%.1500s\"", file, line, part,
                  text);
}

/* The user's own settings and saved state must neither be read nor harmed. */
static void enter_new_folder(void)
{
    char folder[PATH_SIZE];
    text_format(folder, sizeof folder, "%s/XXXXXX", scratch);
    ck_assert(mkdtemp(folder) && chdir(folder) == 0);
    setenv("XDG_CONFIG_HOME", folder, 1);
    setenv("XDG_DATA_HOME", folder, 1);
}

/* Under nohup, or as a background job, these are ignored, and kimlab would inherit that. */
static void heed_signals(void)
{
    static const int numbers[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        signal(numbers[i], SIG_DFL);
    }
}

int main(int argc, char **argv)
{
    heed_signals();
    TCase *tests = tcase_create("tests");
    Suite *suite = suite_create(argc > 0 ? path_name(argv[0]) : "tests");
    suite_add_tcase(suite, tests);
    tcase_set_timeout(tests, TEST_TIMEOUT_SECONDS);
    tcase_add_checked_fixture(tests, enter_new_folder, NULL);
    add_tests(tests);

    const char *temporary = getenv("TMPDIR");
    text_format(scratch, sizeof scratch, "%s/kimlab-test-XXXXXX", temporary ? temporary : "/tmp");
    if (!mkdtemp(scratch) || setenv("KIMLAB_SCRATCH", scratch, 1) != 0) {
        perror(scratch);
        return EXIT_FAILURE;
    }
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const bool passed = srunner_ntests_failed(runner) == 0 && srunner_ntests_run(runner) > 0;
    srunner_free(runner);
    const bool cleaned = system("rm -rf \"$KIMLAB_SCRATCH\"") == 0;
    return passed && cleaned ? EXIT_SUCCESS : EXIT_FAILURE;
}
