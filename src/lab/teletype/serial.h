/* The `serial` command: the teletype's line, offered to other programs. They share it with the
 * window or the console, and what they send is paced like all else. */
#ifndef KIMLAB_LAB_TELETYPE_SERIAL_H
#define KIMLAB_LAB_TELETYPE_SERIAL_H

#include "host/serial.h"
#include "lab/call.h"

bool serial_run(Call *call);

/* For the front end to call every few milliseconds, with any steady clock. Passes output on. If
 * there is input, it appends an instant command for the front end to run, and returns true. */
bool serial_poll(Lab *lab, double now_s, Buffer *command);

/* Where clients connect; NULL if no port is open. */
const char *serial_name(const Lab *lab);

bool serial_is(const Lab *lab, SerialKind kind);

void serial_close(Lab *lab);

#endif
