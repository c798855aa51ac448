/* The start and the end of one pass over all the widgets. The end shows the open menu and the tip.
 */
#ifndef KIMLAB_UI_KIT_PASS_H
#define KIMLAB_UI_KIT_PASS_H

#include "ui/kit/ui.h"

/* `input` is NULL for the pass that draws. Call canvas_begin first. */
void ui_begin(Ui *ui, Canvas *canvas, const Input *input, double seconds);
void ui_end(Ui *ui);
void ui_free(Ui *ui);

#endif
