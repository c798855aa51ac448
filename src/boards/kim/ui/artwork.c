/* The parts are where they are on the real board. The tracks are not the real ones: they only run
 * as such tracks would. */
#include "boards/kim/ui/artwork.h"

#include "base/macros.h"
#include "boards/kim/layout.h"
#include "ui/circuit/components.h"
#include "ui/circuit/copper.h"
#include "ui/circuit/lettering.h"

#define FILTER_WIDTH 70.0F

enum { DIGIT_COUNT = 6 };

const Panel real_panel = {{130.85F, 137.6F, FILTER_WIDTH, 20.4F}, {133, 174, 70, 81}};

static const Bundle tracks[] = {
    /* On the back. */
    {10,
     TRACK_BEHIND,
     {{14, 17, 0, 3.96F},
      {24, 17, 0, 3.96F},
      {40, 36, 0, 1.3F},
      {108, 36, 0, 1.3F},
      {112, 40, 0, 1.3F},
      {134, 40, 0, 1.3F}}},
    {8, TRACK_BEHIND, {{49.7F, 49, 2.54F, 0}, {49.7F, 119, 2.54F, 0}}},
    {8,
     TRACK_BEHIND,
     {{14, 57, 0, 3.96F}, {22, 57, 0, 3.96F}, {36, 75, 0, 1.3F}, {150, 75, 0, 1.3F}}},
    {7,
     TRACK_BEHIND,
     {{14, 180, 0, 3.96F},
      {30, 180, 0, 3.96F},
      {44, 160, 1, 2},
      {96, 160, 1, 2},
      {118, 141, 0, 2.2F},
      {200, 141, 0, 2.2F}}},
    {6,
     TRACK_BEHIND,
     {{14, 220, 0, 3.96F},
      {26, 220, 0, 3.96F},
      {36, 210, 0, 2},
      {100, 210, 1, 2},
      {118, 192, 1, 2},
      {136, 192, 0, 2}}},
    {6,
     TRACK_BEHIND,
     {{145, 110, 6.35F, 0}, {145, 104, 6.35F, -1}, {126, 118, 1.6F, 1}, {126, 150, 1.6F, 0}}},
    {5,
     TRACK_BEHIND,
     {{80, 135, 2.54F, 0}, {80, 110, 2.54F, 0}, {96, 94, 1.6F, 0}, {96, 12, 1.6F, 0}}},
    {5, TRACK_BEHIND, {{66, 166, 2.2F, 0}, {66, 200, 2.2F, 0}, {84, 218, 2, 0}, {84, 256, 2, 0}}},
    /* The supply. */
    {1,
     TRACK_SUPPLY,
     {{9, 98.1F, 0, 0},
      {13, 98.1F, 0, 0},
      {19.5F, 104.6F, 0, 0},
      {19.5F, 166, 0, 0},
      {12, 174, 0, 0},
      {9, 174, 0, 0}}},
    {1,
     TRACK_SUPPLY,
     {{20, 3.6F, 0, 0}, {206.6F, 3.6F, 0, 0}, {206.6F, 269.8F, 0, 0}, {20, 269.8F, 0, 0}}},
    {1, TRACK_SUPPLY, {{108, 3.6F, 0, 0}, {108, 112, 0, 0}}},
    {1, TRACK_SUPPLY, {{206.6F, 86.5F, 0, 0}, {157.6F, 86.5F, 0, 0}}},
    /* From the expansion connector to the processor, and the data bus. */
    {7,
     TRACK_PLAIN,
     {{9, 15, 0, 3.96F},
      {18, 15, 0, 3.96F},
      {31, 24.6F, 0, 1.1F},
      {87.8F, 24.6F, -2.54F, 1.1F},
      {87.8F, 34, -2.54F, 0}}},
    {8,
     TRACK_PLAIN,
     {{9, 42.7F, 0, 3.96F},
      {18, 42.7F, 0, 3.96F},
      {29, 52.2F, 0, 1.1F},
      {52.2F, 52.2F, 2.54F, 1.1F},
      {52.2F, 49.2F, 2.54F, 0}}},
    {8,
     TRACK_PLAIN,
     {{57.3F, 70.6F, 2.54F, 0},
      {57.3F, 61.4F, 2.54F, 0.98F},
      {100, 61.4F, -1.2F, 0.98F},
      {100, 101, -1.2F, -0.98F},
      {75.1F, 101, -2.54F, -0.98F},
      {75.1F, 103.6F, -2.54F, 0}}},
    {2, TRACK_TO_HOLE, {{9, 74.4F, 0, 3.96F}, {22, 74.4F, 2.5F, 3.96F}}},
    {1,
     TRACK_PLAIN,
     {{9, 94.2F, 0, 0},
      {17, 94.2F, 0, 0},
      {24, 101.2F, 0, 0},
      {24, 121, 0, 0},
      {15.5F, 127.6F, 0, 0}}},
    {5,
     TRACK_TO_HOLE,
     {{77.6F, 49.2F, 2.54F, 0}, {77.6F, 58.4F, 2.54F, -1.5F}, {92, 58.4F, 1.9F, -1.5F}}},
    {6, TRACK_HOLES, {{93, 27, 1.9F, 0}, {93, 36, 1.9F, 1.6F}, {93, 46, 1.9F, 0}}},
    {10, TRACK_TO_HOLE, {{49.7F, 85.8F, 2.54F, 0}, {49.7F, 90.6F, 2.54F, 0}}},
    {7, TRACK_TO_HOLE, {{39.5F, 103.6F, 2.54F, 0}, {39.5F, 99.5F, 2.54F, -0.9F}}},
    {5,
     TRACK_HOLES,
     {{24, 8.4F, 1.9F, 1.6F},
      {46, 8.4F, -0.7F, 1.6F},
      {52, 14.4F, -0.7F, 1.6F},
      {72, 14.4F, -1.9F, 1.6F}}},
    /* The RAM. */
    {8, TRACK_TO_HOLE, {{113.1F, 9.8F, 2.54F, 0}, {113.1F, 110, 2.54F, 0.9F}}},
    {7, TRACK_PLAIN, {{114.37F, 12, 2.54F, 0}, {114.37F, 103, 2.54F, 0}}},
    {3,
     TRACK_PLAIN,
     {{130.9F, 9.8F, 0, 12.6F},
      {138.6F, 9.8F, -1.7F, 12.6F},
      {138.6F, 45.1F, -1.7F, 2.54F},
      {142.3F, 45.1F, 0, 2.54F}}},
    {3,
     TRACK_PLAIN,
     {{130.9F, 105.9F, 0, -12.6F},
      {138.6F, 105.9F, -1.7F, -12.6F},
      {138.6F, 78, -1.7F, -2.54F},
      {142.3F, 78, 0, -2.54F}}},
    {2,
     TRACK_PLAIN,
     {{130.9F, 55.4F, 0, 5}, {135, 55.4F, 0, 5}, {138, 55.3F, 0, 2.6F}, {142.3F, 55.3F, 0, 2.6F}}},
    {4, TRACK_TO_HOLE, {{143.4F, 57.9F, 1.8F, 0}, {143.4F, 61.5F, 1.8F, 0.5F}}},
    {4, TRACK_TO_HOLE, {{149.9F, 45.1F, 0, 2.54F}, {153, 45.1F, 0, 2.54F}}},
    {4, TRACK_TO_HOLE, {{142.3F, 83.1F, 2.54F, 0}, {142.3F, 96, 2.54F, 2.2F}}},
    /* The user's ports, and the other lines of the application connector. */
    {7,
     TRACK_PLAIN,
     {{39.5F, 70.6F, 2.54F, 0},
      {39.5F, 68.3F, 2.54F, -0.98F},
      {35.6F, 68.3F, -1.2F, -0.98F},
      {35.6F, 201.7F, -1.2F, -3.96F},
      {9, 201.7F, 0, -3.96F}}},
    {4, TRACK_TO_HOLE, {{9, 205.7F, 0, 3.96F}, {26.5F, 205.7F, -1.8F, 3.96F}}},
    {4, TRACK_TO_HOLE, {{9, 221.5F, 0, 3.96F}, {15.6F, 221.5F, 0, 3.96F}}},
    {6,
     TRACK_PLAIN,
     {{9, 237.4F, 0, 3.96F},
      {15, 237.4F, 0, 3.96F},
      {38, 261.2F, -3.2F, 1.15F},
      {140, 261.2F, 2.54F, 1.15F},
      {140, 254, 2.54F, 0}}},
    /* The decoders. */
    {5,
     TRACK_PLAIN,
     {{44.6F, 118.9F, 2.54F, 0},
      {44.6F, 146, 2.54F, -1},
      {56, 157.4F, 1.5F, -2},
      {56, 182.2F, 1.5F, 2.54F},
      {52.3F, 182.2F, 0, 2.54F}}},
    {5, TRACK_TO_HOLE, {{44.7F, 182.2F, 0, 2.54F}, {40.5F, 182.2F, 0, 2.54F}}},
    {5, TRACK_HOLES, {{66, 137, 2.2F, 1.6F}, {66, 164, 2.2F, -1.2F}}},
    {4,
     TRACK_TO_HOLE,
     {{109.4F, 158, 0, 2.54F}, {87.8F, 158, -2.54F, 2.54F}, {87.8F, 136, -2.54F, 1.2F}}},
    {4, TRACK_HOLES, {{93, 137, 2.4F, 0}, {93, 149, 2.4F, -1}, {97.5F, 153.5F, 2.4F, -1}}},
    {3,
     TRACK_TO_HOLE,
     {{117, 152.9F, 0, 2.54F}, {121, 152.9F, 1.9F, 2.54F}, {121, 137, 1.9F, 1.9F}}},
    {4,
     TRACK_PLAIN,
     {{117, 160.6F, 0, 2.54F},
      {123, 160.6F, 0, 2.54F},
      {129, 166.4F, 0, 1.4F},
      {158, 166.4F, -2.54F, 1.4F},
      {158, 176, -2.54F, 0}}},
    /* The display. */
    {7,
     TRACK_TO_HOLE,
     {{62.4F, 118.9F, 2.54F, 0},
      {62.4F, 131, 2.54F, -1.3F},
      {141.5F, 131, -1.4F, -1.3F},
      {141.5F, 112, -1.4F, 1.1F}}},
    {4,
     TRACK_PLAIN,
     {{162.7F, 93.2F, 0, 2.54F},
      {166, 93.2F, 0, 2.54F},
      {168.5F, 94.6F, 0, 2.54F},
      {172.8F, 94.6F, 0, 2.54F}}},
    {4,
     TRACK_PLAIN,
     {{185.5F, 94.6F, 0, 2.54F},
      {202, 94.6F, -1.6F, 2.54F},
      {202, 132, -1.6F, -1.6F},
      {195, 139, -1.6F, -1.6F},
      {193, 141, -1.6F, 0}}},
    {2,
     TRACK_PLAIN,
     {{182.3F, 117.4F, 3.2F, 0},
      {182.3F, 121, 3.2F, 0},
      {184.5F, 124, 1.8F, -1},
      {184.5F, 139, 1.8F, 0}}},
    {6, TRACK_TO_HOLE, {{144.9F, 114.8F, 6.35F, 0}, {144.9F, 110.5F, 6.35F, 0}}},
    {6,
     TRACK_PLAIN,
     {{144.9F, 127.5F, 6.35F, 0}, {144.9F, 131.9F, 6.35F, 0}, {148, 131.9F, 6.35F, 0}}},
    {6, TRACK_PLAIN, {{147.5F, 127.5F, 6.35F, 0}, {147.5F, 139, 6.35F, 0}}},
    {7,
     TRACK_PLAIN,
     {{162, 156, 2.1F, 0}, {162, 167, 2.1F, -0.8F}, {166, 171, 3.4F, 0}, {166, 176, 3.4F, 0}}},
    /* The gates, the teletype and the cassette. */
    {2, TRACK_TO_HOLE, {{76.5F, 170.7F, 0, 2.54F}, {104, 170.7F, -4, 2.54F}}},
    {5,
     TRACK_PLAIN,
     {{68.9F, 183.4F, 0, -2.54F},
      {66.6F, 183.4F, -0.8F, -2.54F},
      {66.6F, 193.6F, -0.8F, 2.54F},
      {68.9F, 193.6F, 0, 2.54F}}},
    {3, TRACK_TO_HOLE, {{76.5F, 181, 0, 2.5F}, {80, 181, 1.6F, 2.5F}}},
    {4, TRACK_TO_HOLE, {{109.4F, 194.7F, 0, 2.54F}, {104.5F, 194.7F, 0, 2.54F}}},
    {3,
     TRACK_PLAIN,
     {{117.1F, 202.3F, 0, -2.54F},
      {119.6F, 202.3F, 1.2F, -2.54F},
      {119.6F, 216.2F, 1.2F, 2.54F},
      {117.1F, 216.2F, 0, 2.54F}}},
    {3, TRACK_PLAIN, {{52.4F, 225.2F, 0, 2.54F}, {57, 225.2F, 0, 2.54F}, {62, 227, 0, 3.4F}}},
    {3,
     TRACK_PLAIN,
     {{81.5F, 226.4F, 0, 2.54F}, {75.6F, 226.4F, 1.4F, 2.54F}, {75.6F, 240, 1.4F, 0}}},
    {3,
     TRACK_TO_HOLE,
     {{109.5F, 216.2F, 0, 2.54F}, {104.6F, 216.2F, 1.3F, 2.54F}, {104.6F, 250, 1.3F, 1.6F}}},
    {4, TRACK_TO_HOLE, {{114.6F, 245.6F, 2.5F, 0}, {114.6F, 252, 2.5F, -0.9F}}},
    {3, TRACK_TO_HOLE, {{44.8F, 220.1F, 0, 2.54F}, {42.2F, 220.1F, 0, 2.54F}}},
};

static float digit_middle(const Panel *panel, size_t digit)
{
    /* The two data digits stand apart from the four of the address. */
    const float along = 6.45F + 10.78F * (float)digit + (digit >= 4 ? 3.2F : 0);
    return panel->filter.x + along * panel->filter.width / FILTER_WIDTH;
}

Rect artwork_digit(const Panel *panel, size_t digit)
{
    const float unit = panel->filter.width / FILTER_WIDTH;
    const Rect middle = {digit_middle(panel, digit), rect_centre(panel->filter).y, 0, 0};
    return rect_centred(middle, 6.2F * unit, 11.5F * unit);
}

/* Six packages, dimly seen behind one strip of red plastic. */
static void paint_display(const Pen *pen, const Panel *panel)
{
    const Rect filter = panel->filter;
    const float unit = filter.width / FILTER_WIDTH;
    pen_shadow(pen, filter, unit, 5 * unit);
    pen_gradient(pen, filter, unit, 0xFF8E2A26U, 0xFF2C0607U);
    pen_gradient(pen, rect_inset(filter, 0.35F * unit, 0.35F * unit), 0.8F * unit, 0xFF340809U,
                 0xFF280506U);
    for (size_t i = 0; i < DIGIT_COUNT; i++) {
        const Rect package =
            rect_centred(artwork_digit(panel, i), 10.2F * unit, filter.height - 2.2F * unit);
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

static void paint_silk_screen(const Pen *pen)
{
    static const struct {
        Point centre;
        Lettering style;
        const char *text;
    } texts[] = {
        {{183, 49}, {8.4F, 0.2F, COLOR_SILK, false}, "KIM-1"},
        {{183, 60}, {2.3F, 0.14F, COLOR_SILK, false}, "MICROCOMPUTER"},
        {{183, 72}, {1.9F, 0.14F, COLOR_SILK, false}, "REV D"},
        {{24.5F, 84}, {2, 0.14F, COLOR_SILK, true}, "EXPANSION"},
        {{24, 167.5F}, {2, 0.14F, COLOR_SILK, false}, "APPLICATION"},
        {{148, 162}, {1.9F, 0.15F, COLOR_SILK, false}, "ADDRESS"},
        {{189, 162}, {1.9F, 0.15F, COLOR_SILK, false}, "DATA"},
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        lettering_paint(pen, texts[i].centre, texts[i].style, texts[i].text);
    }
    pen_frame(pen, (Rect){163.6F, 39.5F, 38.8F, 26}, 2.5F, 0.5F, COLOR_SILK);
}

void artwork_paint_board(const Pen *pen, Color desk)
{
    static const Rect pieces[] = {{10.4F, 0, KIM_WIDTH_MM - 10.4F, KIM_HEIGHT_MM},
                                  {0, 11.8F, 16, 89.5F},
                                  {0, 170.8F, 16, 89.5F}};
    static const Point screws[] = {{16, 5.6F}, {200, 10}, {16, 267}, {200, 263.2F}};
    raster_box(pen->target, pen->clip, pen->clip, &(Brush){desk, desk, 0, 0, 0});
    copper_laminate(pen, pieces, COUNT_OF(pieces));
    copper_bundles(pen, tracks, COUNT_OF(tracks));
    copper_links(pen, kim_parts, KIM_PART_COUNT);
    for (size_t i = 0; i < COUNT_OF(screws); i++) {
        copper_hole(pen, screws[i], 3.1F);
    }
    paint_silk_screen(pen);
    components_paint(pen, kim_parts, KIM_PART_COUNT);
    paint_display(pen, &real_panel);
    paint_keypad_frame(pen, real_panel.keypad);
}

void artwork_paint_panel(const Pen *pen, const Panel *panel, Rect area)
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
    paint_display(pen, panel);
    paint_keypad_frame(pen, panel->keypad);
}
