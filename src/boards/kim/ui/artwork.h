/* The KIM-1 as it looks with the power off, but for the caps of its keys. */
#ifndef KIMLAB_BOARDS_KIM_UI_ARTWORK_H
#define KIMLAB_BOARDS_KIM_UI_ARTWORK_H

#include "ui/circuit/panel.h"

extern const Panel real_panel;

void artwork_paint_board(const Pen *pen, Color desk);

#endif
