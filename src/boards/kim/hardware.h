/* The KIM-1's test points, and what its chips hold. */
#ifndef KIMLAB_BOARDS_KIM_HARDWARE_H
#define KIMLAB_BOARDS_KIM_HARDWARE_H

#include "board/hardware.h"

extern const Hardware kim_hardware;

#endif
