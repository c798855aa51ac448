/* What the pointer does on the scope's screen: markers and cursors to drag, zoom, pan, and a click
 * on an edge. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_UI_HANDLES_H
#define KIMLAB_INSTRUMENTS_SCOPE_UI_HANDLES_H

#include "instruments/scope/ui/scope_screen.h"
#include "ui/pane.h"

/* Starts zeroed. */
typedef struct {
    char markers[SCOPE_CHANNELS + 2]; /* Only their addresses matter, to tell the drags apart. */
    float wheel_notches;
    double grabbed_delay_cycles;
    float grabbed_x;
    bool panned;

    Point edge_point;
    SignalId edge_signal;
    Cycle edge_at;
} Handles;

void handles_show(Handles *handles, Shell *shell, const Sight *sight);

#endif
