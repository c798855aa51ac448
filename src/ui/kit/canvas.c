#include "ui/kit/canvas.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

/* Shares of the font size. */
#define CAPITAL_HEIGHT 0.73F
#define REACH_ABOVE 1.1F
#define REACH_BELOW 0.4F
#define REACH_BESIDE 0.3F

/* Keeps the pixel places of shapes that are far off the screen within an int. */
#define FARTHEST_PIXEL 1e7F

typedef enum { SHAPE_BOX, SHAPE_LINE, SHAPE_POLYGON, SHAPE_IMAGE, SHAPE_TEXT } ShapeKind;

/* All that decides a shape's pixels, besides its payload. It is hashed, so it has no padding. */
typedef struct {
    ShapeKind kind;
    Box bounds; /* Clipped. */
    Box box;
    Point from, to;
    Brush brush;
    Face face;
    float font_pixels;
} Look;

struct Shape {
    Look look;
    size_t payload_at, payload_size;
    Pixmap image;
};

bool canvas_open(Canvas *canvas, Error *error)
{
    *canvas = (Canvas){.scale = 1};
    return font_cache_open(&canvas->fonts, error);
}

void canvas_close(Canvas *canvas)
{
    font_cache_close(&canvas->fonts);
    damage_free(&canvas->damage);
    buffer_free(&canvas->payloads);
    free(canvas->shapes);
}

void canvas_begin(Canvas *canvas, int width_pixels, int height_pixels, float scale, bool recording)
{
    canvas->scale = scale;
    canvas->clip = (Rect){0, 0, (float)width_pixels / scale, (float)height_pixels / scale};
    canvas->recording = recording;
    canvas->shape_count = 0;
    buffer_truncate(&canvas->payloads, 0);
    font_cache_trim(&canvas->fonts);
    damage_begin(&canvas->damage, width_pixels, height_pixels);
}

Rect canvas_clip(Canvas *canvas, Rect rect)
{
    const Rect previous = canvas->clip;
    canvas->clip = rect_overlap(previous, rect);
    return previous;
}

void canvas_unclip(Canvas *canvas, Rect previous)
{
    canvas->clip = previous;
}

static int whole_pixel(float place)
{
    /* In this order, a place that is not a number ends up far away too. */
    const float bounded = CLAMP(place, -FARTHEST_PIXEL, FARTHEST_PIXEL) + 0.5F;
    return (int)bounded - (bounded < 0);
}

Box canvas_pixels(const Canvas *canvas, Rect rect)
{
    const float scale = canvas->scale;
    const int left = whole_pixel(rect.x * scale);
    const int top = whole_pixel(rect.y * scale);
    const int right = whole_pixel((rect.x + rect.width) * scale);
    const int bottom = whole_pixel((rect.y + rect.height) * scale);
    return (Box){left, top, MAX(right, left + (rect.width > 0)),
                 MAX(bottom, top + (rect.height > 0))};
}

static Point to_pixels(const Canvas *canvas, Point point)
{
    const Point scaled = {point.x * canvas->scale, point.y * canvas->scale};
    return (Point){CLAMP(scaled.x, -FARTHEST_PIXEL, FARTHEST_PIXEL),
                   CLAMP(scaled.y, -FARTHEST_PIXEL, FARTHEST_PIXEL)};
}

static Box bounds_of(const Point *points, size_t count, float reach)
{
    Point low = points[0];
    Point high = points[0];
    for (size_t i = 1; i < count; i++) {
        low = (Point){MIN(low.x, points[i].x), MIN(low.y, points[i].y)};
        high = (Point){MAX(high.x, points[i].x), MAX(high.y, points[i].y)};
    }
    reach += 1;
    return (Box){whole_pixel(low.x - reach), whole_pixel(low.y - reach),
                 whole_pixel(high.x + reach), whole_pixel(high.y + reach)};
}

/* NULL if nothing of it can be seen. */
static Shape *add_shape(Canvas *canvas, Look look, const void *payload, size_t payload_size)
{
    if (!canvas->recording) {
        return NULL;
    }
    const Box screen = {0, 0, canvas->damage.width, canvas->damage.height};
    look.bounds =
        box_overlap(box_overlap(look.bounds, screen), canvas_pixels(canvas, canvas->clip));
    if (box_is_empty(look.bounds)) {
        return NULL;
    }
    canvas->shapes = memory_grow(canvas->shapes, &canvas->shape_capacity, canvas->shape_count + 1,
                                 sizeof(Shape));
    Shape *shape = &canvas->shapes[canvas->shape_count++];
    *shape = (Shape){look, canvas->payloads.size, payload_size, {0}};
    uint64_t hash = damage_hash(0, &look, sizeof look);
    if (payload_size > 0) {
        buffer_append(&canvas->payloads, payload, payload_size);
        hash = damage_hash(hash, payload, payload_size);
    }
    damage_add(&canvas->damage, look.bounds, hash);
    return shape;
}

static void add_box(Canvas *canvas, Rect rect, Brush brush)
{
    const Box box = canvas_pixels(canvas, rect);
    if (box_is_empty(box)) {
        return;
    }
    brush.radius *= canvas->scale;
    brush.blur *= canvas->scale;
    const int reach = (int)brush.blur + (brush.blur > 0);
    const Box bounds = {box.left - reach, box.top - reach, box.right + reach, box.bottom + reach};
    add_shape(canvas, (Look){.kind = SHAPE_BOX, .bounds = bounds, .box = box, .brush = brush}, NULL,
              0);
}

void canvas_fill(Canvas *canvas, Rect rect, float radius, Color color)
{
    canvas_gradient(canvas, rect, radius, color, color);
}

void canvas_gradient(Canvas *canvas, Rect rect, float radius, Color top, Color bottom)
{
    add_box(canvas, rect, (Brush){top, bottom, radius, 0, 0});
}

void canvas_outline(Canvas *canvas, Rect rect, float radius, float width, Color color)
{
    const int pixels = whole_pixel(width * canvas->scale);
    add_box(canvas, rect, (Brush){color, color, radius, (float)MAX(pixels, 1), 0});
}

void canvas_glow(Canvas *canvas, Rect rect, float radius, float blur, Color color)
{
    add_box(canvas, rect, (Brush){color, color, MAX(radius, blur), 0, blur});
}

void canvas_glow_line(Canvas *canvas, Point from, Point to, float width, float blur, Color color)
{
    const Point ends[] = {to_pixels(canvas, from), to_pixels(canvas, to)};
    const Brush brush = {color, color, width * canvas->scale / 2, 0, blur * canvas->scale};
    const Look look = {.kind = SHAPE_LINE,
                       .bounds = bounds_of(ends, 2, brush.radius + brush.blur),
                       .from = ends[0],
                       .to = ends[1],
                       .brush = brush};
    add_shape(canvas, look, NULL, 0);
}

void canvas_line(Canvas *canvas, Point from, Point to, float width, Color color)
{
    canvas_glow_line(canvas, from, to, width, 0, color);
}

void canvas_disc(Canvas *canvas, Point centre, float radius, Color color)
{
    canvas_line(canvas, centre, centre, 2 * radius, color);
}

void canvas_polygon(Canvas *canvas, const Point *corners, size_t count, Color color)
{
    if (count < 3 || count > CANVAS_POLYGON_CORNERS) {
        return;
    }
    Point scaled[CANVAS_POLYGON_CORNERS];
    for (size_t i = 0; i < count; i++) {
        scaled[i] = to_pixels(canvas, corners[i]);
    }
    const Look look = {
        .kind = SHAPE_POLYGON, .bounds = bounds_of(scaled, count, 0), .brush = {.color = color}};
    add_shape(canvas, look, scaled, count * sizeof(Point));
}

void canvas_image(Canvas *canvas, Rect rect, const Pixmap *image, uint64_t version)
{
    if (!image->pixels) {
        return;
    }
    const Box box = canvas_pixels(canvas, rect);
    const uint64_t identity[] = {version, (uintptr_t)image->pixels};
    Shape *shape = add_shape(canvas, (Look){.kind = SHAPE_IMAGE, .bounds = box, .box = box},
                             identity, sizeof identity);
    if (shape) {
        shape->image = *image;
    }
}

static Font *font_for(Canvas *canvas, TextStyle style)
{
    return font_cache_get(&canvas->fonts, style.face, style.size * canvas->scale);
}

float canvas_text_width(Canvas *canvas, TextStyle style, const char *text, size_t length)
{
    return font_width(font_for(canvas, style), text, length) / canvas->scale;
}

size_t canvas_text_fit(Canvas *canvas, TextStyle style, const char *text, size_t length,
                       float width)
{
    return font_fit(font_for(canvas, style), text, length, width * canvas->scale);
}

float canvas_text(Canvas *canvas, Point left_middle, TextStyle style, const char *text,
                  size_t length)
{
    const float width = canvas_text_width(canvas, style, text, length);
    const float size = style.size * canvas->scale;
    Point start = to_pixels(canvas, left_middle);
    start.y += size * CAPITAL_HEIGHT / 2;
    const Point extent[] = {
        {start.x - size * REACH_BESIDE, start.y - size * REACH_ABOVE},
        {start.x + width * canvas->scale + size * REACH_BESIDE, start.y + size * REACH_BELOW},
    };
    const Look look = {.kind = SHAPE_TEXT,
                       .bounds = bounds_of(extent, 2, 0),
                       .from = start,
                       .to = {start.x + width * canvas->scale, start.y},
                       .brush = {.color = style.color},
                       .face = style.face,
                       .font_pixels = size};
    if (length > 0) {
        add_shape(canvas, look, text, length);
    }
    return width;
}

static void paint_shape(Canvas *canvas, const Shape *shape, const Pixmap *target, Box clip)
{
    const Look *look = &shape->look;
    const char *payload = buffer_text(&canvas->payloads) + shape->payload_at;
    Point corners[CANVAS_POLYGON_CORNERS];
    switch (look->kind) {
    case SHAPE_BOX:
        raster_box(target, clip, look->box, &look->brush);
        break;
    case SHAPE_LINE:
        raster_line(target, clip, look->from, look->to, &look->brush);
        break;
    case SHAPE_POLYGON:
        memcpy(corners, payload, shape->payload_size);
        raster_polygon(target, clip, corners, shape->payload_size / sizeof(Point), &look->brush);
        break;
    case SHAPE_IMAGE:
        raster_image(target, clip, look->box, &shape->image);
        break;
    case SHAPE_TEXT:
        font_paint(font_cache_get(&canvas->fonts, look->face, look->font_pixels), target, clip,
                   look->from, look->brush.color, payload, shape->payload_size);
        break;
    }
}

static bool hides(const Look *look, Box area)
{
    const Brush *brush = &look->brush;
    const bool solid = look->kind == SHAPE_BOX && brush->outline == 0 && brush->blur == 0 &&
                       (brush->color & brush->bottom_color) >> 24 == 0xFF;
    const int corner = (int)brush->radius + (brush->radius > 0);
    return (solid || look->kind == SHAPE_IMAGE) && look->bounds.left + corner <= area.left &&
           look->bounds.right - corner >= area.right && look->bounds.top <= area.top &&
           look->bounds.bottom >= area.bottom;
}

void canvas_paint(Canvas *canvas, const Pixmap *target)
{
    damage_end(&canvas->damage);
    for (size_t i = 0; i < canvas->damage.box_count; i++) {
        const Box area = canvas->damage.boxes[i];
        size_t first = canvas->shape_count;
        while (first > 0 && !hides(&canvas->shapes[--first].look, area)) {
        }
        for (size_t at = first; at < canvas->shape_count; at++) {
            const Box clip = box_overlap(area, canvas->shapes[at].look.bounds);
            if (!box_is_empty(clip)) {
                paint_shape(canvas, &canvas->shapes[at], target, clip);
            }
        }
    }
}

void canvas_paint_grounds(Canvas *canvas, const Pixmap *target,
                          void (*tell)(void *context, const CanvasText *text), void *context)
{
    for (size_t i = 0; i < canvas->shape_count; i++) {
        const Shape *shape = &canvas->shapes[i];
        const Look *look = &shape->look;
        if (look->kind == SHAPE_TEXT) {
            tell(context,
                 &(CanvasText){font_cache_get(&canvas->fonts, look->face, look->font_pixels),
                               look->bounds, look->from, look->brush.color,
                               buffer_text(&canvas->payloads) + shape->payload_at,
                               shape->payload_size});
        } else {
            paint_shape(canvas, shape, target, look->bounds);
        }
    }
}

void canvas_list_texts(const Canvas *canvas, Buffer *list)
{
    for (size_t i = 0; i < canvas->shape_count; i++) {
        const Shape *shape = &canvas->shapes[i];
        const Box box = shape->look.bounds;
        if (shape->look.kind == SHAPE_TEXT) {
            buffer_printf(list, "text %d %d %d %d %.*s\n", box.left, box.top, box.right - box.left,
                          box.bottom - box.top, (int)shape->payload_size,
                          buffer_text(&canvas->payloads) + shape->payload_at);
            if (shape->look.from.x < (float)box.left - 1 ||
                shape->look.to.x > (float)box.right + 1) {
                buffer_printf(list, "text %d %d 0 0 [cut]\n", box.left, box.top);
            }
        }
    }
}
