/* Draws one line of the text: its colours, the selection, matches and its error. */
#ifndef KIMLAB_UI_EDITOR_TEXT_LINE_H
#define KIMLAB_UI_EDITOR_TEXT_LINE_H

#include "ui/editor/state.h"

/* Where a line's characters go. */
typedef struct {
    Rect row;   /* The part that can be seen. */
    float left; /* Of column 0. */
    float column_width;
} LinePlace;

float text_line_column_width(Ui *ui);

/* The box around some of a line's characters. */
Rect text_line_box(const Lines *lines, LinePlace place, TextRange range);

void text_line_draw(Editor *editor, LinePlace place, size_t line, bool has_keyboard);

#endif
