/* What every test program shares. Each test runs in its own process, inside a new empty folder
 * that is removed afterwards, so it may write files by plain relative names. */
#ifndef KIMLAB_TESTS_SUPPORT_H
#define KIMLAB_TESTS_SUPPORT_H

#include <check.h>
#include <string.h>

#include "base/buffer.h"
#include "base/error.h"

/* Each test program defines this, and adds its tests with tcase_add_test. */
void add_tests(TCase *tests);

/* Call first in add_tests: without the reference cases the program ends as skipped. */
void require_shared(void);

/* The same for a program on the PATH that serves as an independent check. */
void require_tool(const char *name);

/* Paths inside the reference folder, the checkout and the build folder. Valid for 8 calls. */
const char *shared_path(const char *relative);
const char *source_path(const char *relative);
const char *build_path(const char *relative);

void write_text(const char *path, const char *text);

/* Valid until the next call. */
const Buffer *read_whole(const char *path);

typedef struct {
    int status;
    const char *out;
    const char *err;
} ShellResult;

/* Runs a shell command, with the build folder on the PATH. Valid until the next call. */
ShellResult shell(const char *format, ...) PRINTF_LIKE(1, 2);

/* Makes a test of each .lab file in a folder of the checkout. It is copied into the test's own
 * folder, where `shared` leads to the reference folder, and `kimlab run` must end with status 0.
 * A first line of "# Options: ..." adds to the command line. Once for a test program. */
void add_lab_scripts(TCase *tests, const char *folder);

void check_contains(const char *text, const char *part, const char *file, int line);
#define assert_contains(text, part) check_contains(text, part, __FILE__, __LINE__)

/* `call` takes `&error`, a variable of the caller's. */
#define assert_ok(call) ck_assert_msg(call, "%s", error.message)

#endif
