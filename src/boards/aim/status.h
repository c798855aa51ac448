/* What the AIM-65 is doing, and its chips as the debugger shows them. */
#ifndef KIMLAB_BOARDS_AIM_STATUS_H
#define KIMLAB_BOARDS_AIM_STATUS_H

#include "board/ops.h"

Status aim_status(const Board *board);
size_t aim_view_chips(const Board *board, ChipView chips[BOARD_MAX_CHIPS]);

#endif
