/* The shades, lines and blocks of code page 437. They must fill their cells to join up, which a
 * font's glyphs do at only one spacing of the lines. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_UI_BOX_GLYPHS_H
#define KIMLAB_INSTRUMENTS_TELETYPE_UI_BOX_GLYPHS_H

#include "ui/kit/canvas.h"

/* False, with nothing drawn, for any other code. */
bool box_glyph_draw(Canvas *canvas, Rect cell, uint8_t code, Color ink, Color ground);

#endif
