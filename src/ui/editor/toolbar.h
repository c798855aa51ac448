/* The editor's row of buttons. */
#ifndef KIMLAB_UI_EDITOR_TOOLBAR_H
#define KIMLAB_UI_EDITOR_TOOLBAR_H

#include "ui/editor/state.h"

void toolbar_show(Editor *editor, Rect row);

#endif
