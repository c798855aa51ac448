#include "ui/window.h"

#include <stdio.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/text.h"
#include "host/interrupt.h"
#include "lab/script.h"
#include "ui/shell/loop.h"
#include "ui/shell/closing.h"

static int fail(const Error *error)
{
    fprintf(stderr, "kimlab: %s\n", error->message);
    return EXIT_FAILURE;
}

/* Whether the command line means to close the window by itself, so that nobody may be watching. */
static bool is_unattended(const Options *options)
{
    bool quits = false;
    for (size_t i = 0; i < options->command_count; i++) {
        ScriptReader reader = {.next = options->commands[i], .line = 1};
        Error ignored;
        while (script_read(&reader, &ignored) && reader.word_count > 0) {
            quits |= text_equal_nocase(reader.words[0].text, "quit");
        }
        script_reader_free(&reader);
    }
    return quits;
}

static int run_lab(Shell *shell)
{
    const Frontend frontend = loop_frontend(shell);
    Error error;
    shell->lab = lab_create(shell->options, &frontend, &error);
    if (!shell->lab) {
        return fail(&error);
    }
    panes_open(&shell->panes, shell);
    resume_open(&shell->resume, shell);
    closing_guard(shell);
    const bool unattended = is_unattended(shell->options);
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
    lab_destroy(shell->lab);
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

int window_main(const Options *options)
{
    Shell *shell = memory_new(1, sizeof *shell);
    shell->options = options;
    Error error;
    if (!preferences_load(&shell->preferences, &error)) {
        shell_failure(shell, "%s; the settings will not be remembered", error.message);
    }
    const int status = run_screen(shell);
    shell_free(shell);
    return status;
}
