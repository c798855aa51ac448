/* Going back. Each of these ends in a stop, or fails and leaves the lab where it was. */
#ifndef KIMLAB_DEBUGGER_REWIND_H
#define KIMLAB_DEBUGGER_REWIND_H

#include "lab/lab.h"

/* These three go no further than the start of history, and say so. */
bool rewind_instructions(Lab *lab, uint64_t count, Error *error);
bool rewind_time(Lab *lab, Cycle cycles, Error *error);

/* To the last breakpoint, or to just before the last instruction that met a watchpoint. */
bool rewind_to_hit(Lab *lab, Error *error);

/* To just before the instruction that runs in that cycle, which may be in the kept future. */
bool rewind_to_cycle(Lab *lab, Cycle cycle, Error *error);

#endif
