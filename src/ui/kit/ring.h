/* The focus ring: working the window without a pointer.
 *
 * Whatever asks ui_touch or ui_drag is a stop for Tab. Keys then stand in for the pointer: it rests
 * on the control with the ring, Space and Enter press it, and arrows drag a handle. So a widget
 * needs no keyboard code of its own. Only the rest of the kit calls these functions. */
#ifndef KIMLAB_UI_KIT_RING_H
#define KIMLAB_UI_KIT_RING_H

#include "ui/kit/canvas.h"
#include "ui/kit/input.h"
#include "ui/kit/stops.h"

typedef enum { RING_STAYS, RING_TO_NEXT, RING_TO_NEXT_PANE, RING_TO_BESIDE } RingMove;

/* Each layer has its own, so that the ring comes back from a dialog to where it was. */
typedef struct {
    bool placed;
    Stop stop;
} RingPlace;

/* All zeroes is a hidden one. */
typedef struct {
    bool shown;
    bool listing; /* This pass lists its stops, which costs too much to do while nobody tabs. */
    Stops stops;
    float scrolled; /* By the scrolling areas around the present widget. */
    int scroll_depth;

    RingMove move;
    Point way;
    bool passing;       /* The next Tab moves on even from a widget that has a use for Tab. */
    bool arrived;       /* In the pass before. */
    bool points;        /* The pointer rests where the ring is. */
    bool follows_click; /* Tab starts where the pointer was last pressed. */

    /* The pointer's events that stand for a key, one for each pass. */
    Input waiting[2];
    size_t waiting_count;
    bool acting;  /* The event of this pass is one of them. */
    bool pressed; /* The latest press was one of them, and was meant for `target` alone. */
    bool nudging; /* It only drags, and is no click. */
    bool holding; /* Space is down. */
    Stop target;
} FocusRing;

/* Takes `input` if it is meant for the ring, and may put a pointer's event in its place.
 * `place` is NULL while a menu has the keys. Esc is left to a dialog. */
void ring_begin(FocusRing *ring, const RingPlace *place, Input *input, bool in_dialog,
                const void *focus);

/* `input` is what no widget has taken. True if the ring has moved. */
bool ring_end(FocusRing *ring, RingPlace *place, const Input *input, const void *focus,
              Point clicked);

Point ring_point(const Stop *stop);
void ring_draw(const Stop *stop, Canvas *canvas);

#endif
