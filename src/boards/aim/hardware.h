/* The AIM-65's chief parts. Their places are our own, and the small ones stand for many. */
#ifndef KIMLAB_BOARDS_AIM_HARDWARE_H
#define KIMLAB_BOARDS_AIM_HARDWARE_H

#include "board/hardware.h"

#define AIM_WIDTH_MM 292.0F

extern const Hardware aim_hardware;

#endif
