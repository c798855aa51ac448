/* Moving a pane: by dragging its tab, or from its menu. Both end in a `pane` command. */
#ifndef KIMLAB_UI_SHELL_PANE_MOVING_H
#define KIMLAB_UI_SHELL_PANE_MOVING_H

#include "ui/shell/panes.h"

/* Lets the pane be dragged by `handle`. */
void pane_moving_offer(Panes *panes, Ui *ui, PaneId id, Rect handle);

/* After all cards: shows where a dragged pane would land, and drops it. */
void pane_moving_follow(Panes *panes, Shell *shell, const Placing *placing);

/* Call in every pass, with `open` true to drop the pane's menu from `anchor`. */
void pane_moving_menu(Panes *panes, Shell *shell, PaneId id, Rect anchor, bool open);

#endif
