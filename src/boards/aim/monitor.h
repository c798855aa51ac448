/* The documented cells and entries of the AIM-65's monitor. */
#ifndef KIMLAB_BOARDS_AIM_MONITOR_H
#define KIMLAB_BOARDS_AIM_MONITOR_H

#include "board/monitor_ops.h"

extern const MonitorOps aim_monitor;

/* Whether the input device is T or K. */
bool aim_input_is_tape(const Board *board);

#endif
