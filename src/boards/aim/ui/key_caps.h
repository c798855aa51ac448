/* The keyboard's caps, with RESET and the RUN/STEP switch beside the space bar. */
#ifndef KIMLAB_BOARDS_AIM_UI_KEY_CAPS_H
#define KIMLAB_BOARDS_AIM_UI_KEY_CAPS_H

#include "ui/circuit/look.h"

Rect aim_cap_place(Rect keypad, unsigned cap);
void aim_cap_paint(const Pen *pen, Rect keypad, unsigned cap, CapLook look);

#endif
