#include "instruments/teletype/commands/real_board/conversation.h"

#include "host/clock.h"
#include "instruments/teletype/commands/real_board/port.h"
#include "instruments/teletype/lines.h"

#define POLL_S 0.001

bool conversation_run_connect(Call *call)
{
    Lab *lab = call->lab;
    const Terminal *terminal = port_terminal(lab);
    if (call->count == 0) {
        call_print(call, "%s\n", terminal ? terminal->port.name : "off");
        return true;
    }
    if (call->count == 1 && call_is(call, 0, "off")) {
        port_set_terminal(lab, NULL);
        return true;
    }
    PortChoice choice = port_choose(lab, call_text(call, 0));
    const char *baud = call_value_of(call, 1, "baud=");
    HostSerial port;
    if (call->count > 1 && !(baud ? port_parse_baud(call, baud, &choice) : CALL_USAGE(call))) {
        return false;
    }
    if (!port_open(call, &choice, &port)) {
        return false;
    }
    port_set_terminal(lab, &port);
    return true;
}

static bool require_terminal(const Call *call)
{
    return port_terminal(call->lab) ||
           CALL_FAIL(call, "no real board is connected; write: connect PORT");
}

bool conversation_run_tell(Call *call)
{
    const Word *text = &call->arguments[0];
    Error error;
    return (source_is_user(call->source) ||
            CALL_FAIL(call, "a script cannot type on a real board")) &&
           require_terminal(call) &&
           (terminal_type(port_terminal(call->lab), text->text, text->size, &error) ||
            CALL_FAIL(call, "%s", error.message));
}

static void print_news(const Call *call, Terminal *terminal)
{
    Buffer text = {0};
    LineFilter filter = {0};
    for (uint8_t byte = 0; terminal_read(terminal, &terminal->told_count, &byte);) {
        const char character = line_filter_pass(&filter, byte & ASCII_MASK);
        if (character && character != ASCII_RUBOUT) {
            buffer_append_byte(&text, (uint8_t)character);
        }
    }
    call_print(call, "%s%s", buffer_text(&text), filter.in_line ? "\n" : "");
    buffer_free(&text);
}

bool conversation_run_hear(Call *call)
{
    Cycle time_us = CYCLES_PER_SECOND;
    if (!require_terminal(call) || (call->count > 0 && !call_time(call, 0, &time_us))) {
        return false;
    }
    Terminal *terminal = port_terminal(call->lab);
    const Progress *progress = lab_progress(call->lab, "Listening to the board");
    const double time_s = (double)time_us / 1e6;
    bool goes_on = true;
    double sent_at_s = host_seconds();
    for (double heard_s = 0; goes_on && !terminal->is_gone && heard_s <= time_s;) {
        terminal_poll(terminal);
        host_sleep(POLL_S);
        goes_on = progress_report(progress, heard_s / (time_s + POLL_S));
        sent_at_s = terminal->waiting.size > 0 ? host_seconds() : sent_at_s;
        heard_s = host_seconds() - sent_at_s;
    }
    print_news(call, terminal);
    return (goes_on || FAIL(call->error, "cancelled")) &&
           (!terminal->is_gone || CALL_FAIL(call, "%s has vanished", terminal->port.name));
}
