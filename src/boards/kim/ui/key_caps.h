/* The caps of the keys and the SST switch, in the keypad's frame. Places are in millimetres. */
#ifndef KIMLAB_BOARDS_KIM_UI_KEY_CAPS_H
#define KIMLAB_BOARDS_KIM_UI_KEY_CAPS_H

#include "boards/kim/keypad.h"
#include "ui/circuit/look.h"

/* A cap is a KimKey, or the switch. */
enum { CAP_SST = KIM_KEY_COUNT, CAP_COUNT };

Rect key_cap_place(Rect keypad, unsigned cap);

/* Covers all of its place, so it can be painted over itself. */
void key_cap_paint(const Pen *pen, Rect keypad, unsigned cap, CapLook look);

#endif
