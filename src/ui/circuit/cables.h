/* The wires between the board's contacts and the rack: drawing them, and dragging them. */
#ifndef KIMLAB_UI_CIRCUIT_CABLES_H
#define KIMLAB_UI_CIRCUIT_CABLES_H

#include "ui/circuit/pins.h"
#include "ui/circuit/rack.h"

/* Where a wire can end: on a pin, in a jack, or nowhere. */
typedef struct {
    const Pin *pin;
    Jack jack; /* If it has a device. */
} CableEnd;

/* Starts zeroed. */
typedef struct {
    CableEnd anchor; /* The end that stays, of the wire in the hand. */
    CableEnd taken;  /* Where the other was pulled from; nowhere for a new wire. */
    Point grip;
    bool is_dragged;
} Cables;

typedef struct {
    Shell *shell;
    const View *view;
    const Pins *pins;
    const Rack *rack;
} CableScene;

/* Returns a pin that was clicked and not dragged from, or NULL. */
const Pin *cables_show(Cables *cables, const CableScene *scene);

#endif
