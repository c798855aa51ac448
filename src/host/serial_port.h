/* An open serial port. host/serial.h works it. */
#ifndef KIMLAB_HOST_SERIAL_PORT_H
#define KIMLAB_HOST_SERIAL_PORT_H

#include "base/buffer.h"

enum { SERIAL_NAME_SIZE = 256, SERIAL_NO_HANDLE = -1 };

typedef enum { SERIAL_PTY, SERIAL_TCP, SERIAL_DEVICE } SerialKind;

typedef struct {
    SerialKind kind;
    char name[SERIAL_NAME_SIZE]; /* "/dev/pts/4", "127.0.0.1:6502" or "COM3". */
    intptr_t listener;           /* Only a TCP port has one. */
    intptr_t line;               /* None while a TCP port has no client. */
    unsigned baud;               /* Of a device. */
    bool client_has_ended;       /* It will send no more, but may still read. */
    Buffer unsent;
    size_t stale_size;  /* How much of `unsent` dates from before the client came. */
    double vacant_at_s; /* When there last was no client. */
} HostSerial;

#endif
