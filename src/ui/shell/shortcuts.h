/* The keys that work the window itself. */
#ifndef KIMLAB_UI_SHELL_SHORTCUTS_H
#define KIMLAB_UI_SHELL_SHORTCUTS_H

#include "ui/pane.h"

extern const Shortcut window_shortcuts[];

/* As Ctrl+P does. */
void shortcuts_find(Shell *shell);

/* One goes before the panes in a pass, the other after them. */
void shortcuts_follow(Shell *shell);
void shortcuts_follow_leftover(Shell *shell);

#endif
