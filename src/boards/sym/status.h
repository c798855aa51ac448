/* Says what a SYM-1 is doing, from what can be seen at its pins. It only observes. */
#ifndef KIMLAB_BOARDS_SYM_STATUS_H
#define KIMLAB_BOARDS_SYM_STATUS_H

#include "boards/sym/parts.h"

Status sym_status(const Board *board);
size_t sym_view_chips(const Board *board, ChipView chips[BOARD_MAX_CHIPS]);

#endif
