#include "app/output.h"

#include <stdio.h>

#include "app/cli.h"
#include "host/console.h"

void output_say(Output *output, const char *message)
{
    if (host_console_mixes_outputs()) {
        output_end_line(output);
    }
    cli_say(message);
}

void output_say_above(Output *output, const Teletype *teletype, const char *message)
{
    bool repeats_line =
        output->in_line && host_console_prints_to_terminal() && host_console_mixes_outputs();
    output_say(output, message);
    const Ring *printed = &teletype->printed;
    while (repeats_line && output->reader.position > printed->start &&
           (ring_at(printed, output->reader.position - 1) & ASCII_MASK) != '\n') {
        output->reader.position--;
    }
}

static void warn_of_speed(Output *output, const Teletype *teletype)
{
    unsigned baud = teletype->receiver.speed.other_baud;
    if (baud && baud != output->warned_baud) {
        Error warning;
        error_format(&warning,
                     "the program sends at %u Bd, but the teletype is at %u; "
                     "match it with 'set teletype baud=%u'",
                     baud, teletype->baud, baud);
        output_say(output, warning.message);
    }
    output->warned_baud = baud;
}

/* The line filter knows only ASCII, so it is shown a stand-in for any other character. */
static void append_code(Output *output, uint8_t code, Buffer *text)
{
    uint8_t ascii = code > ASCII_MASK ? '?' : code;
    uint8_t passed = output->as_sent ? ascii : (uint8_t)line_filter_pass(&output->filter, ascii);
    if (passed) {
        charset_append_utf8(text, code > ASCII_MASK ? code : passed);
        output->in_line = passed != '\n';
    }
}

static void write_and_free(Buffer *text)
{
    if (text->size > 0) {
        fwrite(text->bytes, 1, text->size, stdout);
        fflush(stdout);
    }
    buffer_free(text);
}

static void write_new_output(Output *output, const Teletype *teletype, uint8_t first_byte)
{
    const Charset charset = teletype_setting(teletype, TELETYPE_CHARSET).choice;
    const bool is_guarded = host_console_prints_to_terminal();
    Buffer text = {0};
    uint8_t byte = first_byte;
    do {
        uint8_t code = charset_code(charset, byte);
        if (!is_guarded || screen_guard_pass(&output->guard, code, &text)) {
            append_code(output, code, &text);
        }
    } while (teletype_read(teletype, &output->reader, &byte));
    write_and_free(&text);
}

void output_close(Output *output)
{
    Buffer text = {0};
    screen_guard_undo(&output->guard, &text);
    write_and_free(&text);
}

void output_follow(Output *output, const Teletype *teletype)
{
    uint8_t byte = 0;
    if (teletype_read(teletype, &output->reader, &byte)) {
        write_new_output(output, teletype, byte);
    }
    warn_of_speed(output, teletype);
}

void output_end_line(Output *output)
{
    if (output->in_line) {
        putchar('\n');
        output->in_line = false;
        output->filter = (LineFilter){.ended_by_cr = true};
    }
}
