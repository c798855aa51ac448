/* What the editor has to say around the text. Each takes its place from `room`. */
#ifndef KIMLAB_UI_EDITOR_REPORTS_H
#define KIMLAB_UI_EDITOR_REPORTS_H

#include "ui/editor/state.h"

/* Above: an outside change, recovered text, or a failure to keep it safe. */
void reports_show_banner(Editor *editor, Rect *room);

/* Below: the status line, and the errors with their hints. */
void reports_show_status(Editor *editor, Rect *room);
void reports_show_problems(Editor *editor, Rect *room);

#endif
