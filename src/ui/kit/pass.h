/* The start and the end of one pass over all the widgets. The end shows the open menu and the tip.
 */
#ifndef KIMLAB_UI_KIT_PASS_H
#define KIMLAB_UI_KIT_PASS_H

#include "ui/kit/ui.h"

/* `input` is NULL for the pass that draws. Call canvas_begin first. */
void ui_begin(Ui *ui, Canvas *canvas, const Input *input, double seconds);
void ui_end(Ui *ui);

/* A key may stand for several events of the pointer. Run passes with INPUT_NONE while this holds.
 */
bool ui_wants_pass(const Ui *ui);

void ui_free(Ui *ui);

#endif
