#include "ui/shell/loop.h"

#include <stdio.h>

#include "base/text.h"
#include "host/clock.h"
#include "ui/shell/frame.h"

static bool may_go_on(const Shell *shell)
{
    return !shell->lab->quit && !shell->runner.cancelled;
}

static bool frame_is_overdue(const Shell *shell)
{
    return host_seconds() - shell->frame_ended_seconds >= FRAME_SECONDS;
}

static void run_still_frame(Shell *shell)
{
    frame_run(shell);
    pacer_refill(&shell->pacer, shell->frame_ended_seconds, 0);
}

static bool has_caught_up(const Shell *shell)
{
    return shell->lab->speed != SPEED_MAX && !pacer_is_behind(&shell->pacer);
}

static bool pump(void *context)
{
    Shell *shell = context;
    Lab *lab = shell->lab;
    pacer_count(&shell->pacer, lab_now(lab));
    panes_tick(&shell->panes, shell);
    while (may_go_on(shell) && (has_caught_up(shell) || frame_is_overdue(shell))) {
        /* A command may let time pass in a pause, but a pause that comes later holds it up. */
        const bool was_paused = lab->paused;
        frame_run(shell);
        pacer_refill(&shell->pacer, shell->frame_ended_seconds, lab->speed);
        while (shell->runner.running && lab->paused && !was_paused && may_go_on(shell)) {
            run_still_frame(shell);
        }
        if (!shell->runner.running) {
            break;
        }
    }
    return may_go_on(shell);
}

static bool progress(void *context, const char *what, double fraction_done)
{
    Shell *shell = context;
    Runner *runner = &shell->runner;
    if (shell->in_pass || !runner->running) {
        return true;
    }
    text_copy(runner->activity, sizeof runner->activity, what ? what : "Working");
    runner->fraction_done = fraction_done < 1 ? fraction_done : -1;
    /* Twice the usual time, so that a command which also pumps leaves the frames to the pump. */
    if (host_seconds() - shell->frame_ended_seconds >= 2 * FRAME_SECONDS) {
        runner->mid_work = true;
        run_still_frame(shell);
        runner->mid_work = false;
    }
    return may_go_on(shell);
}

static void print(void *context, const char *lines)
{
    Shell *shell = context;
    runner_log(&shell->runner, "%s", lines);
    if (shell->runner.echoing) {
        fputs(lines, stdout);
        fflush(stdout);
    }
}

static void notify(void *context, NoticeKind kind, const char *message)
{
    Shell *shell = context;
    (kind == NOTICE_WARNING ? shell_failure : shell_message)(shell, "%s", message);
    if (shell->runner.echoing) {
        fprintf(stderr, "kimlab: %s\n", message);
    }
}

static void on_confirm_answered(Shell *shell, const Answer *answer)
{
    shell->runner.confirmation = answer->button == 0 ? CONFIRMATION_YES : CONFIRMATION_NO;
}

static bool confirm(void *context, const char *question, const char *yes_label)
{
    Shell *shell = context;
    Runner *runner = &shell->runner;
    if (shell->in_pass || !runner->running) {
        shell_failure(shell, "Not done, as there was no way to ask: %s", question);
        return false;
    }
    shell_ask(shell, &(Question){.title = "Are you sure?",
                                 .text = question,
                                 .buttons = {yes_label, "Cancel"},
                                 .answered = on_confirm_answered});
    runner->confirmation = CONFIRMATION_AWAITED;
    runner->mid_work = true;
    while (runner->confirmation == CONFIRMATION_AWAITED && !shell->lab->quit) {
        runner->started_seconds = host_seconds();
        run_still_frame(shell);
    }
    runner->mid_work = false;
    return runner->confirmation == CONFIRMATION_YES;
}

static bool screenshot(void *context, const char *path, Error *error)
{
    return frame_screenshot(context, path, error);
}

Frontend loop_frontend(Shell *shell)
{
    return (Frontend){.context = shell,
                      .pump = pump,
                      .progress = progress,
                      .print = print,
                      .notify = notify,
                      .confirm = confirm,
                      .screenshot = screenshot};
}

bool loop_start(Shell *shell, Error *error)
{
    panes_tick(&shell->panes, shell);
    runner_begin(&shell->runner, "Starting");
    frame_run(shell);
    pacer_start(&shell->pacer, lab_now(shell->lab), host_seconds());
    shell->runner.echoing = true;
    const bool started = lab_start(shell->lab, shell->options, error) || !may_go_on(shell);
    shell->runner.echoing = false;
    runner_end(&shell->runner);
    if (!started) {
        shell_failure(shell, "%s", error->message);
    }
    return started;
}

void loop_run(Shell *shell)
{
    Lab *lab = shell->lab;
    while (!lab->quit) {
        if (runner_run_next(shell)) {
            if (frame_is_overdue(shell)) {
                frame_run(shell);
            }
        } else if (lab->paused) {
            run_still_frame(shell);
        } else {
            if (!has_caught_up(shell)) {
                lab_advance(lab, lab_now(lab) + LAB_SLICE_CYCLES);
            }
            pump(shell);
        }
    }
}
