/* The fixed-step loop. The machine runs in slices, whether by itself or inside a command, and
 * after each slice the pump runs a frame if emulated time has caught up or a frame is overdue. */
#ifndef KIMLAB_UI_SHELL_LOOP_H
#define KIMLAB_UI_SHELL_LOOP_H

#include "ui/shell/state.h"

Frontend loop_frontend(Shell *shell);

/* Opens the items and runs the commands of the command line. */
bool loop_start(Shell *shell, Error *error);

/* Until the lab quits. */
void loop_run(Shell *shell);

#endif
