/* What is known of the Apple II's monitors: ours, the first one and the Autostart ROM. */
#ifndef KIMLAB_BOARDS_APPLE2_MONITOR_H
#define KIMLAB_BOARDS_APPLE2_MONITOR_H

#include "board/monitor_ops.h"

enum { APPLE2_CELL_CURSOR_ROW = 0x25, APPLE2_CELL_PROMPT = 0x33 };

extern const MonitorOps apple2_monitor;

#endif
