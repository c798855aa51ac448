/* `kimlab run`: the lab with standard output for a front end. */
#include <stdio.h>

#include "app/arguments.h"
#include "app/catalog.h"
#include "app/cli.h"
#include "app/console.h"
#include "base/text.h"
#include "board/monitor_ops.h"
#include "board/status.h"
#include "host/clock.h"
#include "host/interrupt.h"
#include "host/streams.h"
#include "lab/watched_files.h"
#include "script/execute.h"
#include "script/start.h"
#include "script/wait.h"
#include "session/session.h"
#include "ui/sound/player.h"

/* After a stall this long, the lost time is not made up. */
#define LONGEST_DEBT_SECONDS 0.1
#define SHORTEST_SLEEP_SECONDS 0.005
#define INPUT_POLL_SECONDS 0.001
#define IDLE_SPEED_MHZ 1.0

typedef struct {
    Lab *lab;
    const Teletype *teletype;
    Output output;
    Cycle paced_cycle;
    double paced_seconds; /* When the host's clock is due to reach paced_cycle. */

    bool staying; /* The commands are done, and the run goes on for the console or the port. */
    bool has_console;
    Console console;
    bool stuck;
    double polled_seconds;
} Runner;

/* Racing through a wait for the user would only heat the host. */
static bool is_idle(const Runner *runner)
{
    const Lab *lab = runner->lab;
    if (!runner->staying || (runner->console.input_has_ended && !runner->teletype->serial)) {
        return false;
    }
    if (sender_is_awaited(runner->teletype)) {
        return true;
    }
    StatusKind kind = status_of(lab->board).kind;
    return kind != STATUS_RUNNING && kind != STATUS_AWAITS_TELETYPE &&
           lab_now(lab) - runner->teletype->sender.began_at > CYCLES_PER_SECOND;
}

static void keep_pace(Runner *runner)
{
    const Lab *lab = runner->lab;
    Cycle cycles = MIN(lab_now(lab) - runner->paced_cycle, LAB_SLICE_CYCLES * 2);
    runner->paced_cycle = lab_now(lab);
    double speed = lab->speed == SPEED_MAX && is_idle(runner) ? IDLE_SPEED_MHZ : lab_pace(lab);
    if (speed == SPEED_MAX) {
        return;
    }
    double now = host_seconds();
    if (runner->paced_seconds < now - LONGEST_DEBT_SECONDS) {
        runner->paced_seconds = now;
    }
    runner->paced_seconds += (double)cycles / (speed * CYCLES_PER_SECOND);
    if (runner->paced_seconds > now + SHORTEST_SLEEP_SECONDS) {
        host_sleep(runner->paced_seconds - now);
    }
}

static void run_input(Lab *lab, Buffer *command)
{
    Error error;
    if (!lab_execute(lab, buffer_text(command), &error)) {
        cli_say(error.message);
    }
    buffer_free(command);
}

static void take_input(Runner *runner)
{
    double now = host_seconds();
    if (now - runner->polled_seconds < INPUT_POLL_SECONDS) {
        return;
    }
    runner->polled_seconds = now;
    Buffer command = {0};
    if (lab_poll(runner->lab, now, &command)) {
        run_input(runner->lab, &command);
    }
    if (runner->has_console && console_poll(&runner->console, runner->lab, now, &command)) {
        run_input(runner->lab, &command);
    }
}

static bool may_go_on(void *context)
{
    (void)context;
    return !host_interrupted() && !streams_output_is_abandoned();
}

static bool pump(void *context)
{
    Runner *runner = context;
    output_follow(&runner->output, runner->teletype);
    keep_pace(runner);
    if (runner->teletype->serial || runner->has_console) {
        take_input(runner);
    }
    Buffer reload = {0};
    if (runner->lab->watches && watched_files_poll(runner->lab, host_seconds(), &reload)) {
        run_input(runner->lab, &reload);
    }
    return may_go_on(context);
}

static bool progress(void *context, const char *what, double fraction_done)
{
    (void)what;
    (void)fraction_done;
    return may_go_on(context);
}

static void print(void *context, const char *lines)
{
    Runner *runner = context;
    output_follow(&runner->output, runner->teletype);
    output_end_line(&runner->output);
    fputs(lines, stdout);
    fflush(stdout);
}

static void notify(void *context, NoticeKind kind, const char *message)
{
    (void)kind;
    Runner *runner = context;
    output_follow(&runner->output, runner->teletype);
    output_say(&runner->output, message);
}

static bool has_commands(const Options *options)
{
    bool found = options->command_count > 0;
    for (size_t i = 0; i < options->item_count; i++) {
        found = found || text_ends_nocase(options->items[i], ".lab");
    }
    return found;
}

static bool stay_has_ended(void *context)
{
    Runner *runner = context;
    const Lab *lab = runner->lab;
    if (runner->teletype->serial) {
        return false;
    }
    runner->stuck = console_is_stuck(&runner->console, lab);
    return runner->stuck || console_is_finished(&runner->console, lab) || ferror(stdout);
}

/* Ctrl-C is the ordinary way out of this, and no failure. */
static bool stay(Runner *runner, bool with_console, Error *error)
{
    Lab *lab = runner->lab;
    runner->staying = true;
    runner->has_console = with_console;
    if (with_console) {
        console_open(&runner->console, &runner->output, runner->teletype);
    } else if (!lab->board->tty_jumper) {
        cli_say(lab->board->ops->monitor->chooses_console_at_reset
                    ? "the teletype is off, so the monitor answers only after a Q; --tty sends it"
                    : "the jumper is open, so the monitor will not answer; --tty closes it");
    }
    lab_wait_until(lab, (WaitCondition){stay_has_ended, runner, false}, CYCLE_NEVER, error);
    output_follow(&runner->output, runner->teletype);
    host_console_close();
    if (runner->stuck) {
        typing_explain_stuck(lab, error);
    }
    return !runner->stuck;
}

static bool run_all(Runner *runner, const Options *options, Error *error)
{
    Lab *lab = runner->lab;
    if (!lab_start(lab, options, error)) {
        return false;
    }
    bool bare_options = !has_commands(options);
    bool with_console = lab->console_wanted || (bare_options && options->tty_baud);
    bool stays = with_console || (bare_options && runner->teletype->serial);
    return lab->quit || !stays || stay(runner, with_console, error);
}

static ExitStatus run_lab(const Options *options)
{
    Runner runner = {0};
    const Frontend frontend = {.context = &runner,
                               .pump = pump,
                               .progress = progress,
                               .keep_alive = may_go_on,
                               .print = print,
                               .notify = notify,
                               .play = player_play};
    Error error;
    runner.lab = session_create(&core_catalog, options, &frontend, &error);
    if (!runner.lab) {
        return cli_fail(&error);
    }
    runner.teletype = lab_teletype(runner.lab);
    bool ok = run_all(&runner, options, &error);
    print(&runner, "");
    output_close(&runner.output);
    ExitStatus status = ok ? EXIT_DONE : cli_fail(&error);
    if (!session_finish(runner.lab, &error)) {
        status = cli_fail(&error);
    }
    session_destroy(runner.lab);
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
