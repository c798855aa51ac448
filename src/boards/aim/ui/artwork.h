/* The AIM-65 with the power off: the board, and the keyboard in front of it. */
#ifndef KIMLAB_BOARDS_AIM_UI_ARTWORK_H
#define KIMLAB_BOARDS_AIM_UI_ARTWORK_H

#include "ui/circuit/panel.h"

#define AIM_HEIGHT_MM 304.0F
#define AIM_COLOR_PLATE 0xFF141518U

extern const Panel aim_panel;

void aim_paint_board(const Pen *pen, Color desk);

/* The printer above the display above the keyboard, as large as `area` allows. */
Panel aim_arrange(Rect area, float gap);
Rect aim_printer_place(const Panel *panel, bool is_close_up);
void aim_paint_alone(const Pen *pen, const Panel *panel, Rect area);

#endif
