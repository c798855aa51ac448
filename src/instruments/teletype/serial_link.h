/* The teletype's line, offered to other programs. They share it with the window or the console,
 * and what they send is paced like all else. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_SERIAL_LINK_H
#define KIMLAB_INSTRUMENTS_TELETYPE_SERIAL_LINK_H

#include "host/serial.h"
#include "instruments/teletype/teletype.h"

/* Takes over the open port, in place of any other. */
void serial_link_open(Teletype *teletype, const HostSerial *port);
void serial_link_close(Teletype *teletype);

/* The teletype's `poll`: passes output on, and turns input into a command. */
bool serial_link_poll(Device *device, double now_s, Buffer *command, Error *warning);

/* Where clients connect; NULL if no port is open. */
const char *serial_link_name(const Teletype *teletype);

bool serial_link_is(const Teletype *teletype, SerialKind kind);

#endif
