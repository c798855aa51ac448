/* The knobs beside the scope's screen. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_UI_CONTROLS_H
#define KIMLAB_INSTRUMENTS_SCOPE_UI_CONTROLS_H

#include "instruments/scope/scope.h"
#include "ui/pane.h"

/* Starts zeroed. */
typedef struct {
    double running_delay_divisions; /* Run returns to this after a stopped picture was panned. */
} Controls;

/* Cuts its room off the right of `body`. `found_baud` is shown while no speed is set. */
void controls_show(Controls *controls, Shell *shell, Scope *scope, Rect *body, double found_baud);

#endif
