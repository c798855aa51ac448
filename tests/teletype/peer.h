/* A program that runs beside the test, on a pseudo-terminal of its own. */
#ifndef KIMLAB_TESTS_TELETYPE_PEER_H
#define KIMLAB_TESTS_TELETYPE_PEER_H

#include <sys/types.h>

#include "support/support.h"

typedef struct {
    pid_t id;
    int keyboard; /* The user's side: write keys to it, and read the screen from it. */
    int teletype; /* The program's side, for a look at its modes. */
} Peer;

/* `command` is for the shell, with the build folder on the PATH. */
Peer peer_start(const char *command);

/* Sends the signal, unless it is 0, and returns the status as waitpid gives it. */
int peer_stop(const Peer *peer, int signal_number);

/* Starts `kimlab run --tty=9600 --serial PORT`, and finds out where the line is. */
Peer peer_start_kimlab(const char *port, char name[64]);

void say(int descriptor, const char *text);

/* Reads up to the end of `text`, without NULs. Returns all that; valid until the next call. */
const char *hear(int descriptor, const char *text);

#endif
