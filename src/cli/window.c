/* `kimlab` with no subcommand. */
#include "ui/window.h"
#include "cli/arguments.h"
#include "cli/cli.h"
#include "host/desktop.h"

ExitStatus cli_window(int count, char **arguments)
{
    Options options;
    Error error;
    ExitStatus status = arguments_to_options(count, arguments, 1, &options, &error)
                            ? (ExitStatus)window_main(&options)
                            : cli_wrong_usage(&error);
    arguments_free_options(&options);
    if (status != EXIT_DONE) {
        desktop_show_unseen_errors();
    }
    return status;
}
