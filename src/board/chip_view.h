/* The port chips as the debugger shows them. For a board's `view_chips`. */
#ifndef KIMLAB_BOARD_CHIP_VIEW_H
#define KIMLAB_BOARD_CHIP_VIEW_H

#include <mos65xx/mos6522.h>
#include <mos65xx/mos6530.h>

#include "board/ops.h"

/* The first serves for the `core` of a 6532 too. */
ChipView chip_view_6530(const Board *board, const Mos6530 *chip, uint16_t base);
ChipView chip_view_6522(const Board *board, const Mos6522 *chip, uint16_t base);

#endif
