/* Going back, by the instructions, lines and points of the selected machine. Each of these ends in
 * a stop, or fails and leaves the lab where it was. */
#ifndef KIMLAB_DEBUGGER_REWIND_H
#define KIMLAB_DEBUGGER_REWIND_H

#include "debugger/goal.h"

/* These five go no further than the start of history, and say so. */
bool rewind_instructions(Lab *lab, uint64_t count, Error *error);
bool rewind_time(Lab *lab, Cycle cycles, Error *error);

/* To where a source line last began; over, outside the calls that have returned since; out, to the
 * call that led here. */
bool rewind_line(Lab *lab, StepWay way, Error *error);

/* To the last breakpoint, or to just before the last instruction that met a watchpoint. */
bool rewind_to_hit(Lab *lab, Error *error);

/* To just before the last instruction that wrote there, whatever points lie on the way. */
bool rewind_to_write(Lab *lab, uint16_t first, uint16_t last, Error *error);

/* To just before the instruction that runs in that cycle, which may be in the kept future. */
bool rewind_to_cycle(Lab *lab, Cycle cycle, Error *error);

#endif
