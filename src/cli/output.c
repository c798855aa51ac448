#include "cli/output.h"

#include <stdio.h>

#include "cli/cli.h"
#include "host/console.h"

void output_say(Output *output, const char *message)
{
    if (host_console_mixes_outputs()) {
        output_end_line(output);
    }
    cli_say(message);
}

void output_say_above(Output *output, const Terminal *terminal, const char *message)
{
    bool repeats_line =
        output->in_line && host_console_prints_to_terminal() && host_console_mixes_outputs();
    output_say(output, message);
    const Ring *printed = &terminal->printed;
    while (repeats_line && output->reader.position > printed->start &&
           (ring_at(printed, output->reader.position - 1) & ASCII_MASK) != '\n') {
        output->reader.position--;
    }
}

static void warn_of_speed(Output *output, const Terminal *terminal)
{
    unsigned baud = terminal->receiver.speed.other_baud;
    if (baud && baud != output->warned_baud) {
        Error warning;
        error_format(&warning,
                     "the program sends at %u Bd, but the teletype is at %u; "
                     "match it with 'set teletype baud=%u'",
                     baud, terminal->baud, baud);
        output_say(output, warning.message);
    }
    output->warned_baud = baud;
}

void output_follow(Output *output, const Terminal *terminal)
{
    bool wrote = false;
    for (uint8_t byte = 0; terminal_read(terminal, &output->reader, &byte);) {
        int character =
            output->as_sent ? byte & ASCII_MASK : line_filter_pass(&output->filter, byte);
        if (character) {
            putchar(character);
            output->in_line = character != '\n';
            output->sent_escape = output->sent_escape || character == ASCII_ESCAPE;
            wrote = true;
        }
    }
    if (wrote) {
        fflush(stdout);
    }
    warn_of_speed(output, terminal);
}

void output_end_line(Output *output)
{
    if (output->in_line) {
        putchar('\n');
        output->in_line = false;
        output->filter = (LineFilter){.ended_by_cr = true};
    }
}
