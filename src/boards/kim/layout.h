/* What is where on a KIM-1 of revision D, and what it is for. */
#ifndef KIMLAB_BOARDS_KIM_LAYOUT_H
#define KIMLAB_BOARDS_KIM_LAYOUT_H

#include "board/part.h"

#define KIM_WIDTH_MM 210.1F
#define KIM_HEIGHT_MM 273.1F

enum { KIM_PART_COUNT = 118 };

extern const Part kim_parts[KIM_PART_COUNT];

#endif
