/* The board's menu for the RAM layout and the ROM. */
#ifndef KIMLAB_BOARDS_KIM_UI_MEMORY_MENU_H
#define KIMLAB_BOARDS_KIM_UI_MEMORY_MENU_H

#include "ui/circuit/look.h"
#include "ui/pane.h"

void memory_menu_show(MemoryMenu *state, Shell *shell, Rect rect, Color color);

#endif
