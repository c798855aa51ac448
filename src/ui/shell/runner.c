#include "ui/shell/runner.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "host/clock.h"
#include "script/execute.h"
#include "script/lexer.h"

enum { WAITING_LIMIT = 1000, CONSOLE_LIMIT_BYTES = 1 << 18 };

struct Job {
    Job *next;
    Origin origin;
    char line[];
};

static void execute_and_tell(Shell *shell, const char *line, Origin origin)
{
    Runner *runner = &shell->runner;
    if (origin == FROM_PROMPT) {
        runner_log(runner, "> %s\n", line);
    }
    Error error;
    if (lab_execute(shell->lab, line, &error) || shell->lab->quit) {
        return;
    }
    if (origin == FROM_PROMPT) {
        runner_log(runner, "%s\n", error.message);
    } else if (runner->cancelled || runner->declined) {
        shell_message(shell, "Cancelled");
    } else {
        shell_failure(shell, "%s", error.message);
    }
}

static void execute(Shell *shell, const char *line, Origin origin)
{
    static const char *const loaders[] = {"load", "open", NULL};
    ScriptReader reader = {.next = line, .line = 1};
    Error ignored;
    const bool loads = script_read(&reader, &ignored) && reader.word_count > 1 &&
                       text_find_nocase(loaders, reader.words[0].text) >= 0;
    if (loads) {
        notices_begin_attempt(&shell->notices, reader.words[1].text);
    }
    script_reader_free(&reader);
    execute_and_tell(shell, line, origin);
    if (loads) {
        notices_end_attempt(&shell->notices);
    }
}

static void add_job(Shell *shell, JobQueue *queue, const char *line, Origin origin)
{
    if (queue->count == WAITING_LIMIT) {
        shell_failure(shell, "%d commands are waiting already; Cancel drops them", WAITING_LIMIT);
        return;
    }
    Job *job = memory_new(1, sizeof *job + strlen(line) + 1);
    job->origin = origin;
    memcpy(job->line, line, strlen(line) + 1);
    Job **last = &queue->first;
    while (*last) {
        last = &(*last)->next;
    }
    *last = job;
    queue->count++;
}

static Job *take_job(JobQueue *queue)
{
    Job *job = queue->first;
    if (job) {
        queue->first = job->next;
        queue->count--;
    }
    return job;
}

static void drop_jobs(JobQueue *queue)
{
    while (queue->first) {
        free(take_job(queue));
    }
}

void runner_send(Shell *shell, const char *line, Origin origin)
{
    Runner *runner = &shell->runner;
    shell->notices.commands_sent++;
    /* An instant command overtakes old ones, but not those that the same click has sent. */
    if (runner->queued_by_this_event || !lab_is_instant(shell->lab, line)) {
        notices_drop_stale(&shell->notices, shell->ui.seconds);
        add_job(shell, &runner->waiting, line, origin);
        runner->queued_by_this_event = shell->in_pass;
    } else if (runner->mid_work || runner->deferred.first) {
        add_job(shell, &runner->deferred, line, origin);
    } else {
        execute(shell, line, origin);
    }
}

void runner_run_now(Shell *shell, const char *line)
{
    execute(shell, line, FROM_WIDGET);
}

void runner_run_deferred(Shell *shell)
{
    for (Job *job; (job = take_job(&shell->runner.deferred)); free(job)) {
        execute(shell, job->line, job->origin);
    }
}

void runner_begin(Runner *runner, const char *activity)
{
    runner->running = true;
    runner->fraction_done = -1;
    runner->started_seconds = host_seconds();
    text_copy(runner->activity, sizeof runner->activity, activity);
}

void runner_end(Runner *runner)
{
    runner->running = runner->cancelled = runner->declined = false;
}

bool runner_run_next(Shell *shell)
{
    Job *job = take_job(&shell->runner.waiting);
    if (!job) {
        return false;
    }
    runner_begin(&shell->runner, job->line);
    execute(shell, job->line, job->origin);
    runner_end(&shell->runner);
    free(job);
    return true;
}

void runner_cancel(Runner *runner)
{
    runner->cancelled = runner->running;
    drop_jobs(&runner->waiting);
}

void runner_log(Runner *runner, const char *format, ...)
{
    Buffer *console = &runner->console;
    va_list values;
    va_start(values, format);
    buffer_vprintf(console, format, values);
    va_end(values);
    if (console->size > CONSOLE_LIMIT_BYTES) {
        const size_t excess = console->size - CONSOLE_LIMIT_BYTES / 2;
        const size_t to_line_end = excess + strcspn(buffer_text(console) + excess, "\n") + 1;
        buffer_drop_front(console, MIN(to_line_end, console->size));
    }
}

void runner_free(Runner *runner)
{
    drop_jobs(&runner->waiting);
    drop_jobs(&runner->deferred);
    buffer_free(&runner->console);
}
