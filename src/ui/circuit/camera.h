/* Which part of a board is seen, and a picture of it that is painted only when that changes. */
#ifndef KIMLAB_UI_CIRCUIT_CAMERA_H
#define KIMLAB_UI_CIRCUIT_CAMERA_H

#include "ui/circuit/pen.h"
#include "ui/kit/ui.h"

/* A board laid on the window. */
typedef struct {
    Rect port;
    float scale;  /* Units of the window in a millimetre. */
    Point origin; /* Where the board's top left corner is. */
} View;

/* The largest view in which all of `subject` is seen, in the middle of `port`. */
View view_of(const Canvas *canvas, Rect port, Rect subject);

Point view_point(const View *view, Point on_board);
Rect view_rect(const View *view, Rect on_board);
Point view_to_board(const View *view, Point in_window);

/* All zeroes shows the whole board. */
typedef struct {
    float closeness; /* The scale is that of the whole board, times two to the power of this. */
    Point shift;     /* From the middle of the board to that of the view. */
    Point grip;      /* The place on the board by which it is being dragged. */
} Camera;

View camera_view(const Camera *camera, const Canvas *canvas, Rect port, Rect board);

/* What is at `fixed` in the window stays there. */
void camera_zoom(Camera *camera, const View *view, Rect board, Point fixed, float doublings);
void camera_frame(Camera *camera, const View *view, Rect board, Rect subject);

/* The wheel zooms and a drag pans. Call it after whatever else can be dragged there. */
Touch camera_follow_input(Camera *camera, Ui *ui, const View *view, Rect board);

/* Starts zeroed. */
typedef struct {
    Pixmap image;
    Pen pen;
    uint64_t subject, version;
} Picture;

typedef void PicturePainter(const Pen *pen, const void *context);

/* Calls `paint` for what is new in the view. `subject` must change when `paint` would paint
 * something else. True if it was called. */
bool picture_update(Picture *picture, const Canvas *canvas, const View *view, uint64_t subject,
                    PicturePainter *paint, const void *context);

/* For painting over some of it. */
const Pen *picture_retouch(Picture *picture);

void picture_draw(const Picture *picture, Canvas *canvas, const View *view);
void picture_free(Picture *picture);

#endif
