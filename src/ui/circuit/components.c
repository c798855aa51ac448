#include "ui/circuit/components.h"

#include <math.h>
#include <stdlib.h>

#include "base/macros.h"
#include "base/memory.h"
#include "ui/circuit/chips.h"
#include "ui/circuit/copper.h"
#include "ui/circuit/lettering.h"

#define COLOR_LEAD 0xFFC4C9CBU

static Rect pads_of(const Part *part)
{
    return (Rect){part->left, part->top, part->right - part->left, part->bottom - part->top};
}

static bool stands_upright(const Part *part)
{
    return part->bottom - part->top > part->right - part->left;
}

/* A stretch of a part with a lead at each end, centred `offset` from its middle. */
static Rect stretch(const Part *part, float offset, float length, float girth)
{
    Rect rect = stands_upright(part) ? rect_centred(pads_of(part), girth, length)
                                     : rect_centred(pads_of(part), length, girth);
    *(stands_upright(part) ? &rect.y : &rect.x) += offset;
    return rect;
}

static float span_of(const Part *part)
{
    return MAX(part->right - part->left, part->bottom - part->top);
}

static Rect body_of(const Part *part)
{
    const float span = span_of(part);
    switch (part->kind) {
    case PART_RESISTOR:
        return span > 15 ? stretch(part, 0, 10, 3.6F) : stretch(part, 0, 6.6F, 2.25F);
    case PART_FILM_CAPACITOR:
        return stretch(part, 0, 0.56F * span, span > 32 ? 0.175F * span : 4.3F);
    case PART_ELECTROLYTIC:
        return stretch(part, 0, 13, 5.4F);
    case PART_DISC_CAPACITOR:
        return stretch(part, 0, 5.6F, 2.3F);
    case PART_GLASS_DIODE:
        return stretch(part, 0, 4, 1.8F);
    case PART_RECTIFIER:
        return stretch(part, 0, 5.2F, 2.6F);
    case PART_TRANSISTOR:
        return rect_centred(pads_of(part), 4.8F, 4.8F);
    case PART_TRIMMER:
        return rect_centred(pads_of(part), 13, 14.5F);
    case PART_CRYSTAL:
        return (Rect){part->left + 3.4F, (part->top + part->bottom) / 2 - 9.3F, 19.4F, 18.6F};
    case PART_CHIP:
    case PART_CERAMIC_CHIP:
        return chip_body(part);
    case PART_DIGIT:
        return rect_inset(pads_of(part), -1.3F, -1.9F);
    case PART_CONNECTOR:
        return (Rect){0, part->top - 2.5F, 14.5F, span + 6};
    default:
        return pads_of(part);
    }
}

Rect component_extent(const Part *part)
{
    const Rect body = body_of(part);
    const float left = MIN(body.x, part->left - 0.9F);
    const float top = MIN(body.y, part->top - 0.9F);
    return (Rect){left, top, MAX(rect_right(body), part->right + 0.9F) - left,
                  MAX(rect_bottom(body), part->bottom + 0.9F) - top};
}

const Part *component_at(const Part *parts, size_t count, Point on_board)
{
    const Part *found = NULL;
    float least = INFINITY;
    for (size_t i = 0; i < count; i++) {
        const Rect extent = component_extent(&parts[i]);
        if (rect_contains(extent, on_board) && extent.width * extent.height < least) {
            least = extent.width * extent.height;
            found = &parts[i];
        }
    }
    return found;
}

void resistor_code(const char *value, unsigned bands[RESISTOR_BANDS])
{
    unsigned figures = 0;
    int zeros = 0;
    bool past_point = false;
    for (; *value; value++) {
        if (*value >= '0' && *value <= '9') {
            figures = 10 * figures + (unsigned)(*value - '0');
            zeros -= past_point;
        } else {
            zeros += *value == 'M' ? 6 : *value == 'K' ? 3 : 0;
            past_point = true;
        }
    }
    for (; figures >= 100; figures /= 10) {
        zeros++;
    }
    if (figures < 10) {
        figures *= 10;
        zeros--;
    }
    bands[0] = figures / 10;
    bands[1] = figures % 10;
    bands[2] = (unsigned)CLAMP(zeros, 0, 9);
}

static void paint_resistor(const Pen *pen, const Part *part, float length, float girth)
{
    static const Color colors[] = {0xFF151515U, 0xFF6B3A17U, 0xFFD42A1EU, 0xFFF57C14U, 0xFFF7D917U,
                                   0xFF1F9D45U, 0xFF2456D0U, 0xFF8B3FC4U, 0xFF8C8C8CU, 0xFFF5F5F5U};
    static const float places[] = {-0.35F, -0.15F, 0.04F, 0.35F};
    const bool upright = stands_upright(part);
    const Color body = 0xFFDDBE8CU;
    pen_rod(pen, stretch(part, 0, 0.7F * length, 0.86F * girth), 0, upright, body, 0.45F);
    for (int end = -1; end <= 1; end += 2) {
        pen_rod(pen, stretch(part, (float)end * 0.35F * length, 0.3F * length, girth),
                0.32F * girth, upright, body, 0.45F);
    }
    unsigned bands[RESISTOR_BANDS];
    resistor_code(part->value, bands);
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        const float height = i % 3 == 0 ? girth : 0.86F * girth;
        pen_rod(pen, stretch(part, places[i] * length, 0.105F * length, height), 0, upright,
                i < RESISTOR_BANDS ? colors[bands[i]] : 0xFFC39A2EU, 0.35F);
    }
}

static void paint_marking(const Pen *pen, const Part *part, float length, float girth, Color color)
{
    Lettering style = {0.33F * girth, 0.14F, color, stands_upright(part)};
    style.height *= MIN(1, 0.62F * length / lettering_length(style, part->value));
    lettering_paint(pen, rect_centre(pads_of(part)), style, part->value);
}

static void paint_leads(const Pen *pen, const Part *part)
{
    const Point from = {part->left, part->top};
    const Point to = {part->right, part->bottom};
    copper_pad(pen, from, 0.9F);
    copper_pad(pen, to, 0.9F);
    pen_line(pen, (Point){from.x + 0.25F, from.y + 0.35F}, (Point){to.x + 0.25F, to.y + 0.35F},
             0.6F, 0x60000A04U);
    pen_rod(pen, stretch(part, 0, span_of(part) + 0.5F, 0.58F), 0.29F, stands_upright(part),
            COLOR_LEAD, 0.8F);
}

static void paint_axial(const Pen *pen, const Part *part)
{
    const Rect body = body_of(part);
    const bool upright = stands_upright(part);
    const float length = MAX(body.width, body.height);
    const float girth = MIN(body.width, body.height);
    paint_leads(pen, part);
    pen_shadow(pen, rect_inset(body, 0.15F, 0.15F), girth / 3, 0.75F * girth);
    switch (part->kind) {
    case PART_RESISTOR:
        paint_resistor(pen, part, length, girth);
        break;
    case PART_FILM_CAPACITOR:
        pen_rod(pen, stretch(part, 0, length + 1, 0.72F * girth), 0.9F, upright, 0xFFB08A3AU, 0.3F);
        pen_rod(pen, body, 0.55F, upright, 0xFFF0C93CU, 0.6F);
        pen_rod(pen, stretch(part, -0.42F * length, 0.45F, girth), 0, upright, 0xFF3A2C10U, 0.3F);
        paint_marking(pen, part, length, girth, 0xFF3A2C10U);
        break;
    case PART_ELECTROLYTIC:
        pen_rod(pen, stretch(part, 0, length + 0.8F, 0.75F * girth), 0.5F, upright, COLOR_LEAD,
                0.8F);
        pen_rod(pen, body, 0.8F, upright, 0xFF3C86CFU, 0.6F);
        pen_rod(pen, stretch(part, -0.38F * length, 0.7F, girth), 0, upright, 0xFF1D4C80U, 0.2F);
        paint_marking(pen, part, length, girth, 0xFF0B1E36U);
        break;
    case PART_DISC_CAPACITOR:
        pen_rod(pen, body, girth / 2, upright, 0xFFCB7B35U, 0.35F);
        break;
    default: {
        const bool glass = part->kind == PART_GLASS_DIODE;
        pen_rod(pen, body, 0.45F, upright, glass ? 0xFFE2622AU : 0xFF232326U,
                glass ? 0.85F : 0.35F);
        pen_rod(pen, stretch(part, -0.28F * length, 0.65F, girth), 0, upright,
                glass ? 0xFF161616U : COLOR_LEAD, 0.5F);
    }
    }
}

/* From above, a TO-92 is a disc with one side cut flat. */
static void paint_transistor(const Pen *pen, const Part *part)
{
    const Rect body = body_of(part);
    Pen cut = *pen;
    const float flat = body.x + 3.9F;
    cut.clip.right = MIN(cut.clip.right, (int)floorf(pen->origin.x + flat * pen->scale + 0.5F));
    pen_shadow(pen, (Rect){body.x, body.y, 3.9F, body.height}, 1.8F, 3.5F);
    pen_gradient(&cut, body, 2.4F, 0xFF5C5D62U, 0xFF08080AU);
    pen_gradient(&cut, rect_inset(body, 0.3F, 0.3F), 2.1F, 0xFF2F3034U, 0xFF19191CU);
    pen_line(pen, (Point){flat, body.y + 0.65F}, (Point){flat, rect_bottom(body) - 0.65F}, 0.25F,
             0xFF44454AU);
}

static void paint_trimmer(const Pen *pen, const Part *part)
{
    const Rect body = body_of(part);
    const Point centre = rect_centre(body);
    pen_shadow(pen, body, 1, 4);
    pen_gradient(pen, body, 1, 0xFF5A9BE0U, 0xFF123866U);
    pen_gradient(pen, rect_inset(body, 0.4F, 0.4F), 0.8F, 0xFF2F72C0U, 0xFF235A9EU);
    pen_shadow(pen, rect_centred(body, 9, 9), 4.5F, 1.5F);
    pen_gradient(pen, rect_centred(body, 9, 9), 4.5F, 0xFFFFFFF6U, 0xFFA9A698U);
    pen_gradient(pen, rect_centred(body, 7.4F, 7.4F), 3.7F, 0xFFDAD7C9U, 0xFFF0EDE0U);
    pen_line(pen, (Point){centre.x - 2.1F, centre.y + 1.6F},
             (Point){centre.x + 2.1F, centre.y - 1.6F}, 1, 0xFF55534AU);
}

/* The can lies on its side, with its leads bent down. */
static void paint_crystal(const Pen *pen, const Part *part)
{
    const Rect body = body_of(part);
    for (int lead = 0; lead < 2; lead++) {
        const float y = lead ? part->bottom : part->top;
        copper_pad(pen, (Point){part->left, y}, 1.1F);
        pen_rod(pen, (Rect){part->left - 0.3F, y - 0.4F, 4.5F, 0.8F}, 0.4F, false, COLOR_LEAD,
                0.8F);
    }
    pen_shadow(pen, body, 1.5F, 6);
    pen_rod(pen, body, 1.6F, false, 0xFFB4BABFU, 0.3F);
    pen_gradient(pen, rect_inset(body, 0.5F, 3.2F), 1, 0xFFE3E7EAU, 0xFF9FA6ACU);
    pen_rod(pen, (Rect){body.x - 0.5F, body.y - 0.5F, 1.3F, body.height + 1}, 0.5F, false,
            0xFFC8CDD1U, 0.7F);
    paint_marking(pen,
                  &(Part){.value = part->value,
                          .left = body.x,
                          .top = body.y + 1,
                          .right = rect_right(body),
                          .bottom = rect_bottom(body) - 1},
                  body.width, 9, 0xFF363A3FU);
}

static bool is_clear(Rect rect, const Rect *extents, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const Rect other = extents[i];
        if (rect.x < other.x + other.width && other.x < rect.x + rect.width &&
            rect.y < other.y + other.height && other.y < rect.y + rect.height) {
            return false;
        }
    }
    return true;
}

/* On the first side of the part that has room; in a crowd, nowhere. */
static void paint_name(const Pen *pen, const Part *part, const Rect *extents, size_t count)
{
    const Rect extent = component_extent(part);
    const Point centre = rect_centre(extent);
    Lettering style = {part->kind > PART_TRANSISTOR ? 1.7F : 1.15F, 0.14F, COLOR_SILK, false};
    const float length = lettering_length(style, part->name);
    /* A name runs along its part, so that those of a row of resistors do not meet. */
    style.upright = part->kind < PART_TRANSISTOR ? stands_upright(part) : part_pin_count(part) > 0;
    const Point size =
        style.upright ? (Point){style.height + 0.5F, length} : (Point){length, style.height + 0.5F};
    const Point away = {0.3F + size.x / 2, 0.3F + size.y / 2};
    const Point places[] = {{extent.x - away.x, centre.y},
                            {centre.x, extent.y - away.y},
                            {rect_right(extent) + away.x, centre.y},
                            {centre.x, rect_bottom(extent) + away.y}};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        const size_t side = style.upright ? i : i ^ 1;
        const Rect room =
            rect_centred((Rect){places[side].x, places[side].y, 0, 0}, size.x, size.y);
        if (is_clear(room, extents, count)) {
            lettering_paint(pen, places[side], style, part->name);
            return;
        }
    }
}

static void paint_part(const Pen *pen, const Part *part)
{
    if (part->kind < PART_TRANSISTOR) {
        paint_axial(pen, part);
    } else if (part->kind == PART_TRANSISTOR) {
        paint_transistor(pen, part);
    } else if (part->kind == PART_TRIMMER) {
        paint_trimmer(pen, part);
    } else if (part->kind == PART_CRYSTAL) {
        paint_crystal(pen, part);
    } else if (part->kind == PART_CONNECTOR) {
        copper_fingers(pen, part);
    } else if (part_pin_count(part) > 0) {
        chip_paint(pen, part);
    }
}

void components_paint(const Pen *pen, const Part *parts, size_t count)
{
    const float margin = 7; /* For a name or a shadow. */
    Rect *extents = memory_new(count, sizeof(Rect));
    for (size_t i = 0; i < count; i++) {
        extents[i] = component_extent(&parts[i]);
    }
    for (size_t i = 0; i < count; i++) {
        if (parts[i].kind < PART_DIGIT && pen_reaches(pen, extents[i], margin)) {
            paint_name(pen, &parts[i], extents, count);
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (pen_reaches(pen, extents[i], margin)) {
            paint_part(pen, &parts[i]);
        }
    }
    free(extents);
}
