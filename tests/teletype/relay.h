/* A cable to a second kimlab, which stands for a real board. The cable can be made to fail. */
#ifndef KIMLAB_TESTS_TELETYPE_RELAY_H
#define KIMLAB_TESTS_TELETYPE_RELAY_H

#include "teletype/peer.h"

typedef enum {
    FAULT_NONE,
    FAULT_LOSES_CHARACTER,
    FAULT_LOSES_ECHO,
    FAULT_GARBLES,  /* Into an F. */
    FAULT_VANISHES, /* As an adapter that is pulled out. */
    FAULT_GOES_DEAD,
    FAULT_INTERRUPTS, /* Sends SIGINT to the process whose ID is in the file `pid`. */
} Fault;

typedef struct {
    Fault fault;
    const char *after; /* It strikes once, at the character for the board that follows this text. */
    unsigned lose_every; /* If not 0, one in about so many characters is lost, in each direction. */
    unsigned echo_only;  /* So many characters are echoed without reaching the monitor. */
} RelayPlan;

/* Starts `kimlab run OPTIONS --serial pty -e COMMANDS`, and makes ./board lead to its line. */
Peer relay_start_board(const char *options, const char *commands);

/* Makes ./cable a serial port that leads to ./board. What the board gets is kept in ./sent. */
pid_t relay_start(RelayPlan plan);
void relay_stop(pid_t relay);

#endif
