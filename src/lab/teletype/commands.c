/* The teletype's jumper and keyboard. */
#include <string.h>

#include "base/parse.h"
#include "bench/terminal/keyboard.h"
#include "lab/commands/groups.h"
#include "lab/teletype/paper_tape.h"
#include "lab/teletype/serial.h"
#include "lab/teletype/typing.h"

/* Shorter text is over before a progress bar could be read. */
enum { LONG_TEXT_BYTES = 40 };

static bool set_baud(const Call *call)
{
    uint64_t baud = 0;
    if (!parse_count(call_text(call, 0), TERMINAL_HIGHEST_BAUD, &baud) ||
        baud < TERMINAL_LOWEST_BAUD) {
        return CALL_FAIL(call, "'%.40s' is no speed; give %d to %d, on, off or clear",
                         call_text(call, 0), TERMINAL_LOWEST_BAUD, TERMINAL_HIGHEST_BAUD);
    }
    Device *device = &lab_terminal(call->lab)->device;
    Settings settings = device->settings;
    settings.values[TERMINAL_BAUD].number = (double)baud;
    return bench_attach(device, &settings, NULL, call->error);
}

static bool run_tty(Call *call)
{
    Terminal *terminal = lab_terminal(call->lab);
    if (call_is(call, 0, "off")) {
        call->lab->kim.tty_jumper = false;
        sender_cancel(terminal);
        return true;
    }
    if (call_is(call, 0, "clear")) {
        terminal->paper_start = terminal->printed.end;
        return true;
    }
    return (call_is(call, 0, "on") || set_baud(call)) && typing_shake_hands(call);
}

static bool run_type(Call *call)
{
    const Word *text = &call->arguments[0];
    if (strchr(text->text, '.') && keyboard_is_small_hex(lab_terminal(call->lab), text->text)) {
        lab_notify(call->lab, NOTICE_WARNING, "type: the monitor ignores hex in small letters");
    }
    return typing_send(call, text->text, text->size,
                       text->size > LONG_TEXT_BYTES ? "Typing" : NULL);
}

static bool run_paste(Call *call)
{
    char path[PATH_SIZE];
    Buffer text = {0};
    Buffer codes = {0};
    bool ok = call_input_path(call, 0, path) &&
              file_read(path, TERMINAL_MAX_TEXT_BYTES, &text, call->error) &&
              keyboard_convert_text(lab_terminal(call->lab), path, &text, &codes, call->error);
    if (ok && keyboard_is_small_hex(lab_terminal(call->lab), buffer_text(&codes))) {
        lab_notify(call->lab, NOTICE_WARNING,
                   "%s: the monitor ignores hex in small letters; 'set teletype uppercase=all' "
                   "makes capitals of them",
                   path);
    }
    ok = ok && typing_send(call, codes.bytes, codes.size, "Typing");
    buffer_free(&text);
    buffer_free(&codes);
    return ok;
}

static bool run_send(Call *call)
{
    const Word *text = &call->arguments[0];
    Error error;
    return sender_add_text(lab_terminal(call->lab), text->text, text->size, &error) ||
           CALL_FAIL(call, "%s", error.message);
}

static bool run_key(Call *call)
{
    bool raw = call->count == 2;
    if (raw && !call_is(call, 1, "raw")) {
        return CALL_USAGE(call);
    }
    Terminal *terminal = lab_terminal(call->lab);
    Buffer codes = {0};
    for (size_t i = 0; i < call->arguments[0].size; i++) {
        uint8_t key = (uint8_t)call->arguments[0].text[i];
        buffer_append_byte(&codes, raw ? key : keyboard_key_code(terminal, key));
    }
    Error error;
    bool ok = sender_add_keys(terminal, codes.bytes, codes.size, &error) ||
              CALL_FAIL(call, "%s", error.message);
    buffer_free(&codes);
    return ok;
}

static bool run_transcript(Call *call)
{
    const Buffer *text = terminal_ops.paper(&lab_terminal(call->lab)->device);
    if (call->count == 0) {
        call_print(call, "%s", buffer_text(text));
        return true;
    }
    char path[PATH_SIZE];
    if (!call_output_path(call, 0, path) ||
        !file_write(path, buffer_text(text), text->size, call->error)) {
        return false;
    }
    lab_notify(call->lab, NOTICE_INFO, "%s: saved the teletype's transcript", path);
    return true;
}

static bool run_console(Call *call)
{
    call->lab->console_wanted = true;
    return true;
}

static const Command commands[] = {
    {"tty", "BAUD|on|off|clear", 1, 1, COMMAND_BLOCKS, run_tty,
     "Close the jumper, reset and do the speed handshake; open it; or tear off the paper"},
    {"type", "\"TEXT\"", 1, 1, COMMAND_BLOCKS, run_type,
     "Send exactly this as the program listens, and return when it is sent"},
    {"paste", "FILE", 1, 1, COMMAND_BLOCKS, run_paste,
     "Type a text file, with each line ended by CR"},
    {"send", "\"TEXT\"", 1, 1, COMMAND_INSTANT, run_send, "As type, but return at once"},
    {"key", "\"KEYS\" [raw]", 1, 2, COMMAND_INSTANT, run_key,
     "Strike keys by hand, which also interrupts a busy program; returns at once"},
    {"transcript", "[FILE]", 0, 1, COMMAND_BLOCKS, run_transcript,
     "Print or save what the teletype shows"},
    {"reader", "FILE", 1, 1, COMMAND_BLOCKS, paper_tape_run_reader,
     "Reset, and read a program as paper tape through the monitor's L"},
    {"punch", "FILE FROM TO", 3, 3, COMMAND_BLOCKS, paper_tape_run_punch,
     "Reset, and punch a paper tape through the monitor's Q"},
    {"serial", "[pty|tcp:PORT|DEVICE|off]", 0, 1, COMMAND_BLOCKS, serial_run,
     "Offer the teletype line to other programs or on a real serial port, or print where it is"},
    {"console", "", 0, 0, COMMAND_LOOKS, run_console,
     "Under 'kimlab run': after the last command, join the teletype to standard input"},
};

const CommandGroup teletype_commands = {"Teletype", commands, COUNT_OF(commands)};
