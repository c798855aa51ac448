#include "ui/kit/geometry.h"

#include "base/macros.h"

/* Takes `size` and `gap` from `*length` as far as it reaches, and returns how much that was. */
static float shorten(float *length, float *size, float gap)
{
    *size = MAX(0, MIN(*size, *length));
    const float taken = MIN(*size + gap, *length);
    *length -= taken;
    return taken;
}

Rect rect_cut_left(Rect *rest, float size, float gap)
{
    const float left = rest->x;
    rest->x += shorten(&rest->width, &size, gap);
    return (Rect){left, rest->y, size, rest->height};
}

Rect rect_cut_right(Rect *rest, float size, float gap)
{
    const float right = rect_right(*rest);
    shorten(&rest->width, &size, gap);
    return (Rect){right - size, rest->y, size, rest->height};
}

Rect rect_cut_top(Rect *rest, float size, float gap)
{
    const float top = rest->y;
    rest->y += shorten(&rest->height, &size, gap);
    return (Rect){rest->x, top, rest->width, size};
}

Rect rect_cut_bottom(Rect *rest, float size, float gap)
{
    const float bottom = rect_bottom(*rest);
    shorten(&rest->height, &size, gap);
    return (Rect){rest->x, bottom - size, rest->width, size};
}

Rect rect_column(Rect whole, int index, int count, float gap)
{
    const float pitch = (whole.width + gap) / (float)count;
    return (Rect){whole.x + pitch * (float)index, whole.y, MAX(0, pitch - gap), whole.height};
}

Rect rect_row(Rect whole, int index, int count, float gap)
{
    const float pitch = (whole.height + gap) / (float)count;
    return (Rect){whole.x, whole.y + pitch * (float)index, whole.width, MAX(0, pitch - gap)};
}

Rect rect_inset(Rect rect, float x, float y)
{
    return (Rect){rect.x + x, rect.y + y, MAX(0, rect.width - 2 * x), MAX(0, rect.height - 2 * y)};
}

Rect rect_centred(Rect around, float width, float height)
{
    const Point centre = rect_centre(around);
    return (Rect){centre.x - width / 2, centre.y - height / 2, width, height};
}

Rect rect_overlap(Rect a, Rect b)
{
    const float left = MAX(a.x, b.x);
    const float top = MAX(a.y, b.y);
    const float right = MIN(rect_right(a), rect_right(b));
    const float bottom = MIN(rect_bottom(a), rect_bottom(b));
    return (Rect){left, top, MAX(0, right - left), MAX(0, bottom - top)};
}

Point rect_centre(Rect rect)
{
    return (Point){rect.x + rect.width / 2, rect.y + rect.height / 2};
}

float rect_right(Rect rect)
{
    return rect.x + rect.width;
}

float rect_bottom(Rect rect)
{
    return rect.y + rect.height;
}

bool rect_contains(Rect rect, Point point)
{
    return point.x >= rect.x && point.x < rect_right(rect) && point.y >= rect.y &&
           point.y < rect_bottom(rect);
}
