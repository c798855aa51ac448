/* The pins whose levels are known, marked on the picture of a board. */
#ifndef KIMLAB_UI_CIRCUIT_PINS_H
#define KIMLAB_UI_CIRCUIT_PINS_H

#include "ui/circuit/bus_watch.h"
#include "ui/circuit/camera.h"

typedef struct {
    const Part *part;
    size_t index;
    Net net;
    Point place; /* Of its mark, in millimetres. */
} Pin;

/* Starts zeroed. */
typedef struct {
    const Hardware *hardware;
    Pin *pins;
    size_t count;
} Pins;

/* Does nothing if they are this board's already. */
void pins_list(Pins *pins, const Board *board);
void pins_free(Pins *pins);

/* NULL if there is none at that point of the window. */
const Pin *pins_at(const Pins *pins, const View *view, Point point);

/* A contact of the last connector that has the net, or else a chip's pin; or NULL. */
const Pin *pins_find(const Pins *pins, Net net);

static inline bool net_is_line(Net net)
{
    return net.kind == NET_POINT || net.kind == NET_SIGNAL;
}

bool pin_is_finger(const Pin *pin);

/* Rings the pins that are joined to `pointed_at`, which may be NULL. */
void pins_draw(const Pins *pins, Ui *ui, const View *view, const BusWatch *watch,
               const Pin *pointed_at);

/* High is a full disc, low an empty ring, and a changing level a ring with a stroke through it. */
void level_mark_draw(Canvas *canvas, Point centre, float radius, Level level);

#endif
