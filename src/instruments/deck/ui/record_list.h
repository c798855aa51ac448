/* Every record of the tape in a table, each with its buttons. */
#ifndef KIMLAB_INSTRUMENTS_DECK_UI_RECORD_LIST_H
#define KIMLAB_INSTRUMENTS_DECK_UI_RECORD_LIST_H

#include "ui/pane.h"

float record_list_height(size_t record_count);

/* The deck must hold a reel. Returns whether a record was chosen to be loaded or read. */
bool record_list_show(Scroll *scroll, Shell *shell, Rect rect);

#endif
