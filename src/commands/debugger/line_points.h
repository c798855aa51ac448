/* FILE:LINE as the place of a breakpoint. */
#ifndef KIMLAB_COMMANDS_DEBUGGER_LINE_POINTS_H
#define KIMLAB_COMMANDS_DEBUGGER_LINE_POINTS_H

#include "debugger/points.h"
#include "script/call.h"

/* Whether the argument ends in a colon and digits. */
bool line_points_is_named(const Call *call, size_t index);

/* Fills in the point's address and source. One that is for `later` counts in the version of the
 * file that is loaded next, and needs none to be loaded now. */
bool line_points_take(const Call *call, size_t index, bool later, StopPoint *point);

/* Changes those on that line, and fails if there are none. */
bool line_points_change(const Call *call, size_t index, PointsChange change);

#endif
