/* The bare board: laminate, tracks under green lacquer, tinned pads and gold fingers. */
#ifndef KIMLAB_UI_CIRCUIT_COPPER_H
#define KIMLAB_UI_CIRCUIT_COPPER_H

#include "board/part.h"
#include "ui/circuit/pen.h"

#define COLOR_SILK 0xFFE9EBDFU

enum { BUNDLE_CORNERS = 7 };

typedef enum {
    TRACK_PLAIN = 0,
    TRACK_FROM_HOLE = 1,
    TRACK_TO_HOLE = 2,
    TRACK_HOLES = TRACK_FROM_HOLE | TRACK_TO_HOLE,
    TRACK_SUPPLY = 4,
    TRACK_BEHIND = 8, /* On the other side, and seen dimly through the board. */
} TrackKind;

/* Tracks that run side by side. */
typedef struct {
    int count;
    TrackKind kind;
    struct {
        float x, y;           /* Of the first track. A corner at 0, 0 ends the list. */
        float step_x, step_y; /* From there to the same corner of the next track. */
    } corners[BUNDLE_CORNERS];
} Bundle;

/* The board is the union of these rectangles. */
void copper_laminate(const Pen *pen, const Rect *pieces, size_t count);

void copper_bundles(const Pen *pen, const Bundle *bundles, size_t count);

/* Short tracks from each lead of a small part to the nearest lead of another. */
void copper_links(const Pen *pen, const Part *parts, size_t count);

void copper_pad(const Pen *pen, Point at, float radius);
void copper_hole(const Pen *pen, Point at, float radius);
void copper_fingers(const Pen *pen, const Part *connector);

#endif
