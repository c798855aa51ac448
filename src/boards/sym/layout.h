/* The SYM-1's chief parts. Their places are our own, and the small ones stand for many. */
#ifndef KIMLAB_BOARDS_SYM_LAYOUT_H
#define KIMLAB_BOARDS_SYM_LAYOUT_H

#include "board/part.h"

#define SYM_WIDTH_MM 210.0F
#define SYM_HEIGHT_MM 273.0F

enum { SYM_PART_COUNT = 50 };

extern const Part sym_parts[SYM_PART_COUNT];

#endif
