#include "app/console.h"

#include <string.h>

#include "base/quote.h"
#include "instruments/teletype/keyboard.h"

#define DELETE_KEY "\x1B[3~"

enum { CTRL_C = 0x03, CTRL_BACKSLASH = 0x1C };

/* A program that receives by interrupt listens all the time, also while it thinks of a reply. */
#define LISTENING_QUIET_CYCLES (CYCLES_PER_SECOND / 2)

void console_open(Console *console, Output *output, const Teletype *teletype)
{
    *console = (Console){.kind = host_console_open()};
    if (console->kind == CONSOLE_TERMINAL) {
        output_follow(output, teletype);
        output_say_above(output, teletype, "this is the teletype; Ctrl-C leaves");
        output->as_sent = host_console_prints_to_terminal();
    }
}

/* A terminal's Backspace sends 7F. These two return the new size. */
static size_t convert_keys(const Teletype *teletype, uint8_t *bytes, size_t size)
{
    if (size == strlen(DELETE_KEY) && memcmp(bytes, DELETE_KEY, size) == 0) {
        bytes[0] = ASCII_RUBOUT;
        return 1;
    }
    size_t kept = 0;
    for (size_t i = 0; i < size; i++) {
        uint8_t key = bytes[i] == ASCII_RUBOUT ? '\b' : bytes[i];
        if (key <= ASCII_MASK) {
            bytes[kept++] = key == CTRL_BACKSLASH ? CTRL_C : keyboard_key_code(teletype, key);
        }
    }
    return kept;
}

static size_t convert_stream(Console *console, const Teletype *teletype, uint8_t *bytes,
                             size_t size)
{
    size_t kept = 0;
    for (size_t i = 0; i < size; i++) {
        uint8_t byte = bytes[i];
        if (byte != '\n' || !console->after_cr) {
            bytes[kept++] = keyboard_text_code(teletype, byte);
        }
        console->after_cr = byte == '\r';
    }
    return kept;
}

static void warn_of_small_hex(Console *console, Lab *lab, const uint8_t *bytes, size_t size)
{
    if (console->warned_of_small_hex) {
        return;
    }
    Buffer codes = {0};
    buffer_append(&codes, bytes, size);
    if (keyboard_is_small_hex(lab_teletype(lab), buffer_text(&codes))) {
        console->warned_of_small_hex = true;
        lab_notify(lab, NOTICE_WARNING,
                   "standard input: the monitor ignores hex in small letters; write capitals");
    }
    buffer_free(&codes);
}

bool console_poll(Console *console, Lab *lab, double now_s, Buffer *command)
{
    const Teletype *teletype = lab_teletype(lab);
    if (console->kind == CONSOLE_BACKGROUND || console->input_has_ended ||
        !host_input_has_room(teletype)) {
        return false;
    }
    uint8_t bytes[HOST_INPUT_CHUNK_BYTES];
    size_t size = 0;
    console->input_has_ended = !host_console_read(bytes, sizeof bytes, &size);
    bool typed = console->kind == CONSOLE_TERMINAL;
    size = typed ? convert_keys(teletype, bytes, size)
                 : convert_stream(console, teletype, bytes, size);
    if (size > 0 && typed) {
        host_input_command(&console->host_input, teletype, bytes, size, now_s, command);
    } else if (size > 0) {
        warn_of_small_hex(console, lab, bytes, size);
        buffer_append_text(command, "send ");
        quote_bytes(command, bytes, size);
    }
    return size > 0;
}

bool console_is_finished(const Console *console, const Lab *lab)
{
    const Teletype *teletype = lab_teletype(lab);
    if (!console->input_has_ended) {
        return false;
    }
    if (console->kind == CONSOLE_TERMINAL) {
        return true;
    }
    Cycle quiet_cycles =
        lab_now(lab) - MAX(teletype->sender.free_at, teletype->receiver.program_changed_at);
    if (!sender_is_done(teletype) || lab_now(lab) < teletype->sender.free_at ||
        quiet_cycles < LISTENING_QUIET_CYCLES) {
        return false;
    }
    return sender_is_awaited(teletype) || lab->board->cpu.jammed ||
           quiet_cycles > teletype_setting(teletype, TELETYPE_PATIENCE).cycles;
}

bool console_is_stuck(Console *console, const Lab *lab)
{
    return console->kind == CONSOLE_STREAM && typing_is_stuck(&console->watch, lab);
}
