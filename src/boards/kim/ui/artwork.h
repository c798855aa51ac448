/* The KIM-1 as it looks with the power off, but for the caps of its keys. */
#ifndef KIMLAB_BOARDS_KIM_UI_ARTWORK_H
#define KIMLAB_BOARDS_KIM_UI_ARTWORK_H

#include "ui/circuit/pen.h"

/* Where the display and the keypad are, in millimetres. */
typedef struct {
    Rect filter, keypad;
} Panel;

extern const Panel real_panel;

/* `digit` counts from the left. The rectangle runs through the middles of the outer segments. */
Rect artwork_digit(const Panel *panel, size_t digit);

void artwork_paint_board(const Pen *pen, Color desk);

/* The display and the keypad alone, moved together for a pane in which the real ones would be too
 * small. `area` is filled with board. */
void artwork_paint_panel(const Pen *pen, const Panel *panel, Rect area);

#endif
