/* Says what the machine is doing, mostly from what can be seen at its pins. It only observes. */
#ifndef KIMLAB_BOARD_STATUS_H
#define KIMLAB_BOARD_STATUS_H

#include "board/ops.h"

static inline Status status_of(const Board *board)
{
    return board->ops->status(board);
}

#endif
