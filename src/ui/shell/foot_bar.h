/* The strip along the foot of the window: the layouts, the panes, and a running command. */
#ifndef KIMLAB_UI_SHELL_FOOT_BAR_H
#define KIMLAB_UI_SHELL_FOOT_BAR_H

#include "ui/shell.h"

#define FOOT_BAR_HEIGHT 38.0F

/* Returns the part that is free for messages. */
Rect foot_bar_show(Shell *shell, Rect bar);

#endif
