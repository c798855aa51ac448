/* An open line to a real board, for a person to type on. It never waits: call terminal_poll every
 * few milliseconds. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_UPLOAD_TERMINAL_H
#define KIMLAB_INSTRUMENTS_TELETYPE_UPLOAD_TERMINAL_H

#include "host/serial.h"

enum { TERMINAL_LIMIT_BYTES = 1 << 20 };

typedef struct Terminal {
    HostSerial port;
    bool is_gone;           /* The port has vanished. What came before is still there to read. */
    Buffer waiting;         /* To be sent. */
    Buffer received;        /* The latest of it. */
    uint64_t dropped_count; /* Of bytes that came before `received`. */
    uint64_t told_count;    /* Of bytes that a command has printed. */
    bool awaits_echo;
    uint8_t last_sent;
    bool is_answering; /* More than the echo has come since. */
    double sent_at_s, heard_at_s;
} Terminal;

/* Takes over the open port. */
Terminal *terminal_open(const HostSerial *port);
void terminal_close(Terminal *terminal); /* Takes NULL. */

/* Adds nothing unless all fits. */
bool terminal_type(Terminal *terminal, const void *bytes, size_t size, Error *error);

void terminal_poll(Terminal *terminal);

/* Gives the byte at `*position`, counted from the first that ever came, and moves on. */
bool terminal_read(const Terminal *terminal, uint64_t *position, uint8_t *byte);

#endif
