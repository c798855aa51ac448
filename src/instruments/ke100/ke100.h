/* The Matsushita KE-100, which burns lines of 16 characters into aluminium-coated paper.
 *
 *   PA0-PA5   six-bit ASCII, read as the request falls
 *   PB1       the print command: a falling edge starts a line, unless one is under way
 *   PB2       the request: low while a character is printed, and its rise asks for the next
 */
#ifndef KIMLAB_INSTRUMENTS_KE100_KE100_H
#define KIMLAB_INSTRUMENTS_KE100_KE100_H

#include "bench/device.h"
#include "bench/paper.h"

enum { KE100_COLUMNS = 16 };

typedef enum { KE100_READY, KE100_PRINTING, KE100_RETURNING, KE100_PHASE_COUNT } Ke100Phase;

typedef struct {
    Device device;
    Listener command;
    Driver request;
    Event move;
    Paper paper;
    Ke100Phase phase;
    unsigned request_edges; /* In this line. */
} Ke100;

extern const DeviceOps ke100_ops;

#endif
