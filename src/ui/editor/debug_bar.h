/* The editor's buttons and keys for stepping by line, its call stack and its watch list. */
#ifndef KIMLAB_UI_EDITOR_DEBUG_BAR_H
#define KIMLAB_UI_EDITOR_DEBUG_BAR_H

#include "ui/editor/state.h"

/* Once a frame: brings the line at which the machine has stopped into view. */
void debug_bar_follow_stops(Editor *editor);

/* Before the editor's own keys, as F5 goes on from a stop. */
void debug_bar_follow_keys(Editor *editor);

/* Each takes its place from `room`, while the current file is part of a loaded program. */
void debug_bar_show_buttons(Editor *editor, Rect *room);
void debug_bar_show_panels(Editor *editor, Rect *room);

#endif
