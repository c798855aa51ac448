/* A pixel's coverage follows from its distance to the shape's edge, negative inside. The same
 * distance gives sharp edges, borders and glows. */
#include "ui/kit/raster.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/macros.h"
#include "base/memory.h"

Box box_overlap(Box a, Box b)
{
    return (Box){MAX(a.left, b.left), MAX(a.top, b.top), MIN(a.right, b.right),
                 MIN(a.bottom, b.bottom)};
}

bool box_is_empty(Box box)
{
    return box.left >= box.right || box.top >= box.bottom;
}

bool pixmap_resize(Pixmap *pixmap, int width, int height)
{
    width = MAX(width, 1);
    height = MAX(height, 1);
    if (pixmap->width == width && pixmap->height == height) {
        return false;
    }
    free(pixmap->pixels);
    Color *pixels = memory_new((size_t)width * (size_t)height, sizeof(Color));
    *pixmap = (Pixmap){pixels, width, height, width};
    return true;
}

void pixmap_free(Pixmap *pixmap)
{
    free(pixmap->pixels);
    *pixmap = (Pixmap){0};
}

static float unit(float value)
{
    return CLAMP(value, 0, 1);
}

static float coverage(const Brush *brush, float distance)
{
    if (brush->blur > 0) {
        const float depth = unit(0.5F - distance / (2 * brush->blur));
        return depth * depth * (3 - 2 * depth);
    }
    const float inside = unit(0.5F - distance);
    return brush->outline > 0 ? inside - unit(0.5F - distance - brush->outline) : inside;
}

static uint32_t weight_of(Color color, float covered)
{
    return (uint32_t)((float)(color >> 24) * covered * (256.0F / 255) + 0.5F);
}

static void paint_pixel(Color *pixel, Color color, float covered)
{
    if (covered > 0) {
        *pixel = color_blend(*pixel, color | 0xFF000000U, weight_of(color, covered));
    }
}

static void paint_span(Color *row, int left, int right, Color color, float covered)
{
    const uint32_t weight = weight_of(color, covered);
    if (weight >= 256) {
        for (int x = left; x < right; x++) {
            row[x] = color;
        }
    } else if (weight > 0) {
        for (int x = left; x < right; x++) {
            row[x] = color_blend(row[x], color | 0xFF000000U, weight);
        }
    }
}

/* `x` and `y` say how far the pixel is beyond the centres of the corners. */
static float box_distance(float x, float y, float radius)
{
    return (x > 0 && y > 0 ? sqrtf(x * x + y * y) : MAX(x, y)) - radius;
}

void raster_box(const Pixmap *target, Box clip, Box box, const Brush *brush)
{
    const int reach = (int)ceilf(brush->blur);
    clip = box_overlap(
        clip, (Box){box.left - reach, box.top - reach, box.right + reach, box.bottom + reach});
    const float half_width = (float)(box.right - box.left) / 2;
    const float half_height = (float)(box.bottom - box.top) / 2;
    const float radius = MIN(brush->radius, MIN(half_width, half_height));

    /* Between the two rims, a row has one coverage. */
    const int rim = (int)ceilf(MAX(radius, MAX(brush->outline, brush->blur)));
    const int even_left = CLAMP(box.left + rim, clip.left, clip.right);
    const int even_right = CLAMP(box.right - rim, even_left, clip.right);
    const int rims[2][2] = {{clip.left, even_left}, {even_right, clip.right}};

    for (int y = clip.top; y < clip.bottom; y++) {
        Color *row = pixmap_row(target, y);
        const float down = (float)(y - box.top) + 0.5F;
        const Color color = color_mix(brush->color, brush->bottom_color, down / (2 * half_height));
        const float beyond_y = fabsf(down - half_height) - half_height + radius;
        paint_span(row, even_left, even_right, color, coverage(brush, beyond_y - radius));
        for (size_t side = 0; side < 2; side++) {
            for (int x = rims[side][0]; x < rims[side][1]; x++) {
                const float along = (float)(x - box.left) + 0.5F;
                const float beyond_x = fabsf(along - half_width) - half_width + radius;
                const float distance = box_distance(beyond_x, beyond_y, radius);
                paint_pixel(&row[x], color, coverage(brush, distance));
            }
        }
    }
}

static float squared_distance_to_line(Point point, Point from, Point to)
{
    const Point line = {to.x - from.x, to.y - from.y};
    const Point offset = {point.x - from.x, point.y - from.y};
    const float squared_length = line.x * line.x + line.y * line.y;
    const float along =
        squared_length > 0 ? unit((offset.x * line.x + offset.y * line.y) / squared_length) : 0;
    const Point away = {offset.x - line.x * along, offset.y - line.y * along};
    return away.x * away.x + away.y * away.y;
}

static int pixel_within(float place, int low, int high)
{
    return (int)CLAMP(place, (float)low, (float)high);
}

void raster_line(const Pixmap *target, Box clip, Point from, Point to, const Brush *brush)
{
    const float reach = brush->radius + brush->blur + 1;
    const int top = pixel_within(MIN(from.y, to.y) - reach, clip.top, clip.bottom);
    const int bottom = pixel_within(MAX(from.y, to.y) + reach + 1, clip.top, clip.bottom);
    const float rise = to.y - from.y;
    for (int y = top; y < bottom; y++) {
        /* Only the stretch of the line that is within reach of this row can touch it. */
        const float middle = (float)y + 0.5F;
        float one_end = from.x;
        float other_end = to.x;
        if (fabsf(rise) > 1) {
            one_end = from.x + (to.x - from.x) * unit((middle - reach - from.y) / rise);
            other_end = from.x + (to.x - from.x) * unit((middle + reach - from.y) / rise);
        }
        const int left = pixel_within(MIN(one_end, other_end) - reach, clip.left, clip.right);
        const int right = pixel_within(MAX(one_end, other_end) + reach + 1, clip.left, clip.right);
        Color *row = pixmap_row(target, y);
        for (int x = left; x < right; x++) {
            const Point point = {(float)x + 0.5F, middle};
            const float distance = sqrtf(squared_distance_to_line(point, from, to));
            paint_pixel(&row[x], brush->color, coverage(brush, distance - brush->radius));
        }
    }
}

static float polygon_distance(Point point, const Point *corners, size_t count)
{
    float nearest = INFINITY;
    bool inside = false;
    for (size_t i = 0; i < count; i++) {
        const Point from = corners[i];
        const Point to = corners[i + 1 < count ? i + 1 : 0];
        const float squared = squared_distance_to_line(point, from, to);
        nearest = MIN(nearest, squared);
        if ((from.y > point.y) != (to.y > point.y) &&
            point.x < from.x + (to.x - from.x) * (point.y - from.y) / (to.y - from.y)) {
            inside = !inside;
        }
    }
    return inside ? -sqrtf(nearest) : sqrtf(nearest);
}

void raster_polygon(const Pixmap *target, Box clip, const Point *corners, size_t count,
                    const Brush *brush)
{
    for (int y = clip.top; y < clip.bottom; y++) {
        Color *row = pixmap_row(target, y);
        for (int x = clip.left; x < clip.right; x++) {
            const Point point = {(float)x + 0.5F, (float)y + 0.5F};
            const float distance = polygon_distance(point, corners, count);
            paint_pixel(&row[x], brush->color, coverage(brush, distance));
        }
    }
}

void raster_image(const Pixmap *target, Box clip, Box box, const Pixmap *image)
{
    clip = box_overlap(clip, box);
    if (box_is_empty(clip)) {
        return;
    }
    const int width = box.right - box.left;
    const int height = box.bottom - box.top;
    for (int y = clip.top; y < clip.bottom; y++) {
        const Color *from = pixmap_row(image, (y - box.top) * image->height / height);
        Color *row = pixmap_row(target, y);
        if (width == image->width) {
            memcpy(row + clip.left, from + (clip.left - box.left),
                   (size_t)(clip.right - clip.left) * sizeof(Color));
            continue;
        }
        for (int x = clip.left; x < clip.right; x++) {
            row[x] = from[(x - box.left) * image->width / width];
        }
    }
}
