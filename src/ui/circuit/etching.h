/* A board with its parts, but without the panel: laminate, tracks, screws and silk screen. */
#ifndef KIMLAB_UI_CIRCUIT_ETCHING_H
#define KIMLAB_UI_CIRCUIT_ETCHING_H

#include "ui/circuit/copper.h"
#include "ui/circuit/lettering.h"

typedef struct {
    Point centre;
    Lettering style;
    const char *text;
} SilkText;

/* In millimetres. */
typedef struct {
    float width, height;
    bool has_tongues; /* Two edge connectors stand out at the left, as on the KIM-1. */
    const Bundle *tracks;
    size_t track_count;
    const Part *parts;
    size_t part_count;
    const SilkText *texts;
    size_t text_count;
    Rect name_frame; /* Optional. */
    Point screws[4];
    float screw_radius;
} Etching;

void etching_paint(const Pen *pen, const Etching *etching, Color desk);

#endif
