/* The window's theme: choosing it, remembering it, and its switch. */
#ifndef KIMLAB_UI_SHELL_APPEARANCE_H
#define KIMLAB_UI_SHELL_APPEARANCE_H

#include "ui/shell.h"

/* Uses the theme that the settings name. */
void appearance_restore(Shell *shell);

/* For the command: `name` is "dark" or "light". */
void appearance_choose_theme(void *shell, const char *name);

void appearance_switch_theme(Shell *shell);
void appearance_show_switch(Shell *shell, Rect rect);

#endif
