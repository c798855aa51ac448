/* The editor, as other panes see it. */
#ifndef KIMLAB_UI_EDITOR_EDITOR_PANE_H
#define KIMLAB_UI_EDITOR_EDITOR_PANE_H

#include "ui/shell.h"

/* Brings the editor forward with the caret on that line, from 1. If the file cannot be opened, it
 * says why and returns false. */
bool editor_show_line(Shell *shell, const char *path, size_t line);

#endif
