/* A serial port for other programs on this computer: a pseudo-terminal, or a TCP port on
 * 127.0.0.1. It serves one client at a time, who may come and go. Or a real serial port, with a
 * terminal on its cable. Only closing that one blocks, until its last bytes have left. */
#ifndef KIMLAB_HOST_SERIAL_H
#define KIMLAB_HOST_SERIAL_H

#include "base/error.h"
#include "host/serial_port.h"

bool host_serial_open_pty(HostSerial *serial, Error *error);

/* Port 0 takes any that is free. */
bool host_serial_open_tcp(HostSerial *serial, uint16_t port, Error *error);

/* Why there can be no real serial port here, as in some browsers; or NULL. */
const char *host_serial_lack(void);

/* Whether this has the shape of a device's name: COM3 on Windows, /dev/ttyUSB0 elsewhere. */
bool host_serial_is_device_name(const char *text);

/* Fills in the names of the devices that are plugged in, and returns how many. */
size_t host_serial_list_devices(char names[][SERIAL_NAME_SIZE], size_t most);

/* With 8 data bits, no parity and no flow control; two stop bits at 110 Bd, and otherwise one. */
bool host_serial_open_device(HostSerial *serial, const char *name, unsigned baud, Error *error);

/* False if the device refuses the speed. */
bool host_serial_set_baud(HostSerial *serial, unsigned baud, Error *error);

/* A device that has been unplugged. */
bool host_serial_is_gone(const HostSerial *serial);

void host_serial_close(HostSerial *serial);

/* Returns how many bytes have come, up to `size`. Also lets the next client in. */
size_t host_serial_read(HostSerial *serial, uint8_t *bytes, size_t size);

/* Sends as much of `unsent` as the client takes. Without one, the last few lines are kept, so
 * that the next sees the prompt; but one that speaks first would take them for the answer, and does
 * not get them. One that stops reading loses all but the last megabyte. */
void host_serial_flush(HostSerial *serial);

#endif
