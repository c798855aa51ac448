#include "ui/window.h"

#include <stdio.h>
#include <stdlib.h>

#include "base/memory.h"
#include "host/interrupt.h"
#include "host/page.h"
#include "script/lookahead.h"
#include "session/session.h"
#include "ui/shell/appearance.h"
#include "ui/shell/closing.h"
#include "ui/shell/loop.h"

static int fail(const Error *error)
{
    fprintf(stderr, "kimlab: %s\n", error->message);
    return EXIT_FAILURE;
}

static int run_lab(Shell *shell)
{
    const Frontend frontend = loop_frontend(shell);
    Error error;
    shell->lab = session_create(shell->catalog, shell->options, &frontend, &error);
    if (!shell->lab) {
        return fail(&error);
    }
    panes_open(&shell->panes, shell);
    resume_open(&shell->resume, shell);
    closing_guard(shell);
    const bool unattended = lookahead_quits(shell->catalog, shell->options);
    int status = EXIT_SUCCESS;
    if (!loop_start(shell, &error)) {
        status = fail(&error);
        shell->lab->quit |= unattended;
    }
    do {
        loop_run(shell);
    } while (!closing_finish(shell, !unattended && !host_interrupted()));
    closing_guard(NULL);
    panes_close(&shell->panes, shell);
    session_destroy(shell->lab);
    return shell->closing.files_failed ? EXIT_FAILURE : status;
}

static int run_screen(Shell *shell)
{
    Error error;
    if (!screen_open(&shell->screen, &shell->preferences, &error)) {
        return fail(&error);
    }
    int status;
    if (canvas_open(&shell->canvas, &error)) {
        status = run_lab(shell);
        canvas_close(&shell->canvas);
    } else {
        status = fail(&error);
    }
    if (!preferences_save(&shell->preferences, &error)) {
        fail(&error);
    }
    screen_close(&shell->screen);
    return status;
}

int window_main(const Catalog *catalog, const Options *options)
{
    Shell *shell = memory_new(1, sizeof *shell);
    shell->catalog = catalog;
    shell->options = options;
    Error error;
    if (!preferences_load(&shell->preferences, &error)) {
        shell_failure(shell, "%s; the settings will not be remembered", error.message);
    }
    /* A browser keeps the page silent until the first click, so there the sound may start on. */
    if (page_exists() && preferences_flag(&shell->preferences, "sound.on", true)) {
        preferences_set_flag(&shell->preferences, "sound.on", true);
    }
    appearance_restore(shell);
    const int status = run_screen(shell);
    finder_free(&shell->finder);
    shell_free(shell);
    return status;
}
