/* The keys of the SYM-1's membrane keypad, each with what it means after SHIFT. */
#ifndef KIMLAB_BOARDS_SYM_UI_KEY_CAPS_H
#define KIMLAB_BOARDS_SYM_UI_KEY_CAPS_H

#include "ui/circuit/look.h"

Rect sym_cap_place(Rect keypad, unsigned cap);

/* Covers all of its place, so it can be painted over itself. */
void sym_cap_paint(const Pen *pen, Rect keypad, unsigned cap, CapLook look);

#endif
