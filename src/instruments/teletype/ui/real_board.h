/* The teletype's pane as the terminal of a real board. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_UI_REAL_BOARD_H
#define KIMLAB_INSTRUMENTS_TELETYPE_UI_REAL_BOARD_H

#include "instruments/teletype/ui/state.h"

static inline bool real_board_is_shown(Shell *shell)
{
    return lab_teletype(shell_lab(shell))->real_board != NULL;
}

/* Brings the page up to date, and returns whether the bell rang. */
bool real_board_update_page(TeletypePane *pane, Shell *shell);

/* The strip that says whose terminal this is, and has the way back. It is cut from `body`. */
void real_board_show_strip(Shell *shell, Rect *body);

#endif
