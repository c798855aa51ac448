/* What the commands for a real board share: its port, and who may open that. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_COMMANDS_REAL_BOARD_PORT_H
#define KIMLAB_INSTRUMENTS_TELETYPE_COMMANDS_REAL_BOARD_PORT_H

#include "instruments/teletype/upload/terminal.h"
#include "script/call.h"

typedef struct {
    const char *name;
    unsigned baud;
} PortChoice;

/* The speed is that of the terminal if it is on this port, and otherwise the usual one. */
PortChoice port_choose(const Lab *lab, const char *name);
bool port_parse_baud(const Call *call, const char *text, PortChoice *choice);

/* The terminal that the teletype pane shows, or NULL. */
Terminal *port_terminal(const Lab *lab);
bool port_has_terminal(const Lab *lab, const PortChoice *choice);

/* Ends the terminal there is, and starts one on the port unless that is NULL. */
void port_set_terminal(Lab *lab, const HostSerial *port);

/* For a script it first asks the user, and fails where nobody can be asked. A terminal on the same
 * port gives way. */
bool port_open(const Call *call, const PortChoice *choice, HostSerial *port);

#endif
