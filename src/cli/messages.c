#include <stdio.h>

#include "cli/cli.h"

void cli_say(const char *message)
{
    fflush(stdout);
    fprintf(stderr, "kimlab: %s\n", message);
}

ExitStatus cli_fail(const Error *error)
{
    cli_say(error->message);
    return EXIT_FAILED;
}

ExitStatus cli_wrong_usage(const Error *error)
{
    fprintf(stderr, "kimlab: %s; see 'kimlab --help'\n", error->message);
    return EXIT_USAGE;
}
