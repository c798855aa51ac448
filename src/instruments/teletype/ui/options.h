/* The teletype's settings: their dialog, and remembering those that the user makes. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_UI_OPTIONS_H
#define KIMLAB_INSTRUMENTS_TELETYPE_UI_OPTIONS_H

#include "instruments/teletype/ui/state.h"

void teletype_restore_options(Shell *shell);

/* Sets it, and keeps it for the next run. `value` is as `set` spells it. */
void teletype_set_option(Shell *shell, TeletypeSetting setting, const char *value);

void teletype_show_options(TeletypePane *pane, Shell *shell);

#endif
