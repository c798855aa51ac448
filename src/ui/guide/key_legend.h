/* The bound keys as the guide card shows them: key caps, what they do, and their keypad keys. */
#ifndef KIMLAB_UI_GUIDE_KEY_LEGEND_H
#define KIMLAB_UI_GUIDE_KEY_LEGEND_H

#include "lab/bindings.h"
#include "ui/kit/ui.h"

/* Lays them out from the top of `room`, and returns their height with the gap below; 0 for none. */
float key_legend_flow(Ui *ui, const Bindings *bindings, Rect room, bool shown);

#endif
