/* The SYM-1's six digits as text. They show letters too, and each has a decimal point. */
#ifndef KIMLAB_BOARDS_SYM_DISPLAY_H
#define KIMLAB_BOARDS_SYM_DISPLAY_H

#include "board/ops.h"

extern const DisplayOps sym_display;

#endif
