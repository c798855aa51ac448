/* The text with its margin: scrolling, and all that the pointer does there. */
#ifndef KIMLAB_UI_EDITOR_TEXT_VIEW_H
#define KIMLAB_UI_EDITOR_TEXT_VIEW_H

#include "ui/editor/state.h"

void text_view_show(Editor *editor, Rect room);

#endif
