/* Two lines across time or frequency, and two across volts, with the distances between them. */
#ifndef KIMLAB_UI_SCOPE_CURSORS_H
#define KIMLAB_UI_SCOPE_CURSORS_H

#include "ui/scope/tube.h"

typedef struct {
    bool shown;
    float across[2], down[2]; /* As shares of the screen. */
} Cursors;

void cursors_toggle(Cursors *cursors);
void cursors_show(Cursors *cursors, Ui *ui, const Sight *sight, const Tube *tube);

#endif
