/* Measures whether the text of a frame can be read, as WCAG 2 defines it. */
#ifndef KIMLAB_UI_KIT_CONTRAST_H
#define KIMLAB_UI_KIT_CONTRAST_H

#include "ui/kit/canvas.h"

#define CONTRAST_FOR_TEXT 4.5

/* From 1, for equal brightness, to 21. Opacity is not looked at. */
double contrast_ratio(Color a, Color b);

/* `color`, made as little lighter or darker as will give text enough contrast on `ground`. */
Color contrast_ink(Color color, Color ground);

/* Appends `off LEFT TOP WIDTH HEIGHT faint/RATIO WORDS` for each text of this frame whose letters
 * have too little contrast to the pixels behind them. A line that crosses a text may lie behind a
 * tenth of its ink. */
void contrast_list_faint_texts(Canvas *canvas, Buffer *list);

#endif
