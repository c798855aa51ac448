/* Watching every bus cycle. While any tap is on a board, all its accesses go through the bus's
 * callbacks, which is slower but changes no result. With none, nothing is spent on them. */
#ifndef KIMLAB_BOARD_TAPS_H
#define KIMLAB_BOARD_TAPS_H

#include "board/ops.h"

/* Puts the tap on, or takes it off; either may be so already. Not from inside an observer. */
void board_tap(Board *board, BusTap *tap, bool on);

/* For the board: the reset line has gone low, so the cycles stop. */
void taps_tell_halt(const Board *board);

#endif
