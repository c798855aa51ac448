/* Antialiased shapes, painted at once into pixels. Everything here is in device pixels. */
#ifndef KIMLAB_UI_KIT_RASTER_H
#define KIMLAB_UI_KIT_RASTER_H

#include <stddef.h>

#include "ui/kit/color.h"
#include "ui/kit/geometry.h"

/* `right` and `bottom` are just outside. */
typedef struct {
    int left, top, right, bottom;
} Box;

typedef struct {
    Color *pixels;
    int width, height;
    int stride; /* Pixels from one row to the next. */
} Pixmap;

/* How a shape is inked. */
typedef struct {
    Color color;
    Color bottom_color; /* A box shades from `color` down to this. */
    float radius;       /* Of a box's corners, or half the width of a line. */
    float outline;      /* The width of a box's border; 0 fills it. */
    float blur;         /* How far the edge fades to either side; 0 is sharp. */
} Brush;

Box box_overlap(Box a, Box b);
bool box_is_empty(Box box);

/* Gives the pixmap that size, unless it has it. True if it is new, and then all 0. */
bool pixmap_resize(Pixmap *pixmap, int width, int height);
void pixmap_free(Pixmap *pixmap);

static inline Color *pixmap_row(const Pixmap *pixmap, int y)
{
    return pixmap->pixels + (ptrdiff_t)y * pixmap->stride;
}

/* `clip` must lie within the target. */
void raster_box(const Pixmap *target, Box clip, Box box, const Brush *brush);
void raster_line(const Pixmap *target, Box clip, Point from, Point to, const Brush *brush);
void raster_polygon(const Pixmap *target, Box clip, const Point *corners, size_t count,
                    const Brush *brush);

/* Copies `image`, stretched to `box` without smoothing. */
void raster_image(const Pixmap *target, Box clip, Box box, const Pixmap *image);

#endif
