/* The teletype's row of buttons, and its menu. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_UI_CONTROLS_H
#define KIMLAB_INSTRUMENTS_TELETYPE_UI_CONTROLS_H

#include "instruments/teletype/ui/state.h"

/* `by_right_click` opens the menu at the pointer. */
void teletype_show_controls(TeletypePane *pane, Shell *shell, Rect toolbar, bool by_right_click);

#endif
