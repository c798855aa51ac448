/* The teletype's row of buttons, and its menu. */
#ifndef KIMLAB_UI_TELETYPE_CONTROLS_H
#define KIMLAB_UI_TELETYPE_CONTROLS_H

#include "ui/teletype/state.h"

/* `by_right_click` opens the menu at the pointer. */
void teletype_show_controls(TeletypePane *pane, Shell *shell, Rect toolbar, bool by_right_click);

#endif
