#include "instruments/teletype/upload/terminal.h"

#include <stdlib.h>

#include "base/memory.h"
#include "host/clock.h"
#include "instruments/teletype/upload/line.h"

/* The board loses what is typed while it prints or works, and cannot say when it listens again. A
 * longer rest suits slower programs, such as BASIC after a line, but delays pasted text. */
#define ANSWER_REST_S 0.05
#define LINE_END_REST_S 0.25

Terminal *terminal_open(const HostSerial *port)
{
    Terminal *terminal = memory_new(1, sizeof *terminal);
    terminal->port = *port;
    return terminal;
}

void terminal_close(Terminal *terminal)
{
    if (terminal) {
        host_serial_close(&terminal->port);
        buffer_free(&terminal->waiting);
        buffer_free(&terminal->received);
        free(terminal);
    }
}

bool terminal_type(Terminal *terminal, const void *bytes, size_t size, Error *error)
{
    if (terminal->is_gone) {
        return FAIL(error, "%s has vanished", terminal->port.name);
    }
    if (terminal->waiting.size + size > TERMINAL_LIMIT_BYTES) {
        return FAIL(error, "no more than %d characters can wait", TERMINAL_LIMIT_BYTES);
    }
    buffer_append(&terminal->waiting, bytes, size);
    return true;
}

static void receive(Terminal *terminal, double now_s)
{
    uint8_t bytes[4096];
    const size_t size = host_serial_read(&terminal->port, bytes, sizeof bytes);
    if (size == 0) {
        terminal->is_gone = host_serial_is_gone(&terminal->port);
        return;
    }
    terminal->is_answering |= size > 1 || !terminal->awaits_echo;
    terminal->awaits_echo = false;
    terminal->heard_at_s = now_s;
    buffer_append(&terminal->received, bytes, size);
    if (terminal->received.size > TERMINAL_LIMIT_BYTES) {
        buffer_drop_front(&terminal->received, TERMINAL_LIMIT_BYTES / 2);
        terminal->dropped_count += TERMINAL_LIMIT_BYTES / 2;
    }
}

static bool may_send(const Terminal *terminal, double now_s)
{
    const HostSerial *port = &terminal->port;
    const double since_sent_s = now_s - terminal->sent_at_s;
    /* A single key after a pause is struck by hand, perhaps to stop a program that prints. */
    if (since_sent_s > line_patience_s(port) &&
        (terminal->awaits_echo || terminal->waiting.size == 1)) {
        return true;
    }
    const bool is_command = terminal->last_sent < '0' || terminal->last_sent == LINE_RUBOUT;
    const double rest_s = terminal->last_sent == '\r' ? LINE_END_REST_S : ANSWER_REST_S;
    const double wanted_s = is_command || terminal->is_answering
                                ? rest_s + 2 * line_character_s(port)
                                : line_pause_s(port);
    return !terminal->awaits_echo && now_s - terminal->heard_at_s >= wanted_s;
}

void terminal_poll(Terminal *terminal)
{
    const double now_s = host_seconds();
    if (terminal->is_gone) {
        return;
    }
    receive(terminal, now_s);
    if (terminal->waiting.size > 0 && may_send(terminal, now_s)) {
        terminal->last_sent = terminal->waiting.bytes[0];
        buffer_drop_front(&terminal->waiting, 1);
        buffer_append_byte(&terminal->port.unsent, terminal->last_sent);
        terminal->sent_at_s = now_s;
        terminal->awaits_echo = true;
        terminal->is_answering = false;
    }
    host_serial_flush(&terminal->port);
}

bool terminal_read(const Terminal *terminal, uint64_t *position, uint8_t *byte)
{
    *position = MAX(*position, terminal->dropped_count);
    if (*position >= terminal->dropped_count + terminal->received.size) {
        return false;
    }
    *byte = terminal->received.bytes[(*position)++ - terminal->dropped_count];
    return true;
}
