#include "ui/shell/closing.h"

#include <stdio.h>
#include <stdlib.h>

#include "session/session.h"
#include "session/snapshot.h"
#include "ui/shell/dropped_text.h"
#include "ui/shell/runner.h"

static Shell *guarded_shell;

static void report(const Error *error)
{
    fprintf(stderr, "kimlab: %s\n", error->message);
}

static void on_place_chosen(Shell *shell, const FileChoice *choice)
{
    Error error;
    if (snapshot_save(shell->lab, choice->path, &error)) {
        shell->closing.saved_elsewhere = shell->closing.warned = shell->lab->quit = true;
    } else {
        shell_failure(shell, "%s", error.message);
    }
}

static void on_answered(Shell *shell, const Answer *answer)
{
    enum { SAVE_ELSEWHERE, CLOSE_ANYWAY };
    static const FileFormat formats[] = {{"Snapshot of the whole lab", SNAPSHOT_EXTENSION}, {0}};
    shell->closing.warned = shell->lab->quit = answer->button == CLOSE_ANYWAY;
    if (answer->button == SAVE_ELSEWHERE) {
        shell_choose_file(shell, &(FileRequest){.title = "Save the lab, and close",
                                                .saving = true,
                                                .name = "lab" SNAPSHOT_EXTENSION,
                                                .formats = formats,
                                                .chosen = on_place_chosen});
    }
}

static void on_loss_answered(Shell *shell, const Answer *answer)
{
    shell->closing.warned = shell->lab->quit = answer->button == 0;
}

static void ask(Shell *shell, const char *title, const Error *error, bool snapshot_holds_it)
{
    const Question offer = {.buttons = {"Save elsewhere…", "Close anyway", "Cancel"},
                            .answered = on_answered};
    const Question news = {
        .buttons = {"Close anyway", "Cancel"}, .risky = true, .answered = on_loss_answered};
    Question question = snapshot_holds_it ? offer : news;
    question.title = title;
    question.text = error->message;
    shell->closing.warned = true;
    shell->lab->quit = false;
    runner_cancel(&shell->runner);
    questions_free(&shell->questions);
    shell_ask(shell, &question);
}

static void rescue(Lab *lab)
{
    char path[PATH_SIZE];
    Error error;
    if (autosave_rescue(lab, path, &error)) {
        fprintf(stderr, "kimlab: your work is saved in %s\n", path);
    } else {
        report(&error);
    }
}

bool closing_finish(Shell *shell, bool may_ask)
{
    Closing *closing = &shell->closing;
    Lab *lab = shell->lab;
    Error error;
    const bool asks = may_ask && !closing->warned;
    if (!closing->saved_elsewhere && !autosave_write(lab, &shell->resume.own, &error)) {
        report(&error);
        if (asks && autosave_is_needed(lab)) {
            ask(shell, "Your work could not be saved", &error, true);
            return false;
        }
        /* A question that is still showing has had no answer. */
        if (autosave_is_needed(lab) && (!closing->warned || shell->questions.first)) {
            rescue(lab);
        }
    }
    if (!session_finish(lab, &error)) {
        report(&error);
        closing->files_failed = true;
        if (asks) {
            ask(shell, "A recording could not be saved", &error,
                bench_unsaved(&lab->bench) != NULL);
            return false;
        }
    }
    return true;
}

static void finish_without_window(void)
{
    Shell *shell = guarded_shell;
    if (!shell) {
        return;
    }
    Error error;
    shell->lab->frontend = (Frontend){0};
    closing_finish(shell, false);
    dropped_texts_free(&shell->dropped_texts);
    if (!preferences_save(&shell->preferences, &error)) {
        report(&error);
    }
}

void closing_guard(Shell *shell)
{
    guarded_shell = shell;
    if (shell) {
        atexit(finish_without_window);
    }
}
