/* A tab for each open file. */
#ifndef KIMLAB_UI_EDITOR_FILE_TABS_H
#define KIMLAB_UI_EDITOR_FILE_TABS_H

#include "ui/editor/state.h"

void file_tabs_show(Editor *editor, Rect row);

#endif
