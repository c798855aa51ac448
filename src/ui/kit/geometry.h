/* Places in logical units: one unit is one pixel at the usual density. A layout is made by cutting
 * strips off a rectangle. */
#ifndef KIMLAB_UI_KIT_GEOMETRY_H
#define KIMLAB_UI_KIT_GEOMETRY_H

#include <stdbool.h>

typedef struct {
    float x, y;
} Point;

typedef struct {
    float x, y, width, height;
} Rect;

/* Each returns a strip of `size`, and takes it and then `gap` away from `rest`. */
Rect rect_cut_left(Rect *rest, float size, float gap);
Rect rect_cut_right(Rect *rest, float size, float gap);
Rect rect_cut_top(Rect *rest, float size, float gap);
Rect rect_cut_bottom(Rect *rest, float size, float gap);

/* One of `count` equal parts, with `gap` between them. */
Rect rect_column(Rect whole, int index, int count, float gap);
Rect rect_row(Rect whole, int index, int count, float gap);

/* Smaller by `x` at the left and right and by `y` at the top and bottom; larger if negative. */
Rect rect_inset(Rect rect, float x, float y);
Rect rect_centred(Rect around, float width, float height);
Rect rect_overlap(Rect a, Rect b);

Point rect_centre(Rect rect);
float rect_right(Rect rect);
float rect_bottom(Rect rect);
bool rect_contains(Rect rect, Point point);

#endif
