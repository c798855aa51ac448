/* Paints a circuit board, in millimetres, straight into pixels. The light is from the upper left.
 */
#ifndef KIMLAB_UI_CIRCUIT_PEN_H
#define KIMLAB_UI_CIRCUIT_PEN_H

#include <stdint.h>

#include "ui/kit/raster.h"

typedef struct {
    const Pixmap *target;
    Box clip;
    float scale;       /* Pixels in a millimetre. */
    Point origin;      /* The pixel of the board's top left corner. */
    uint8_t *coverage; /* Room for one row of the target, all 0 between strokes. */
} Pen;

/* Whether anything within `margin` of `rect` would be painted. */
bool pen_reaches(const Pen *pen, Rect rect, float margin);

void pen_fill(const Pen *pen, Rect rect, float radius, Color color);
void pen_gradient(const Pen *pen, Rect rect, float radius, Color top, Color bottom);
void pen_disc(const Pen *pen, Point centre, float radius, Color color);
void pen_glow(const Pen *pen, Rect rect, float radius, float blur, Color color);

/* What a body of this outline and `height` casts on the board. */
void pen_shadow(const Pen *pen, Rect rect, float radius, float height);

/* A lying cylinder, whose axis is upright on the screen or level. `gloss` is from 0 to 1. */
void pen_rod(const Pen *pen, Rect rect, float radius, bool upright, Color color, float gloss);

/* Roughens what is already there, by up to `depth` steps of brightness. */
void pen_grain(const Pen *pen, Rect rect, unsigned depth);

enum { PATH_POINTS = 96 };

/* A line through points. `Path path = {0}` is an empty one; what does not fit is left out. */
typedef struct {
    Point points[PATH_POINTS];
    bool lifted[PATH_POINTS]; /* No line leads to this point. */
    size_t count;
} Path;

void path_move(Path *path, Point to);
void path_line(Path *path, Point to);
void path_curve(Path *path, Point control, Point to, int steps);

void pen_stroke(const Pen *pen, const Path *path, float width, Color color);
void pen_line(const Pen *pen, Point from, Point to, float width, Color color);
void pen_frame(const Pen *pen, Rect rect, float radius, float width, Color color);

#endif
