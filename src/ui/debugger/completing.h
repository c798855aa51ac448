/* Tab in a field that takes a command, or the end of one. */
#ifndef KIMLAB_UI_DEBUGGER_COMPLETING_H
#define KIMLAB_UI_DEBUGGER_COMPLETING_H

#include "ui/pane.h"

/* Call before field_edit. `lead` is what stands before the field's text in the command. */
void completing_follow_tab(Shell *shell, Field *field, const char *lead);

#endif
