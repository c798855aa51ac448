/* The dialog that goes to a label or a line. */
#ifndef KIMLAB_UI_EDITOR_GO_TO_H
#define KIMLAB_UI_EDITOR_GO_TO_H

#include "ui/editor/state.h"

void go_to_open(Editor *editor);
void go_to_show(Editor *editor);

#endif
