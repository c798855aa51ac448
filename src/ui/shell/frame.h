/* The two halves of a frame: following the user, and drawing. */
#ifndef KIMLAB_UI_SHELL_FRAME_H
#define KIMLAB_UI_SHELL_FRAME_H

#include "ui/shell/state.h"

#define FRAME_SECONDS (1.0 / 60)

/* Draws, sleeps until the next frame is due, and follows what the user has done meanwhile. */
void frame_run(Shell *shell);

bool frame_screenshot(Shell *shell, const char *path, Error *error);

#endif
