/* The SYM-1 as it looks with the power off, but for the caps of its keys. */
#ifndef KIMLAB_BOARDS_SYM_UI_ARTWORK_H
#define KIMLAB_BOARDS_SYM_UI_ARTWORK_H

#include "ui/circuit/panel.h"

extern const Panel sym_panel;

void sym_paint_board(const Pen *pen, Color desk);

#endif
