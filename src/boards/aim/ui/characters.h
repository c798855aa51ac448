/* The twenty characters of sixteen segments, as they glow. The shapes are our own. */
#ifndef KIMLAB_BOARDS_AIM_UI_CHARACTERS_H
#define KIMLAB_BOARDS_AIM_UI_CHARACTERS_H

#include "boards/aim/parts.h"
#include "ui/kit/canvas.h"

/* The part of the red glass that the five chips fill. */
Rect aim_characters_row(Rect filter);

void aim_characters_draw(Canvas *canvas, Rect filter, const AimDisplay *display);

#endif
