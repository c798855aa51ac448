/* `kimlab` with no subcommand. */
#include "cli/arguments.h"
#include "cli/cli.h"

ExitStatus cli_window(int count, char **arguments)
{
    Options options;
    Error error;
    ExitStatus status = arguments_to_options(count, arguments, 1, &options, &error)
                            ? EXIT_FAILED
                            : cli_wrong_usage(&error);
    arguments_free_options(&options);
    return status;
}
