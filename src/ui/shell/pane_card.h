/* The card around a pane: its tabs, and the buttons in its corner. */
#ifndef KIMLAB_UI_SHELL_PANE_CARD_H
#define KIMLAB_UI_SHELL_PANE_CARD_H

#include "ui/shell/panes.h"

void pane_card_show(Panes *panes, Shell *shell, const PaneCard *card);

#endif
