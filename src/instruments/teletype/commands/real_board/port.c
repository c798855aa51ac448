#include "instruments/teletype/commands/real_board/port.h"

#include <string.h>

#include "base/parse.h"
#include "instruments/teletype/commands/serial.h"
#include "instruments/teletype/commands/typing.h"
#include "instruments/teletype/serial_link.h"

enum { USUAL_BAUD = 1200 };

Terminal *port_terminal(const Lab *lab)
{
    return lab_teletype(lab)->real_board;
}

bool port_has_terminal(const Lab *lab, const PortChoice *choice)
{
    return port_terminal(lab) && strcmp(port_terminal(lab)->port.name, choice->name) == 0;
}

void port_set_terminal(Lab *lab, const HostSerial *port)
{
    Teletype *teletype = lab_teletype(lab);
    terminal_close(teletype->real_board);
    teletype->real_board = port ? terminal_open(port) : NULL;
    teletype->real_boards_seen++;
}

PortChoice port_choose(const Lab *lab, const char *name)
{
    const PortChoice usual = {name, USUAL_BAUD};
    return port_has_terminal(lab, &usual) ? (PortChoice){name, port_terminal(lab)->port.baud}
                                          : usual;
}

bool port_parse_baud(const Call *call, const char *text, PortChoice *choice)
{
    uint64_t baud = 0;
    if (!parse_count(text, TELETYPE_HIGHEST_BAUD, &baud) || baud < TELETYPE_LOWEST_BAUD) {
        return CALL_FAIL(call, "'%.40s' is no speed for a KIM-1; give %d to %d, such as %d", text,
                         TELETYPE_LOWEST_BAUD, TELETYPE_HIGHEST_BAUD, USUAL_BAUD);
    }
    choice->baud = (unsigned)baud;
    return true;
}

bool port_open(const Call *call, const PortChoice *choice, HostSerial *port)
{
    Lab *lab = call->lab;
    const char *own_line = serial_link_name(lab_teletype(lab));
    if (own_line && strcmp(own_line, choice->name) == 0) {
        return CALL_FAIL(call, "%s carries the simulated KIM's own line; 'serial off' frees it",
                         own_line);
    }
    if (!serial_may_open_device(call, choice->name)) {
        return false;
    }
    if (port_has_terminal(lab, choice)) {
        port_set_terminal(lab, NULL);
    }
    return call_blame_unless(
        call, host_serial_open_device(port, choice->name, choice->baud, call->error));
}
