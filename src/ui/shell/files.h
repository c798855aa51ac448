/* Open, Save and dropped files. */
#ifndef KIMLAB_UI_SHELL_FILES_H
#define KIMLAB_UI_SHELL_FILES_H

#include "ui/shell/state.h"

void files_open(Shell *shell, const char *path);
void files_choose_to_open(Shell *shell);
void files_choose_to_save(Shell *shell);

#endif
