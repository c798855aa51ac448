#include "ui/shell/loop.h"

#include <stdio.h>

#include "base/text.h"
#include "host/clock.h"
#include "host/page.h"
#include "lab/pace.h"
#include "lab/watched_files.h"
#include "script/start.h"
#include "script/wait.h"
#include "ui/shell/appearance.h"
#include "ui/shell/frame.h"
#include "ui/shell/runner.h"
#include "ui/sound/player.h"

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

/* A frame, and what may change the lab only between slices. */
static void run_open_frame(Shell *shell, bool still)
{
    runner_run_deferred(shell);
    frame_run(shell);
    pacer_refill(&shell->pacer, shell->frame_ended_seconds, still ? 0 : lab_pace(shell->lab));
    Buffer reload = {0};
    if (watched_files_poll(shell->lab, shell->frame_ended_seconds, &reload)) {
        runner_run_now(shell, buffer_text(&reload));
        buffer_free(&reload);
    }
}

static bool has_caught_up(const Shell *shell)
{
    return lab_pace(shell->lab) != SPEED_MAX && !pacer_is_behind(&shell->pacer);
}

static bool pump(void *context)
{
    Shell *shell = context;
    Lab *lab = shell->lab;
    pacer_count(&shell->pacer, lab_now(lab));
    panes_tick(&shell->panes, shell);
    if (speed_is_slow(lab->speed)) {
        pacer_heed_speed(&shell->pacer, lab_pace(lab));
    }
    while (may_go_on(shell) && (has_caught_up(shell) || frame_is_overdue(shell))) {
        /* A command may let time pass in a pause, but a pause that comes later holds it up. */
        const bool was_paused = lab->paused;
        run_open_frame(shell, false);
        while (shell->runner.running && lab->paused && !was_paused && may_go_on(shell)) {
            run_open_frame(shell, true);
        }
        if (!shell->runner.running) {
            break;
        }
    }
    return may_go_on(shell);
}

static bool keep_alive(void *context)
{
    Shell *shell = context;
    Runner *runner = &shell->runner;
    if (shell->in_pass || !runner->running) {
        return true;
    }
    /* Twice the usual time, so that a command which also pumps leaves the frames to the pump. */
    if (host_seconds() - shell->frame_ended_seconds >= 2 * FRAME_SECONDS) {
        runner->mid_work = true;
        run_still_frame(shell);
        runner->mid_work = false;
    }
    return may_go_on(shell);
}

static bool progress(void *context, const char *what, double fraction_done)
{
    Shell *shell = context;
    Runner *runner = &shell->runner;
    if (!shell->in_pass && runner->running) {
        text_copy(runner->activity, sizeof runner->activity, what ? what : "Working");
        runner->fraction_done = fraction_done < 1 ? fraction_done : -1;
    }
    return keep_alive(shell);
}

static void print(void *context, const char *lines)
{
    Shell *shell = context;
    runner_log(&shell->runner, "%s", lines);
    finder_hear(&shell->finder, lines);
    if (shell->runner.echoing) {
        fputs(lines, stdout);
        fflush(stdout);
    }
}

static void notify(void *context, NoticeKind kind, const char *message)
{
    Shell *shell = context;
    (kind == NOTICE_WARNING ? shell_warning : shell_message)(shell, "%s", message);
    if (shell->runner.echoing) {
        fprintf(stderr, "kimlab: %s\n", message);
    }
}

typedef struct {
    bool answered, agreed;
    int button;
    char typed[FIELD_SIZE];
} Reply;

static void on_answered(Shell *shell, const Answer *answer)
{
    (void)shell;
    Reply *reply = answer->context;
    reply->answered = true;
    reply->button = answer->button;
    reply->agreed = answer->button == 0;
    text_copy(reply->typed, sizeof reply->typed, answer->typed);
}

/* The machine stands still until the user has answered. */
static Reply await_reply(Shell *shell, Question question)
{
    Reply reply = {0};
    if (shell->in_pass) {
        shell_failure(shell, "Not done, as there was no way to ask: %s", question.text);
        return reply;
    }
    question.answered = on_answered;
    question.context = &reply;
    shell_ask(shell, &question);
    shell->runner.mid_work = true;
    while (!reply.answered && !shell->lab->quit) {
        shell->runner.started_seconds = host_seconds();
        run_still_frame(shell);
    }
    shell->runner.mid_work = false;
    if (!reply.answered) {
        questions_free(&shell->questions);
    }
    shell->runner.declined = !reply.agreed;
    return reply;
}

static Question question_of(const char *text, Choice choice)
{
    return (Question){.title = choice.title,
                      .text = text,
                      .buttons = {choice.yes_label, "Cancel"},
                      .risky = !choice.harmless};
}

static bool confirm(void *context, const char *question, Choice choice)
{
    return await_reply(context, question_of(question, choice)).agreed;
}

static bool ask(void *context, const char *question, Choice choice, char *answer, size_t size)
{
    Question asked = question_of(question, choice);
    asked.field = answer;
    const Reply reply = await_reply(context, asked);
    text_copy(answer, size, reply.typed);
    return reply.agreed;
}

static Opening choose_opening(void *context, const char *file_name, const char *program_title)
{
    Shell *shell = context;
    /* What the command line names together belongs together. */
    if (shell->runner.echoing) {
        return OPENING_ADDS;
    }
    char text[ERROR_MESSAGE_SIZE];
    text_format(text, sizeof text,
                "%.120s gets a fresh machine. Or add it to what is there: “%s”, with its memory, "
                "vectors, wiring, guide card and symbols.",
                file_name, program_title);
    text_make_printable(text);
    const Question question = {.title = "Start afresh?",
                               .text = text,
                               .buttons = {[OPENING_AFRESH] = "Start afresh",
                                           [OPENING_ADDS] = "Add to it",
                                           [OPENING_CANCELLED] = "Cancel"}};
    const Reply reply = await_reply(shell, question);
    const Opening opening = reply.answered ? (Opening)reply.button : OPENING_CANCELLED;
    shell->runner.declined = opening == OPENING_CANCELLED;
    return opening;
}

static bool screenshot(void *context, const char *path, Error *error)
{
    return frame_screenshot(context, path, error);
}

static void copy_link(void *context, const char *link)
{
    ui_copy(link);
    page_show_link(link);
    shell_message(context, "%s",
                  link[0] == '#' ? "The end of a link is copied. Put the address of a kimlab site "
                                   "in front of it."
                                 : "The link is copied.");
}

static void show_pane(void *context, const char *name)
{
    shell_show_pane(context, name);
}

static bool arrange(void *context, const Arranging *request, Error *error)
{
    Shell *shell = context;
    return panes_arrange(&shell->panes, request, error);
}

Frontend loop_frontend(Shell *shell)
{
    return (Frontend){.context = shell,
                      .runs_freely = true,
                      .pump = pump,
                      .progress = progress,
                      .keep_alive = keep_alive,
                      .print = print,
                      .notify = notify,
                      .confirm = confirm,
                      .ask = ask,
                      .choose_opening = choose_opening,
                      .copy_link = copy_link,
                      .play = player_play,
                      .show_pane = show_pane,
                      .arrange = arrange,
                      .choose_theme = appearance_choose_theme,
                      .screenshot = screenshot};
}

bool loop_start(Shell *shell, Error *error)
{
    panes_tick(&shell->panes, shell);
    runner_begin(&shell->runner, "Starting");
    frame_run(shell);
    pacer_start(&shell->pacer, lab_now(shell->lab), host_seconds());
    shell->runner.echoing = true;
    notices_begin_attempt(&shell->notices, NOTICE_ANY_FILE);
    const bool started = lab_start(shell->lab, shell->options, error) || !may_go_on(shell);
    shell->runner.echoing = false;
    runner_end(&shell->runner);
    if (!started) {
        shell_failure(shell, "%s", error->message);
    }
    notices_end_attempt(&shell->notices);
    return started;
}

void loop_run(Shell *shell)
{
    Lab *lab = shell->lab;
    while (!lab->quit) {
        runner_run_deferred(shell);
        if (runner_run_next(shell)) {
            if (frame_is_overdue(shell)) {
                run_open_frame(shell, lab->paused);
            }
        } else if (lab->paused) {
            run_open_frame(shell, true);
        } else {
            if (!has_caught_up(shell)) {
                lab_advance(lab, lab_now(lab) + lab_stride(lab));
            }
            pump(shell);
        }
    }
}
