#include <stdio.h>
#include <string.h>

#include "app/cli.h"
#include "host/interrupt.h"

static bool is_not_interrupted(void *context, double fraction_done)
{
    (void)context;
    (void)fraction_done;
    return !host_interrupted();
}

const Progress cli_until_interrupted = {is_not_interrupted, NULL};

void cli_say(const char *message)
{
    fflush(stdout);
    fprintf(stderr, "kimlab: %s\n", message);
}

void cli_say_lines(const char *lines)
{
    while (*lines) {
        const size_t length = strcspn(lines, "\n");
        Error line;
        error_format(&line, "%.*s", (int)length, lines);
        cli_say(line.message);
        lines += length + (lines[length] != '\0');
    }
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
