/* The host's keyboard and clipboard, as the teletype's. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_UI_KEYS_H
#define KIMLAB_INSTRUMENTS_TELETYPE_UI_KEYS_H

#include "instruments/teletype/ui/state.h"

/* In every pass in which the teletype has the keyboard. */
void teletype_take_keys(TeletypePane *pane, Shell *shell);

void teletype_copy(const TeletypePane *pane, Shell *shell);
void teletype_paste(TeletypePane *pane, Shell *shell);

#endif
