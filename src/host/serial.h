/* A serial port for other programs on this computer: a pseudo-terminal, or a TCP port on
 * 127.0.0.1. It serves one client at a time, who may come and go. Nothing here blocks. */
#ifndef KIMLAB_HOST_SERIAL_H
#define KIMLAB_HOST_SERIAL_H

#include "base/buffer.h"
#include "base/error.h"

typedef struct {
    char name[64];         /* "/dev/pts/4" or "127.0.0.1:6502". */
    int listener;          /* -1 for a pseudo-terminal. */
    int line;              /* -1 while a TCP port has no client. */
    bool client_has_ended; /* It will send no more, but may still read. */
    Buffer unsent;
    size_t stale_size;  /* How much of `unsent` dates from before the client came. */
    double vacant_at_s; /* When there last was no client. */
} HostSerial;

bool host_serial_open_pty(HostSerial *serial, Error *error);

/* Port 0 takes any that is free. */
bool host_serial_open_tcp(HostSerial *serial, uint16_t port, Error *error);

void host_serial_close(HostSerial *serial);

/* Returns how many bytes have come, up to `size`. Also lets the next client in. */
size_t host_serial_read(HostSerial *serial, uint8_t *bytes, size_t size);

/* Sends as much of `unsent` as the client takes. Without one, the last few lines are kept, so
 * that the next sees the prompt; but one that speaks first would take them for the answer, and does
 * not get them. One that stops reading loses all but the last megabyte. */
void host_serial_flush(HostSerial *serial);

#endif
