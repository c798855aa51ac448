#ifndef KIMLAB_UI_SHELL_TOP_BAR_H
#define KIMLAB_UI_SHELL_TOP_BAR_H

#include "ui/shell.h"

void top_bar_show(Shell *shell, Rect bar);

#endif
