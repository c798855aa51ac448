/* The teletype's jumper and keyboard. */
#include <string.h>

#include "base/parse.h"
#include "base/text.h"
#include "board/monitor.h"
#include "instruments/teletype/commands/paper_tape.h"
#include "instruments/teletype/commands/real_board/conversation.h"
#include "instruments/teletype/commands/real_board/upload.h"
#include "instruments/teletype/commands/serial.h"
#include "instruments/teletype/commands/typing.h"
#include "instruments/teletype/keyboard.h"
#include "script/call.h"
#include "script/wait.h"

/* Shorter text is over before a progress bar could be read. */
enum { LONG_TEXT_BYTES = 40 };

static bool set_baud(const Call *call)
{
    uint64_t baud = 0;
    if (!parse_count(call_text(call, 0), TELETYPE_HIGHEST_BAUD, &baud) ||
        baud < TELETYPE_LOWEST_BAUD) {
        return CALL_FAIL(call, "'%.40s' is no speed; give %d to %d, on, off or clear",
                         call_text(call, 0), TELETYPE_LOWEST_BAUD, TELETYPE_HIGHEST_BAUD);
    }
    Device *device = &lab_teletype(call->lab)->device;
    Settings settings = device->settings;
    settings.values[TELETYPE_BAUD].number = (double)baud;
    return bench_attach(device, &settings, NULL, call->error);
}

static bool check_baud(const Call *call)
{
    const BoardOps *ops = call->lab->board->ops;
    char baud[16];
    text_format(baud, sizeof baud, "%u", lab_teletype(call->lab)->baud);
    const char *wanted = call_is(call, 0, "on") ? baud : call_text(call, 0);
    unsigned index = 0;
    if (ops->monitor->bauds && !parse_choice(wanted, ops->monitor->bauds, &index, call->error)) {
        error_prefix(call->error, "tty: the speeds of the %s's monitor", ops->title);
        return false;
    }
    return true;
}

static bool run_tty(Call *call)
{
    Teletype *teletype = lab_teletype(call->lab);
    if (call_is(call, 0, "off")) {
        Board *board = call->lab->board;
        const bool resets = board->tty_jumper && board->ops->monitor->chooses_console_at_reset;
        board->tty_jumper = false;
        sender_cancel(teletype);
        if (resets) {
            board_reset(board);
        }
        return !resets || lab_wait_for_monitor(call->lab, board, call->error);
    }
    if (call_is(call, 0, "clear")) {
        teletype->paper_start = teletype->printed.end;
        return true;
    }
    return check_baud(call) && (call_is(call, 0, "on") || set_baud(call)) &&
           typing_shake_hands(call);
}

static bool run_type(Call *call)
{
    const Word *text = &call->arguments[0];
    if (strchr(text->text, '.') && keyboard_is_small_hex(lab_teletype(call->lab), text->text)) {
        lab_notify(call->lab, NOTICE_WARNING, "type: the monitor ignores hex in small letters");
    }
    return typing_send(call, text->text, text->size,
                       text->size > LONG_TEXT_BYTES ? "Typing" : NULL);
}

static bool run_paste(Call *call)
{
    char path[PATH_SIZE];
    if (!call_input_path(call, 0, path)) {
        return false;
    }
    HostFile file;
    host_file_open(&file, path);
    const bool ok = typing_paste(call, &file);
    host_file_close(&file);
    return ok;
}

static bool run_send(Call *call)
{
    const Word *text = &call->arguments[0];
    Error error;
    return sender_add_text(lab_teletype(call->lab), text->text, text->size, &error) ||
           CALL_FAIL(call, "%s", error.message);
}

static bool run_key(Call *call)
{
    bool raw = call->count == 2;
    if (raw && !call_is(call, 1, "raw")) {
        return CALL_USAGE(call);
    }
    Teletype *teletype = lab_teletype(call->lab);
    Buffer codes = {0};
    for (size_t i = 0; i < call->arguments[0].size; i++) {
        uint8_t key = (uint8_t)call->arguments[0].text[i];
        buffer_append_byte(&codes, raw ? key : keyboard_key_code(teletype, key));
    }
    Error error;
    bool ok = sender_add_keys(teletype, codes.bytes, codes.size, &error) ||
              CALL_FAIL(call, "%s", error.message);
    buffer_free(&codes);
    return ok;
}

static bool run_transcript(Call *call)
{
    const Buffer *text = teletype_ops.paper(&lab_teletype(call->lab)->device);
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
     .help = "Close the jumper, reset and do the speed handshake; open it; or tear off the paper",
     .if_stopped = STOP_NEEDS_NO_WARNING},
    {"type", "\"TEXT\"", 1, 1, COMMAND_BLOCKS, run_type,
     .help = "Send exactly this as the program listens, and return when it is sent",
     .if_stopped = STOP_NEEDS_NO_WARNING},
    {"paste", "FILE", 1, 1, COMMAND_BLOCKS, run_paste,
     .help = "Type a text file, with each line ended by CR", .if_stopped = STOP_NEEDS_NO_WARNING},
    {"send", "\"TEXT\"", 1, 1, COMMAND_INSTANT, run_send, .help = "As type, but return at once"},
    {"key", "\"KEYS\" [raw]", 1, 2, COMMAND_INSTANT, run_key,
     .help = "Strike keys by hand, which also interrupts a busy program; returns at once"},
    {"transcript", "[FILE]", 0, 1, COMMAND_BLOCKS, run_transcript,
     .help = "Print or save what the teletype shows"},
    {"reader", "FILE", 1, 1, COMMAND_BLOCKS, paper_tape_run_reader,
     .help = "Reset, and read a program as paper tape through the monitor's L",
     .if_stopped = STOP_NEEDS_NO_WARNING},
    {"punch", "FILE FROM TO", 3, 3, COMMAND_BLOCKS, paper_tape_run_punch,
     .help = "Reset, and punch a paper tape through the monitor's Q",
     .if_stopped = STOP_NEEDS_NO_WARNING},
    {"serial", "[pty|tcp:PORT|DEVICE|off]", 0, 1, COMMAND_BLOCKS, serial_run,
     .help = "Offer the teletype line to other programs or on a real serial port, or print where "
             "it is"},
    {"upload", "FILE PORT [baud=N] [go[=ADDR]] [connect] [at=ADDR] [record=N] [wait=TIME]", 2, 8,
     COMMAND_BLOCKS, upload_run,
     .help = "Send a program to a real board through its monitor's L, and verify it"},
    {"connect", "[PORT [baud=N]|off]", 0, 2, COMMAND_BLOCKS, conversation_run_connect,
     .help = "Make the teletype pane the terminal of a real board, end that, or print the port"},
    {"tell", "\"TEXT\"", 1, 1, COMMAND_INSTANT, conversation_run_tell,
     .help = "Type on the connected board; returns at once"},
    {"hear", "[TIME]", 0, 1, COMMAND_BLOCKS, conversation_run_hear,
     .help = "Wait until all is typed and TIME more, 1s if left out; print what the board said"},
    {"console", "", 0, 0, COMMAND_LOOKS, run_console,
     .help = "Under 'kimlab run': after the last command, join the teletype to standard input"},
};

const CommandGroup teletype_commands = {SECTION_TELETYPE, commands, COUNT_OF(commands)};
