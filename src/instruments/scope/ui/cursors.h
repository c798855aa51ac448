/* Draws the cursors: two lines across time or frequency, two across volts, and what they read. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_UI_CURSORS_H
#define KIMLAB_INSTRUMENTS_SCOPE_UI_CURSORS_H

#include "instruments/scope/ui/scope_screen.h"

/* The knob that a drag wants turned, or KNOB_COUNT. */
typedef struct {
    ScopeKnob knob;
    double divisions;
} CursorMove;

/* Their readouts go in a strip below the tube, where they cover nothing. */
void cursors_make_room(const ScopeKnobs *knobs, Rect *tube);
void cursors_draw_readouts(Ui *ui, const Sight *sight, const ScopeScreen *screen);

CursorMove cursors_show(Ui *ui, const Sight *sight);

#endif
