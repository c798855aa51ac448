/* What stands left of each line: a mark, its number, and its address, bytes and cycles. */
#ifndef KIMLAB_UI_EDITOR_MARGIN_H
#define KIMLAB_UI_EDITOR_MARGIN_H

#include "ui/editor/state.h"

float margin_width(Editor *editor);

/* For one line of the current file, from 0. */
void margin_show_line(Editor *editor, Rect row, size_t line);

#endif
