/* Says what a KIM-1 is doing, mostly from what can be seen at its pins. It only observes. */
#ifndef KIMLAB_BOARDS_KIM_STATUS_H
#define KIMLAB_BOARDS_KIM_STATUS_H

#include "boards/kim/parts.h"

Status kim_status(const Board *board);

#endif
