/* The documented cells and entries that every KIM-1 monitor has. */
#ifndef KIMLAB_BOARDS_KIM_MONITOR_H
#define KIMLAB_BOARDS_KIM_MONITOR_H

#include "board/monitor.h"

extern const MonitorOps kim_monitor;

#endif
