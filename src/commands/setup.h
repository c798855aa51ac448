/* The bench as a script. */
#ifndef KIMLAB_COMMANDS_SETUP_H
#define KIMLAB_COMMANDS_SETUP_H

#include "lab/lab.h"

/* Appends commands that turn any bench into this one, and leave the memory alone. */
void setup_write(const Lab *lab, Buffer *script);

#endif
