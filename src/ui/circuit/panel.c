#include "ui/circuit/panel.h"

#include "base/macros.h"
#include "board/leds.h"
#include "ui/circuit/copper.h"

static float digit_middle(const Panel *panel, DigitRow row, size_t digit)
{
    if (row == DIGITS_WITH_POINTS) {
        return panel->filter.x + panel->filter.width * (0.088F + 0.162F * (float)digit);
    }
    /* The two data digits stand apart from the four of the address. */
    const float along = 6.45F + 10.78F * (float)digit + (digit >= 4 ? 3.2F : 0);
    return panel->filter.x + along * panel->filter.width / PANEL_FILTER_MM;
}

Rect panel_digit(const Panel *panel, DigitRow row, size_t digit)
{
    const float unit = panel->filter.width / PANEL_FILTER_MM;
    const Rect middle = {digit_middle(panel, row, digit), rect_centre(panel->filter).y, 0, 0};
    return rect_centred(middle, 6.2F * unit, 11.5F * unit);
}

/* Six packages, dimly seen behind one strip of red plastic. */
static void paint_display(const Pen *pen, const Panel *panel, DigitRow row)
{
    const Rect filter = panel->filter;
    const float unit = filter.width / PANEL_FILTER_MM;
    pen_shadow(pen, filter, unit, 5 * unit);
    pen_gradient(pen, filter, unit, 0xFF8E2A26U, 0xFF2C0607U);
    pen_gradient(pen, rect_inset(filter, 0.35F * unit, 0.35F * unit), 0.8F * unit, 0xFF340809U,
                 0xFF280506U);
    for (size_t i = 0; i < LED_DIGITS; i++) {
        const Rect package =
            rect_centred(panel_digit(panel, row, i), 10.2F * unit, filter.height - 2.2F * unit);
        pen_gradient(pen, package, 0.5F * unit, 0xFF170304U, 0xFF1D0506U);
    }
    Rect sheen = rect_inset(filter, 0.7F * unit, 0.6F * unit);
    sheen.height *= 0.3F;
    pen_gradient(pen, sheen, 0.6F * unit, 0x26FFB0A8U, 0x00FFB0A8U);
}

static void paint_keypad_frame(const Pen *pen, Rect frame)
{
    pen_shadow(pen, frame, 2.4F, 6);
    pen_gradient(pen, frame, 2.4F, 0xFF56575CU, 0xFF060607U);
    pen_gradient(pen, rect_inset(frame, 0.4F, 0.45F), 2.1F, 0xFF232427U, 0xFF151517U);
    pen_grain(pen, rect_inset(frame, 1, 1), 6);
    pen_gradient(pen, rect_inset(frame, 2.3F, 2.3F), 1.3F, 0xFF000000U, 0xFF38393DU);
}

void panel_paint(const Pen *pen, const Panel *panel, DigitRow row)
{
    paint_display(pen, panel, row);
    paint_keypad_frame(pen, panel->keypad);
}

void panel_paint_alone(const Pen *pen, const Panel *panel, DigitRow row, Rect area)
{
    const Rect laminate = rect_inset(area, -5, -5);
    copper_laminate(pen, &laminate, 1);
    const Point from = rect_centre(panel->filter);
    const Point to = rect_centre(panel->keypad);
    const Bundle joining[] = {
        {7,
         TRACK_PLAIN,
         {{from.x + 8, from.y, -2.54F, 0},
          {from.x + 8, to.y + 14, -2.54F, 1.8F},
          {to.x + 8, to.y + 14, -2.54F, 1.8F}}},
        {4,
         TRACK_TO_HOLE,
         {{from.x - 14, from.y, -2.54F, 0}, {from.x - 14, to.y + 16, -2.54F, -2}}},
        {4,
         TRACK_PLAIN,
         {{to.x, to.y - 12, 0, -2.54F}, {rect_right(laminate), to.y - 12, 0, -2.54F}}},
    };
    copper_bundles(pen, joining, COUNT_OF(joining));
    panel_paint(pen, panel, row);
}
