/* What the editor shows while no file is open: the templates, and the recent files. */
#ifndef KIMLAB_UI_EDITOR_WELCOME_H
#define KIMLAB_UI_EDITOR_WELCOME_H

#include "ui/editor/state.h"

void welcome_show(Editor *editor, Rect room);

#endif
