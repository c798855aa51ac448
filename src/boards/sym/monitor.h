/* The documented cells and entries of the SYM-1's monitor. */
#ifndef KIMLAB_BOARDS_SYM_MONITOR_H
#define KIMLAB_BOARDS_SYM_MONITOR_H

#include "board/monitor.h"

extern const MonitorOps sym_monitor;

#endif
