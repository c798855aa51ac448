/* Text that keeps to its place. */
#ifndef KIMLAB_UI_KIT_LABEL_H
#define KIMLAB_UI_KIT_LABEL_H

#include "ui/kit/ui.h"

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Align;

float label_width(Ui *ui, TextStyle style, const char *text);
float label_line_height(TextStyle style);

/* One line, midway down `rect`. What is too long ends in an ellipsis, and shows whole as a
 * tooltip. Returns the width that it took. */
float label_draw(Ui *ui, Rect rect, Align align, TextStyle style, const char *text);
float label_printf(Ui *ui, Rect rect, Align align, TextStyle style, const char *format, ...)
    PRINTF_LIKE(5, 6);

/* As label_draw, and underlined if `marked`: for a state that colour must not tell alone. */
float label_marked(Ui *ui, Rect rect, Align align, TextStyle style, const char *text, bool marked);

/* From the top of `rect` down, broken at spaces and at '\n'. Both return the height. */
float label_wrapped(Ui *ui, Rect rect, TextStyle style, const char *text);
float label_wrapped_height(Ui *ui, float width, TextStyle style, const char *text);

#endif
