/* What each operating system supplies to host/serial.c. */
#ifndef KIMLAB_HOST_SERIAL_LINE_H
#define KIMLAB_HOST_SERIAL_LINE_H

#include "host/serial_port.h"

enum { SERIAL_WAITING_CLIENTS = 4, SERIAL_TWO_STOP_BITS_BAUD = 110 };

/* The next client of a TCP port, or SERIAL_NO_HANDLE. */
intptr_t serial_line_accept(intptr_t listener);

void serial_line_close(SerialKind kind, intptr_t handle);

bool serial_line_has_client(const HostSerial *serial);

/* These two return how many bytes have passed. The first notes in `client_has_ended` the end of a
 * TCP connection. The second takes from `unsent`, and leaves it as it is. */
size_t serial_line_receive(HostSerial *serial, uint8_t *bytes, size_t size);
size_t serial_line_send(const HostSerial *serial);

#endif
