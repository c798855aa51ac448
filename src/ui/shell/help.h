#ifndef KIMLAB_UI_SHELL_HELP_H
#define KIMLAB_UI_SHELL_HELP_H

#include "ui/shell/panes.h"

typedef struct {
    bool open;
    Scroll scroll;
} Help;

/* First steps, and the shortcuts of the window and of every pane. */
void help_show(Help *help, Ui *ui, const Panes *panes, const Shortcut *of_window);

#endif
