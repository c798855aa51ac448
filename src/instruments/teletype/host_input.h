/* Input from another program or a terminal, which may be a person's keys or a file's bytes. A
 * key after a pause is taken as struck by hand, so that it can stop a running program. All else
 * is text, which waits until the program listens. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_HOST_INPUT_H
#define KIMLAB_INSTRUMENTS_TELETYPE_HOST_INPUT_H

#include "instruments/teletype/teletype.h"

enum { HOST_INPUT_CHUNK_BYTES = 4096 };

/* Start it zeroed. */
typedef struct {
    double input_at_s;
} HostInput;

/* While there is none, leave the input where it is: that holds its sender back. */
bool host_input_has_room(const Teletype *teletype);

/* Appends the instant command that sends the bytes as they are. `now_s` is any steady clock. */
void host_input_command(HostInput *host_input, const Teletype *teletype, const uint8_t *bytes,
                        size_t size, double now_s, Buffer *command);

#endif
