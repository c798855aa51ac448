/* The commands that the window sends: which run at once, which wait, and what they printed. */
#ifndef KIMLAB_UI_SHELL_RUNNER_H
#define KIMLAB_UI_SHELL_RUNNER_H

#include "ui/shell/state.h"

typedef enum { FROM_WIDGET, FROM_PROMPT } Origin;

void runner_send(Shell *shell, const char *line, Origin origin);

/* Between slices only: runs it even while another command waits for time to pass. */
void runner_run_now(Shell *shell, const char *line);

/* Runs the command that has waited longest. False if there is none. */
bool runner_run_next(Shell *shell);

void runner_run_deferred(Shell *shell);

/* Around anything that may call the pump. */
void runner_begin(Runner *runner, const char *activity);
void runner_end(Runner *runner);

void runner_cancel(Runner *runner);
void runner_log(Runner *runner, const char *format, ...) PRINTF_LIKE(2, 3);
void runner_free(Runner *runner);

#endif
