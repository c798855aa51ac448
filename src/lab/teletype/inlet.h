/* Input from another program or a terminal, which may be a person's keys or a file's bytes. A
 * key after a pause is taken as struck by hand, so that it can stop a running program. All else
 * is text, which waits until the program listens. */
#ifndef KIMLAB_LAB_TELETYPE_INLET_H
#define KIMLAB_LAB_TELETYPE_INLET_H

#include "bench/terminal/terminal.h"

enum { INLET_CHUNK_BYTES = 4096 };

/* Start it zeroed. */
typedef struct {
    double input_at_s;
} Inlet;

/* While there is none, leave the input where it is: that holds its sender back. */
bool inlet_has_room(const Terminal *terminal);

/* Appends the instant command that sends the bytes as they are. `now_s` is any steady clock. */
void inlet_command(Inlet *inlet, const Terminal *terminal, const uint8_t *bytes, size_t size,
                   double now_s, Buffer *command);

#endif
