/* Says what the machine is doing, mostly from what can be seen at its pins. It only observes. */
#ifndef KIMLAB_BOARD_STATUS_H
#define KIMLAB_BOARD_STATUS_H

#include "base/text.h"
#include "board/ops.h"

static inline Status status_of(const Board *board)
{
    return board->ops->status(board);
}

/* These two are for a board's own `status`. */
static inline Status status_saying(StatusKind kind, const char *text)
{
    Status status = {.kind = kind};
    text_copy(status.text, sizeof status.text, text);
    return status;
}

static inline bool status_is_recent(const Board *board, Cycle at, Cycle within_cycles)
{
    return at > 0 && board->sim->clock.now - at < within_cycles;
}

#endif
