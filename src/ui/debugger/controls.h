/* What the Debugger tab and the editor both have among their controls. */
#ifndef KIMLAB_UI_DEBUGGER_CONTROLS_H
#define KIMLAB_UI_DEBUGGER_CONTROLS_H

#include "ui/pane.h"

/* Why the selected machine has stopped, and how far in the past it is. */
void controls_describe_moment(Lab *lab, Buffer *text);

/* While a partner is attached: the choice of machine, cut from the right of `row`. */
void controls_draw_machine(Shell *shell, Rect *row);

/* Asks for the machine that made the last stop. True once that is the selected one. */
bool controls_select_stopped(Shell *shell);

#endif
