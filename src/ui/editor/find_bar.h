/* Find and replace, in a row above the text. */
#ifndef KIMLAB_UI_EDITOR_FIND_BAR_H
#define KIMLAB_UI_EDITOR_FIND_BAR_H

#include "ui/editor/state.h"

/* Starts with the selected text, if there is some. */
void find_bar_open(Editor *editor, bool to_replace);

/* Takes its row from the top of `room`, if it is open. */
void find_bar_show(Editor *editor, Rect *room);

/* Finds nothing while the bar is closed. */
Search find_bar_search(const Editor *editor);

#endif
