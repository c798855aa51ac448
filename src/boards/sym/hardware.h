#ifndef KIMLAB_BOARDS_SYM_HARDWARE_H
#define KIMLAB_BOARDS_SYM_HARDWARE_H

#include "board/hardware.h"

extern const Hardware sym_hardware;

#endif
