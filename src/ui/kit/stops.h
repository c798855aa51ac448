/* The controls of one pass, as places where the keyboard can stop, and the ways between them. */
#ifndef KIMLAB_UI_KIT_STOPS_H
#define KIMLAB_UI_KIT_STOPS_H

#include <stddef.h>
#include <stdint.h>

#include "ui/kit/geometry.h"

typedef enum {
    STOP_BUTTON,   /* Tab always stops here. */
    STOP_CELL,     /* Many alike are a grid or a list: Tab enters it once, and arrows move in it. */
    STOP_SPOT,     /* A place in a picture. Those of one name are a grid, and a press there reaches
                      whatever the pointer's would. */
    STOP_HANDLE,   /* Arrows drag it. */
    STOP_KEYED,    /* It reads the arrows itself. */
    STOP_OWNER,    /* It takes the whole keyboard, as a field does. */
    STOP_DISABLED, /* The ring does not go here, but may stay. */
} StopKind;

typedef struct {
    StopKind kind;
    Rect rect, clip;
    float scrolled; /* Add this to `rect.y` for a place that scrolling does not change. */
    bool in_scroll;
    uint64_t group, name; /* Hashes; 0 for no name. */
    const void *owner;
} Stop;

typedef struct {
    Stop *all;
    size_t count, capacity;
} Stops;

bool stop_is_at(const Stop *stop, Rect rect, float scrolled);

/* The stop that `old` of an earlier pass has become, or else the nearest. NULL if there is none. */
const Stop *stops_find(const Stops *stops, const Stop *old);

/* Puts them in reading order, pane by pane, and drops all but the first at each place. The
 * functions below need this first. They return NULL if the way leads nowhere. */
void stops_arrange(Stops *stops);

/* `step` is 1 or -1, and `from` may be NULL. Both go round. */
const Stop *stops_next(const Stops *stops, const Stop *from, int step);
const Stop *stops_next_pane(const Stops *stops, const Stop *from, int step);

/* Within the pane. One of `way.x` and `way.y` is 1 or -1. */
const Stop *stops_beside(const Stops *stops, const Stop *from, Point way);

#endif
