#include "ui/circuit/copper.h"

#include <math.h>

#include "base/macros.h"
#include "ui/circuit/lettering.h"

#define COLOR_LACQUER 0xFF14502FU
#define COLOR_TRACK 0xFF2F8552U
#define COLOR_TRACK_EDGE 0x70062414U
#define TRACK_WIDTH 0.56F
#define SUPPLY_WIDTH 2.6F
#define BEND_RADIUS 2.2F
#define LONGEST_LINK 9.0F

/* Pixels in a millimetre, from which small detail can be seen. */
#define DETAIL_SCALE 3.0F

void copper_laminate(const Pen *pen, const Rect *pieces, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        pen_shadow(pen, pieces[i], 1.5F, 5);
    }
    for (size_t i = 0; i < count; i++) {
        pen_fill(pen, pieces[i], 1.5F, 0xFF6C8F55U);
    }
    for (size_t i = 0; i < count; i++) {
        pen_fill(pen, rect_inset(pieces[i], 0.3F, 0.3F), 1.3F, COLOR_LACQUER);
    }
    pen_grain(pen, rect_inset(pieces[0], 0.6F, 0.6F), 5);
}

void copper_pad(const Pen *pen, Point at, float radius)
{
    const Rect pad = {at.x - radius, at.y - radius, 2 * radius, 2 * radius};
    pen_disc(pen, (Point){at.x + 0.08F, at.y + 0.12F}, radius + 0.14F, 0x90052010U);
    pen_gradient(pen, pad, radius, 0xFFD5D9D6U, 0xFF7C8482U);
    pen_gradient(pen, rect_inset(pad, 0.36F * radius, 0.36F * radius), radius, 0xFF8B9290U,
                 0xFFC3C8C5U);
}

void copper_hole(const Pen *pen, Point at, float radius)
{
    copper_pad(pen, at, radius);
    pen_disc(pen, at, 0.46F * radius, 0xFF0B120EU);
}

static Point towards(Point from, Point to, float most)
{
    const float length = hypotf(to.x - from.x, to.y - from.y);
    const float share = length > 2 * most ? most / length : 0.5F;
    return (Point){from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

/* The artwork was laid by hand with tape, so its corners are round. */
static void paint_track(const Pen *pen, const Point *corners, size_t count, TrackKind kind)
{
    Path path = {0};
    path_move(&path, corners[0]);
    for (size_t i = 1; i + 1 < count; i++) {
        path_line(&path, towards(corners[i], corners[i - 1], BEND_RADIUS));
        path_curve(&path, corners[i], towards(corners[i], corners[i + 1], BEND_RADIUS),
                   pen->scale > 2 * DETAIL_SCALE ? 8 : 3);
    }
    path_line(&path, corners[count - 1]);
    const float width = kind & TRACK_SUPPLY ? SUPPLY_WIDTH : TRACK_WIDTH;
    if (kind & TRACK_BEHIND) {
        pen_stroke(pen, &path, 1.5F * width, 0x30021A0CU);
        return;
    }
    if (pen->scale > DETAIL_SCALE) {
        pen_stroke(pen, &path, width + 0.26F, COLOR_TRACK_EDGE);
    }
    pen_stroke(pen, &path, width, kind & TRACK_SUPPLY ? 0xFF287748U : COLOR_TRACK);
}

static void paint_bundle(const Pen *pen, const Bundle *bundle)
{
    for (int track = 0; track < bundle->count; track++) {
        Point corners[BUNDLE_CORNERS];
        size_t count = 0;
        for (; count < BUNDLE_CORNERS && bundle->corners[count].x != 0; count++) {
            corners[count] =
                (Point){bundle->corners[count].x + (float)track * bundle->corners[count].step_x,
                        bundle->corners[count].y + (float)track * bundle->corners[count].step_y};
        }
        if (count < 2) {
            return;
        }
        paint_track(pen, corners, count, bundle->kind);
        if (bundle->kind & TRACK_FROM_HOLE) {
            copper_hole(pen, corners[0], 0.72F);
        }
        if (bundle->kind & TRACK_TO_HOLE) {
            copper_hole(pen, corners[count - 1], 0.72F);
        }
    }
}

void copper_bundles(const Pen *pen, const Bundle *bundles, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        paint_bundle(pen, &bundles[i]);
    }
}

static Point lead_of(const Part *part, bool last)
{
    return last ? (Point){part->right, part->bottom} : (Point){part->left, part->top};
}

static void link_lead(const Pen *pen, const Part *parts, size_t count, size_t own, Point from)
{
    Point to = from;
    float nearest = LONGEST_LINK;
    for (size_t i = 2 * own + 2; i < 2 * count; i++) {
        const Point lead = lead_of(&parts[i / 2], i % 2);
        const float distance = fabsf(lead.x - from.x) + fabsf(lead.y - from.y);
        if (parts[i / 2].kind < PART_TRIMMER && distance < nearest) {
            nearest = distance;
            to = lead;
        }
    }
    const float slant = MIN(fabsf(to.x - from.x), fabsf(to.y - from.y));
    const Point bend = {from.x + copysignf(slant, to.x - from.x),
                        from.y + copysignf(slant, to.y - from.y)};
    paint_track(pen, (Point[]){from, bend, to}, 3, TRACK_PLAIN);
}

void copper_links(const Pen *pen, const Part *parts, size_t count)
{
    /* One lead of each part, or neighbours would be joined at both ends. */
    for (size_t i = 0; i < count; i++) {
        const Point lead = lead_of(&parts[i], i % 2);
        if (parts[i].kind < PART_TRIMMER &&
            pen_reaches(pen, (Rect){lead.x, lead.y, 0, 0}, LONGEST_LINK + 1)) {
            link_lead(pen, parts, count, i, lead);
        }
    }
}

void copper_fingers(const Pen *pen, const Part *connector)
{
    const size_t count = part_pin_count(connector) / 2;
    /* The lacquer stops short of the contacts. */
    pen_fill(pen,
             (Rect){0.3F, connector->top - 2.9F, 9.4F, connector->bottom - connector->top + 5.8F},
             1, 0xFF4B6B38U);
    for (size_t pin = 0; pin < count; pin++) {
        const PartPlace front = part_pin_place(connector, pin);
        const Rect finger = {0.7F, front.y - 1.3F, 9.8F, 2.6F};
        pen_fill(pen, rect_inset(finger, -0.12F, -0.12F), 0.6F, 0xFF5A4A18U);
        pen_gradient(pen, finger, 0.5F, 0xFFF7DC82U, 0xFFC9992FU);
        pen_line(pen, (Point){1.2F, front.y - 0.95F}, (Point){10, front.y - 0.95F}, 0.16F,
                 0x90FFF8D8U);
        char text[PART_PIN_TEXT_SIZE];
        part_pin_label(connector, pin, text);
        Lettering style = {1.35F, 0.14F, 0xFF4A3508U, false};
        style.height *= MIN(1, 5.6F / lettering_length(style, text));
        lettering_paint(pen, (Point){4.2F, front.y}, style, text);

        const PartPlace back = part_pin_place(connector, pin + count);
        copper_hole(pen, (Point){back.x, back.y}, 0.95F);
        part_pin_number(connector, pin + count, text);
        lettering_paint(pen, (Point){back.x + 2.2F, back.y},
                        (Lettering){1.3F, 0.14F, COLOR_SILK, false}, text);
    }
}
