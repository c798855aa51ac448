/* The command that is running, with its progress and a button to cancel it. */
#ifndef KIMLAB_UI_SHELL_ACTIVITY_H
#define KIMLAB_UI_SHELL_ACTIVITY_H

#include "ui/shell.h"

bool activity_is_shown(const Shell *shell);
void activity_show(Shell *shell, Rect rect);

#endif
