#ifndef KIMLAB_LAB_HELP_H
#define KIMLAB_LAB_HELP_H

#include "bench/bench.h"

/* Describes a command or a device, or with an empty topic all of them. False if there is none. */
bool help_write(const Bench *bench, const char *topic, Buffer *text);

#endif
