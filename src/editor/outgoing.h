/* A program on its way out of kimlab, to a real board. The simulated machine is left as it is. */
#ifndef KIMLAB_EDITOR_OUTGOING_H
#define KIMLAB_EDITOR_OUTGOING_H

#include "files/contents.h"
#include "script/call.h"

typedef struct {
    char name[PATH_SIZE];
    Contents *contents;
    Symbols symbols; /* Its own labels, if it has any. */
} Outgoing;

/* at=ADDR or record=N, which say what to take from the file. Any other is wrong usage. */
bool outgoing_take_option(const Call *call, size_t index, ContentsRequest *request);

/* The argument is a file of any kind that `load` takes; or else a program of the library, or ranges
 * of memory. Start with a zeroed value, and clear it even on failure. */
bool outgoing_read(const Call *call, size_t index, const ContentsRequest *request,
                   Outgoing *outgoing);

/* Where the file says it starts, or its label `start`, or else where its longest block does. */
uint16_t outgoing_start(const Outgoing *outgoing);

void outgoing_clear(Outgoing *outgoing);

#endif
