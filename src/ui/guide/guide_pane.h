#ifndef KIMLAB_UI_GUIDE_GUIDE_PANE_H
#define KIMLAB_UI_GUIDE_GUIDE_PANE_H

#include "ui/shell.h"

/* The height at which a card of this width would not need to scroll. */
float guide_pane_height(void *state, Shell *shell, float card_width);

#endif
