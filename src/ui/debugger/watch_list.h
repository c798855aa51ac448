/* The watch list, for the Debugger tab and the editor. `WatchList list = {0}` is ready for use. */
#ifndef KIMLAB_UI_DEBUGGER_WATCH_LIST_H
#define KIMLAB_UI_DEBUGGER_WATCH_LIST_H

#include "debugger/variables.h"
#include "ui/pane.h"

typedef struct {
    Scroll scroll;
    Field new_variable;
    size_t menu_row;
    Point menu_at;

    /* The memory at this stop and at the one before, for marking what has changed. */
    Cycle seen_at;
    uint8_t seen[IMAGE_SIZE], before[IMAGE_SIZE];
} WatchList;

void watch_list_show(WatchList *list, Shell *shell, Rect body);

/* The field that adds a variable. */
void watch_list_show_field(WatchList *list, Shell *shell, Rect row);

#endif
