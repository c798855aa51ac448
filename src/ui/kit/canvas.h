/* Drawing in logical units, at any pixel density.
 *
 * Callers draw the whole window in every frame. The canvas only lists the shapes; canvas_paint
 * then paints the parts of the screen whose list differs from the frame before. */
#ifndef KIMLAB_UI_KIT_CANVAS_H
#define KIMLAB_UI_KIT_CANVAS_H

#include "base/buffer.h"
#include "ui/kit/damage.h"
#include "ui/kit/font.h"

enum { CANVAS_POLYGON_CORNERS = 16 };

typedef struct Shape Shape;

typedef struct {
    float scale; /* Pixels in a unit. */
    Rect clip;
    bool recording; /* While false, drawing does nothing. */
    FontCache fonts;
    Damage damage;
    Shape *shapes;
    size_t shape_count, shape_capacity;
    Buffer payloads; /* The shapes' texts and corners. */
} Canvas;

bool canvas_open(Canvas *canvas, Error *error);
void canvas_close(Canvas *canvas);

void canvas_begin(Canvas *canvas, int width_pixels, int height_pixels, float scale, bool recording);

/* Afterwards `canvas->damage.boxes` are the areas of `target` that have changed. */
void canvas_paint(Canvas *canvas, const Pixmap *target);

/* Narrows the clip, and returns the one to give to canvas_unclip. */
Rect canvas_clip(Canvas *canvas, Rect rect);
void canvas_unclip(Canvas *canvas, Rect previous);

/* The pixels that `rect` covers. Boxes are snapped to them, and never thinner than one. */
Box canvas_pixels(const Canvas *canvas, Rect rect);

void canvas_fill(Canvas *canvas, Rect rect, float radius, Color color);
void canvas_gradient(Canvas *canvas, Rect rect, float radius, Color top, Color bottom);

/* The border lies inside `rect`. */
void canvas_outline(Canvas *canvas, Rect rect, float radius, float width, Color color);

/* A box whose edge fades over `blur` to either side: a shadow or a halo. */
void canvas_glow(Canvas *canvas, Rect rect, float radius, float blur, Color color);

/* Lines have round ends. */
void canvas_line(Canvas *canvas, Point from, Point to, float width, Color color);
void canvas_glow_line(Canvas *canvas, Point from, Point to, float width, float blur, Color color);
void canvas_disc(Canvas *canvas, Point centre, float radius, Color color);
void canvas_polygon(Canvas *canvas, const Point *corners, size_t count, Color color);

/* Opaque, and stretched to `rect` without smoothing. The pixels must last until the frame is
 * painted, and `version` must change whenever they do. */
void canvas_image(Canvas *canvas, Rect rect, const Pixmap *image, uint64_t version);

/* One line of UTF-8 that starts at `left_middle`, the middle of a capital. Returns its width. */
float canvas_text(Canvas *canvas, Point left_middle, TextStyle style, const char *text,
                  size_t length);
float canvas_text_width(Canvas *canvas, TextStyle style, const char *text, size_t length);

/* How many bytes of the text, in whole characters, are no wider than `width`. */
size_t canvas_text_fit(Canvas *canvas, TextStyle style, const char *text, size_t length,
                       float width);

typedef struct {
    Font *font;
    Box bounds;
    Point start;
    Color color;
    const char *bytes;
    size_t size;
} CanvasText;

/* Paints the whole frame but its texts, and tells of each text when its turn has come. */
void canvas_paint_grounds(Canvas *canvas, const Pixmap *target,
                          void (*tell)(void *context, const CanvasText *text), void *context);

/* Appends `text LEFT TOP WIDTH HEIGHT WORDS`, in pixels, for each text of this frame. One whose
 * end is hidden by the clip is followed by the text `[cut]`. */
void canvas_list_texts(const Canvas *canvas, Buffer *list);

#endif
