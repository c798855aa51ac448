/* Turns the options into the commands that they stand for. */
#ifndef KIMLAB_SCRIPT_START_H
#define KIMLAB_SCRIPT_START_H

#include "lab/lab.h"

/* The rest of the options: the teletype, the items, then the commands. */
bool lab_start(Lab *lab, const Options *options, Error *error);

#endif
