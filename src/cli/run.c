/* `kimlab run`: the lab with standard output for a front end. */
#include <stdio.h>

#include "cli/arguments.h"
#include "cli/cli.h"
#include "cli/output.h"
#include "host/clock.h"
#include "host/interrupt.h"
#include "lab/files/reload.h"
#include "lab/teletype/typing.h"

/* After a stall this long, the lost time is not made up. */
#define LONGEST_DEBT_SECONDS 0.1

typedef struct {
    Lab *lab;
    const Terminal *terminal;
    Output output;
    Cycle paced_cycle;
    double paced_seconds; /* When the host's clock is due to reach paced_cycle. */
} Runner;

static void keep_pace(Runner *runner)
{
    const Lab *lab = runner->lab;
    Cycle cycles = MIN(lab_now(lab) - runner->paced_cycle, LAB_SLICE_CYCLES * 2);
    runner->paced_cycle = lab_now(lab);
    if (lab->speed == SPEED_MAX) {
        return;
    }
    double now = host_seconds();
    if (runner->paced_seconds < now - LONGEST_DEBT_SECONDS) {
        runner->paced_seconds = now;
    }
    runner->paced_seconds += (double)cycles / (lab->speed * CYCLES_PER_SECOND);
    if (runner->paced_seconds > now) {
        host_sleep(runner->paced_seconds - now);
    }
}

static bool pump(void *context)
{
    Runner *runner = context;
    output_follow(&runner->output, runner->terminal);
    keep_pace(runner);
    if (runner->lab->reloader) {
        reload_poll(runner->lab, host_seconds());
    }
    return !host_interrupted();
}

static bool progress(void *context, const char *what, double fraction_done)
{
    (void)context;
    (void)what;
    (void)fraction_done;
    return !host_interrupted();
}

static void print(void *context, const char *lines)
{
    Runner *runner = context;
    output_follow(&runner->output, runner->terminal);
    output_end_line(&runner->output);
    fputs(lines, stdout);
    fflush(stdout);
}

static void notify(void *context, NoticeKind kind, const char *message)
{
    (void)context;
    (void)kind;
    cli_say(message);
}

static ExitStatus run_lab(const Options *options)
{
    Runner runner = {0};
    const Frontend frontend = {
        .context = &runner, .pump = pump, .progress = progress, .print = print, .notify = notify};
    Error error;
    runner.lab = lab_create(options, &frontend, &error);
    if (!runner.lab) {
        return cli_fail(&error);
    }
    runner.terminal = lab_terminal(runner.lab);
    bool ok = lab_start(runner.lab, options, &error);
    print(&runner, "");
    ExitStatus status = ok ? EXIT_DONE : cli_fail(&error);
    if (!lab_finish(runner.lab, &error)) {
        status = cli_fail(&error);
    }
    lab_destroy(runner.lab);
    return status;
}

ExitStatus cli_run(int count, char **arguments)
{
    Options options;
    Error error;
    ExitStatus status = arguments_to_options(count, arguments, SPEED_MAX, &options, &error)
                            ? run_lab(&options)
                            : cli_wrong_usage(&error);
    arguments_free_options(&options);
    return status;
}
