/* The end of a run, however it comes: work is saved, or the user is asked. */
#ifndef KIMLAB_UI_SHELL_CLOSING_H
#define KIMLAB_UI_SHELL_CLOSING_H

#include "ui/shell/state.h"

/* Saves the lab and completes the files being written. False if that has failed and a question is
 * showing: then the window stays open. With nobody to ask, it saves wherever it can. */
bool closing_finish(Shell *shell, bool may_ask);

/* Xlib ends the program by exit() when its server goes away. From this call until one with NULL,
 * that saves as closing does. */
void closing_guard(Shell *shell);

#endif
