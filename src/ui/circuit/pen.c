#include "ui/circuit/pen.h"

#include <math.h>

#include "base/macros.h"

#define BLACK 0xFF000000U
#define WHITE 0xFFFFFFFFU

static Point to_pixels(const Pen *pen, Point point)
{
    return (Point){pen->origin.x + point.x * pen->scale, pen->origin.y + point.y * pen->scale};
}

static Rect rect_to_pixels(const Pen *pen, Rect rect)
{
    const Point corner = to_pixels(pen, (Point){rect.x, rect.y});
    return (Rect){corner.x, corner.y, rect.width * pen->scale, rect.height * pen->scale};
}

static Box box_around(const Pen *pen, Rect pixels)
{
    return box_overlap(pen->clip, (Box){(int)floorf(pixels.x), (int)floorf(pixels.y),
                                        (int)ceilf(pixels.x + pixels.width),
                                        (int)ceilf(pixels.y + pixels.height)});
}

bool pen_reaches(const Pen *pen, Rect rect, float margin)
{
    const Rect pixels = rect_to_pixels(pen, rect_inset(rect, -margin, -margin));
    return !box_is_empty(box_around(pen, rect_inset(pixels, -2, -2)));
}

static float unit(float value)
{
    return CLAMP(value, 0, 1);
}

static void blend(Color *pixel, Color color, float covered)
{
    const uint32_t weight = (uint32_t)((float)(color >> 24) * covered * (256.0F / 255) + 0.5F);
    *pixel = color_blend(*pixel, color | BLACK, weight);
}

typedef struct {
    Color color, bottom;
    enum { FLAT, LEVEL_ROD, UPRIGHT_ROD } shape;
    float gloss;
} Shading;

/* `across` runs from 0 on the lit side to 1. */
static Color shade(const Shading *shading, float across)
{
    if (shading->shape == FLAT) {
        return color_mix(shading->color, shading->bottom, across);
    }
    const float away = unit(across) - 0.34F;
    const float shine = unit(1 - fabsf(away + 0.04F) * 6);
    const Color body = color_mix(shading->color, BLACK, away * away * (away < 0 ? 2.6F : 1.5F));
    return color_mix(body, WHITE, shine * shine * shading->gloss);
}

/* Unlike the kit's boxes, these are not snapped to pixels: parts keep their sizes at any zoom. */
static void paint_solid(const Pen *pen, Rect rect, float radius, const Shading *shading)
{
    rect = rect_to_pixels(pen, rect);
    const Box box = box_around(pen, rect);
    if (box_is_empty(box)) {
        return;
    }
    const Point half = {rect.width / 2, rect.height / 2};
    radius = MIN(radius * pen->scale, MIN(half.x, half.y));
    const bool upright = shading->shape == UPRIGHT_ROD;
    const int even_left = upright ? box.right : (int)ceilf(rect.x + radius);
    const int even_right = MIN((int)floorf(rect.x + rect.width - radius), box.right);
    for (int y = box.top; y < box.bottom; y++) {
        Color *row = pixmap_row(pen->target, y);
        const float down = (float)y + 0.5F - rect.y;
        const float out_y = fabsf(down - half.y) - half.y + radius;
        const float covered_y = unit(0.5F - out_y + radius);
        const Color color = shade(shading, down / rect.height);
        for (int x = box.left; x < box.right; x++) {
            if (x >= even_left && x < even_right && covered_y >= 1 && color >= BLACK) {
                for (; x < even_right - 1; x++) {
                    row[x] = color;
                }
            }
            const float along = (float)x + 0.5F - rect.x;
            const float out_x = fabsf(along - half.x) - half.x + radius;
            const float covered = out_x > 0 && out_y > 0 && radius > 0.5F
                                      ? unit(0.5F + radius - sqrtf(out_x * out_x + out_y * out_y))
                                      : unit(0.5F - out_x + radius) * covered_y;
            blend(&row[x], upright ? shade(shading, along / rect.width) : color, covered);
        }
    }
}

void pen_gradient(const Pen *pen, Rect rect, float radius, Color top, Color bottom)
{
    paint_solid(pen, rect, radius, &(Shading){top, bottom, FLAT, 0});
}

void pen_fill(const Pen *pen, Rect rect, float radius, Color color)
{
    pen_gradient(pen, rect, radius, color, color);
}

void pen_disc(const Pen *pen, Point centre, float radius, Color color)
{
    pen_fill(pen, (Rect){centre.x - radius, centre.y - radius, 2 * radius, 2 * radius}, radius,
             color);
}

void pen_rod(const Pen *pen, Rect rect, float radius, bool upright, Color color, float gloss)
{
    paint_solid(pen, rect, radius,
                &(Shading){color, color, upright ? UPRIGHT_ROD : LEVEL_ROD, gloss});
}

void pen_glow(const Pen *pen, Rect rect, float radius, float blur, Color color)
{
    rect = rect_to_pixels(pen, rect);
    const Box box = {(int)floorf(rect.x + 0.5F), (int)floorf(rect.y + 0.5F),
                     (int)floorf(rect_right(rect) + 0.5F), (int)floorf(rect_bottom(rect) + 0.5F)};
    const Brush brush = {color, color, MAX(radius, blur) * pen->scale, 0, blur * pen->scale};
    if (!box_is_empty(box)) {
        raster_box(pen->target, pen->clip, box, &brush);
    }
}

void pen_shadow(const Pen *pen, Rect rect, float radius, float height)
{
    rect.x += 0.22F * height;
    rect.y += 0.34F * height;
    pen_glow(pen, rect, radius, 0.4F * height, 0x98000A04U);
}

void pen_grain(const Pen *pen, Rect rect, unsigned depth)
{
    const Box box = box_around(pen, rect_to_pixels(pen, rect));
    const int origin_x = (int)pen->origin.x;
    for (int y = box.top; y < box.bottom; y++) {
        Color *row = pixmap_row(pen->target, y);
        const uint32_t seed = (uint32_t)(y - (int)pen->origin.y) * 0x85EBCA6BU;
        for (int x = box.left; x < box.right; x++) {
            uint32_t noise = (uint32_t)(x - origin_x) * 0x9E3779B1U ^ seed;
            noise = (noise ^ noise >> 15) * 0xC2B2AE35U;
            row[x] = color_blend(row[x], WHITE, (noise >> 24) * (depth + 1) >> 8);
        }
    }
}

static void add_point(Path *path, Point point, bool lifted)
{
    if (path->count < PATH_POINTS) {
        path->points[path->count] = point;
        path->lifted[path->count] = lifted || path->count == 0;
        path->count++;
    }
}

void path_move(Path *path, Point to)
{
    add_point(path, to, true);
}

void path_line(Path *path, Point to)
{
    add_point(path, to, false);
}

void path_curve(Path *path, Point control, Point to, int steps)
{
    const Point from = path->count > 0 ? path->points[path->count - 1] : control;
    for (int i = 1; i <= steps; i++) {
        const float t = (float)i / (float)steps;
        const float s = 1 - t;
        path_line(path, (Point){s * s * from.x + 2 * s * t * control.x + t * t * to.x,
                                s * s * from.y + 2 * s * t * control.y + t * t * to.y});
    }
}

typedef struct {
    int left, right;
} Span;

/* Raises the coverage of row `y` to what one straight piece gives it. */
static Span cover_row(const Pen *pen, int y, Point from, Point to, float radius)
{
    const float middle = (float)y + 0.5F;
    const float reach = radius + 0.5F;
    const Point line = {to.x - from.x, to.y - from.y};
    float one = from.x;
    float other = to.x;
    if (fabsf(line.y) > 1) {
        one = from.x + line.x * unit((middle - reach - from.y) / line.y);
        other = from.x + line.x * unit((middle + reach - from.y) / line.y);
    }
    const Span span = {MAX((int)(MIN(one, other) - reach), pen->clip.left),
                       MIN((int)(MAX(one, other) + reach) + 1, pen->clip.right)};
    const float per_length = 1 / (line.x * line.x + line.y * line.y + 1e-6F);
    uint8_t *coverage = pen->coverage;
    for (int x = span.left; x < span.right; x++) {
        const Point offset = {(float)x + 0.5F - from.x, middle - from.y};
        const float along = unit((offset.x * line.x + offset.y * line.y) * per_length);
        const Point away = {offset.x - line.x * along, offset.y - line.y * along};
        const uint8_t covered =
            (uint8_t)(255 * unit(reach - sqrtf(away.x * away.x + away.y * away.y)));
        coverage[x] = MAX(coverage[x], covered);
    }
    return span;
}

/* A row's coverage is gathered before it is painted, so that joints are no darker than the rest. */
void pen_stroke(const Pen *pen, const Path *path, float width, Color color)
{
    /* A line thinner than a pixel gets fainter instead. */
    const float radius = MAX(width * pen->scale / 2, 0.5F);
    const uint32_t opacity = (uint32_t)((float)(color >> 24) * unit(width * pen->scale)) + 2;
    const float reach = radius + 0.5F;
    Point points[PATH_POINTS];
    float top = (float)pen->clip.bottom + reach;
    float bottom = (float)pen->clip.top - reach;
    for (size_t i = 0; i < path->count; i++) {
        points[i] = to_pixels(pen, path->points[i]);
        top = MIN(top, points[i].y);
        bottom = MAX(bottom, points[i].y);
    }
    const int end = MIN((int)(bottom + reach) + 1, pen->clip.bottom);
    for (int y = MAX((int)(top - reach), pen->clip.top); y < end; y++) {
        Span spans[PATH_POINTS];
        size_t count = 0;
        const float middle = (float)y + 0.5F;
        for (size_t i = 1; i < path->count; i++) {
            if (!path->lifted[i] && middle + reach > MIN(points[i - 1].y, points[i].y) &&
                middle - reach < MAX(points[i - 1].y, points[i].y)) {
                spans[count++] = cover_row(pen, y, points[i - 1], points[i], radius);
            }
        }
        Color *row = pixmap_row(pen->target, y);
        for (size_t i = 0; i < count; i++) {
            for (int x = spans[i].left; x < spans[i].right; x++) {
                row[x] = color_blend(row[x], color | BLACK, pen->coverage[x] * opacity >> 8);
                pen->coverage[x] = 0;
            }
        }
    }
}

void pen_line(const Pen *pen, Point from, Point to, float width, Color color)
{
    Path path;
    path.count = 0;
    path_move(&path, from);
    path_line(&path, to);
    pen_stroke(pen, &path, width, color);
}

void pen_frame(const Pen *pen, Rect rect, float radius, float width, Color color)
{
    const float right = rect_right(rect);
    const float bottom = rect_bottom(rect);
    Path path = {0};
    path_move(&path, (Point){rect.x + radius, rect.y});
    path_line(&path, (Point){right - radius, rect.y});
    path_curve(&path, (Point){right, rect.y}, (Point){right, rect.y + radius}, 4);
    path_line(&path, (Point){right, bottom - radius});
    path_curve(&path, (Point){right, bottom}, (Point){right - radius, bottom}, 4);
    path_line(&path, (Point){rect.x + radius, bottom});
    path_curve(&path, (Point){rect.x, bottom}, (Point){rect.x, bottom - radius}, 4);
    path_line(&path, (Point){rect.x, rect.y + radius});
    path_curve(&path, (Point){rect.x, rect.y}, (Point){rect.x + radius, rect.y}, 4);
    pen_stroke(pen, &path, width, color);
}
