#include "instruments/teletype/commands/serial.h"

#include <string.h>

#include "base/parse.h"
#include "base/text.h"
#include "instruments/teletype/commands/typing.h"
#include "instruments/teletype/serial_link.h"

#define TCP_PREFIX "tcp:"

bool serial_may_open_device(const Call *call, const char *name)
{
    if (source_is_user(call->source)) {
        return true;
    }
    if (!call->lab->frontend.confirm) {
        return CALL_FAIL(call,
                         "a script cannot open a serial port unasked; give the command with -e");
    }
    return lab_confirm(call->lab, (Choice){"Open the serial port?", .yes_label = "Open the port"},
                       "%s wants to open %s, and to send to whatever is on its cable.",
                       call->source->script[0] ? path_name(call->source->script) : "A script",
                       name) ||
           CALL_FAIL(call, "the port was not opened, as you chose");
}

static bool may_open(const Call *call, SerialKind kind)
{
    if (kind == SERIAL_DEVICE) {
        return serial_may_open_device(call, call_text(call, 0));
    }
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
    return kind != SERIAL_PTY && serial_link_is(lab_teletype(lab), kind) &&
           text_ends_nocase(serial_link_name(lab_teletype(lab)),
                            kind == SERIAL_TCP ? ending : name);
}

static bool open_port(const Call *call, SerialKind kind, uint16_t tcp_port)
{
    Lab *lab = call->lab;
    HostSerial port;
    const bool is_open = kind == SERIAL_TCP ? host_serial_open_tcp(&port, tcp_port, call->error)
                         : kind == SERIAL_PTY
                             ? host_serial_open_pty(&port, call->error)
                             : host_serial_open_device(&port, call_text(call, 0),
                                                       lab_teletype(lab)->baud, call->error);
    if (!is_open) {
        call_blame(call);
        return false;
    }
    serial_link_open(lab_teletype(lab), &port);
    lab_notify(lab, NOTICE_INFO, "the teletype line is on %s", port.name);
    return true;
}

bool serial_run(Call *call)
{
    const char *text = call_text(call, 0);
    if (call->count == 0) {
        const char *name = serial_link_name(lab_teletype(call->lab));
        call_print(call, "%s\n", name ? name : "off");
        return true;
    }
    if (call_is(call, 0, "off")) {
        serial_link_close(lab_teletype(call->lab));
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
           (may_open(call, kind) && open_port(call, kind, (uint16_t)tcp_port));
}
