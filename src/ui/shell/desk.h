/* The desk that the cards lie on: in the layout's places, or by turns in a narrow window. */
#ifndef KIMLAB_UI_SHELL_DESK_H
#define KIMLAB_UI_SHELL_DESK_H

#include "ui/shell/panes.h"

void desk_show(Panes *panes, Shell *shell, Rect room);

#endif
