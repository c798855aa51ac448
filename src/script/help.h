#ifndef KIMLAB_SCRIPT_HELP_H
#define KIMLAB_SCRIPT_HELP_H

#include "lab/lab.h"

/* Describes a command or a device, or with an empty topic all of them. False if there is none. */
bool help_write(const Lab *lab, const char *topic, Buffer *text);

#endif
