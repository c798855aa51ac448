/* Letting time pass, at full speed if nothing is asked of the debugger. */
#ifndef KIMLAB_DEBUGGER_WATCHED_RUN_H
#define KIMLAB_DEBUGGER_WATCHED_RUN_H

#include "lab/lab.h"

/* For lab_advance. False if the debugger stopped it first. */
bool watched_run(Lab *lab, Cycle until);

#endif
