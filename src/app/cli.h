/* The subcommands. Each takes the arguments after its own name, and returns the exit status. */
#ifndef KIMLAB_APP_CLI_H
#define KIMLAB_APP_CLI_H

#include "base/error.h"
#include "base/progress.h"

typedef enum { EXIT_DONE = 0, EXIT_FAILED = 1, EXIT_USAGE = 2 } ExitStatus;

ExitStatus cli_window(int count, char **arguments);
ExitStatus cli_run(int count, char **arguments);
ExitStatus cli_list(int count, char **arguments);
ExitStatus cli_info(int count, char **arguments);
ExitStatus cli_convert(int count, char **arguments);

/* Lets Ctrl-C cancel long work. */
extern const Progress cli_until_interrupted;

/* These write "kimlab: MESSAGE" to standard error. */
void cli_say(const char *message);
void cli_say_lines(const char *lines);
ExitStatus cli_fail(const Error *error);
ExitStatus cli_wrong_usage(const Error *error);

#endif
