#include "lab/teletype/serial.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/parse.h"
#include "base/text.h"
#include "lab/teletype/inlet.h"
#include "lab/teletype/typing.h"
#include "lab/teletype/upload.h"

#define TCP_PREFIX "tcp:"

typedef struct SerialLink {
    HostSerial port;
    TerminalReader reader;
    Inlet inlet;
    Upload upload;
    double polled_s;
} SerialLink;

static void pass_output_on(Lab *lab)
{
    SerialLink *link = lab->serial;
    const Terminal *terminal = lab_terminal(lab);
    Error error;
    if (link->port.kind == SERIAL_DEVICE && link->port.baud != terminal->baud &&
        !host_serial_set_baud(&link->port, terminal->baud, &error)) {
        lab_notify(lab, NOTICE_WARNING, "%s", error.message);
    }
    for (uint8_t byte = 0; terminal_read(terminal, &link->reader, &byte);) {
        buffer_append_byte(&link->port.unsent, byte);
        upload_note_output(&link->upload, terminal, byte, link->polled_s);
    }
    host_serial_flush(&link->port);
}

bool serial_poll(Lab *lab, double now_s, Buffer *command)
{
    SerialLink *link = lab->serial;
    if (!link) {
        return false;
    }
    const Terminal *terminal = lab_terminal(lab);
    link->polled_s = now_s;
    if (inlet_has_room(terminal) && link->upload.input.size < INLET_CHUNK_BYTES) {
        uint8_t bytes[INLET_CHUNK_BYTES];
        size_t size = host_serial_read(&link->port, bytes, sizeof bytes - link->upload.input.size);
        buffer_append(&link->upload.input, bytes, size);
    }
    pass_output_on(lab);
    Buffer codes = {0};
    upload_take(&link->upload, terminal, now_s, &codes);
    const bool has_input = codes.size > 0;
    if (has_input) {
        inlet_command(&link->inlet, terminal, codes.bytes, codes.size, now_s, command);
    }
    buffer_free(&codes);
    return has_input;
}

const char *serial_name(const Lab *lab)
{
    return lab->serial ? lab->serial->port.name : NULL;
}

bool serial_is(const Lab *lab, SerialKind kind)
{
    return lab->serial && lab->serial->port.kind == kind;
}

void serial_close(Lab *lab)
{
    if (lab->serial) {
        pass_output_on(lab);
        host_serial_close(&lab->serial->port);
        buffer_free(&lab->serial->upload.input);
        free(lab->serial);
        lab->serial = NULL;
    }
}

static bool may_open(const Call *call)
{
    return !call->source->dropped ||
           lab_confirm(call->lab, (Choice){"Open the serial port?", .yes_label = "Open the port"},
                       "The script %s wants to let other programs on this computer use the "
                       "teletype line (%s).",
                       path_name(call->source->script), call_text(call, 0)) ||
           CALL_FAIL(call, "the port was not opened, as you chose");
}

static bool is_open_on(const Lab *lab, SerialKind kind, const char *name, uint64_t tcp_port)
{
    char ending[16];
    text_format(ending, sizeof ending, ":%u", (unsigned)tcp_port);
    return kind != SERIAL_PTY && serial_is(lab, kind) &&
           text_ends_nocase(lab->serial->port.name, kind == SERIAL_TCP ? ending : name);
}

static bool open_port(const Call *call, SerialKind kind, uint16_t tcp_port)
{
    Lab *lab = call->lab;
    HostSerial port;
    const bool is_open = kind == SERIAL_TCP ? host_serial_open_tcp(&port, tcp_port, call->error)
                         : kind == SERIAL_PTY
                             ? host_serial_open_pty(&port, call->error)
                             : host_serial_open_device(&port, call_text(call, 0),
                                                       lab_terminal(lab)->baud, call->error);
    if (!is_open) {
        call_blame(call);
        return false;
    }
    serial_close(lab);
    lab->serial = memory_new(1, sizeof *lab->serial);
    *lab->serial = (SerialLink){port, .reader = terminal_reader_at_end(lab_terminal(lab))};
    lab_notify(lab, NOTICE_INFO, "the teletype line is on %s", port.name);
    return true;
}

bool serial_run(Call *call)
{
    const char *text = call_text(call, 0);
    if (call->count == 0) {
        call_print(call, "%s\n", call->lab->serial ? serial_name(call->lab) : "off");
        return true;
    }
    if (call_is(call, 0, "off")) {
        serial_close(call->lab);
        return true;
    }
    uint64_t tcp_port = 0;
    bool is_tcp = text_starts_nocase(text, TCP_PREFIX) &&
                  parse_count(text + strlen(TCP_PREFIX), UINT16_MAX, &tcp_port);
    const SerialKind kind = is_tcp                    ? SERIAL_TCP
                            : call_is(call, 0, "pty") ? SERIAL_PTY
                                                      : SERIAL_DEVICE;
    if (kind == SERIAL_DEVICE && !host_serial_is_device_name(text)) {
        return CALL_FAIL(call,
                         "'%.40s' is no port; give pty, off, tcp:PORT up to 65535, or a "
                         "device such as COM3 (Windows) or /dev/ttyUSB0 (Linux)",
                         text);
    }
    return is_open_on(call->lab, kind, text, tcp_port) ||
           (may_open(call) && open_port(call, kind, (uint16_t)tcp_port));
}
