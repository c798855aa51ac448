/* Rockwell's AIM-65, which Siemens sold in a case as the PC-100. */
#ifndef KIMLAB_BOARDS_AIM_BOARD_H
#define KIMLAB_BOARDS_AIM_BOARD_H

#include "board/ops.h"

extern const BoardOps aim_ops;

#endif
