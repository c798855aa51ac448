/* The board's menu for the RAM layout and the ROM. */
#ifndef KIMLAB_BOARDS_KIM_UI_MEMORY_MENU_H
#define KIMLAB_BOARDS_KIM_UI_MEMORY_MENU_H

#include "host/file.h"
#include "ui/pane.h"

typedef struct {
    char first_chip[PATH_SIZE]; /* While the dump of the other is being chosen. */
} MemoryMenu;

void memory_menu_show(MemoryMenu *state, Shell *shell, Rect rect, Color color);

#endif
