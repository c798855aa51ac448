/* The tracks are not the real ones: they only run as such tracks would. */
#include "boards/aim/ui/artwork.h"

#include "base/macros.h"
#include "boards/aim/hardware.h"
#include "boards/aim/ui/characters.h"
#include "boards/aim/ui/paper_roll.h"
#include "ui/circuit/components.h"
#include "ui/circuit/etching.h"

#define BOARD_HEIGHT_MM 192.0F
#define DISPLAY_ASPECT 10.5F
#define KEYBOARD_ASPECT 2.75F

const Panel aim_panel = {{30, 161, 231, 22}, {0, 198, AIM_WIDTH_MM, 106}};

static const Bundle tracks[] = {
    {8, TRACK_BEHIND, {{121.2F, 24, 2.54F, 0}, {121.2F, 112, 2.54F, 0}}},
    {8, TRACK_BEHIND, {{122, 44, 0, 1.3F}, {284, 44, 0, 1.3F}}},
    {8, TRACK_BEHIND, {{122, 84, 0, 1.3F}, {284, 84, 0, 1.3F}}},
    {1, TRACK_SUPPLY, {{4, 92, 0, 0}, {4, 5, 0, 0}, {288, 5, 0, 0}, {288, 188, 0, 0}}},
    {1, TRACK_SUPPLY, {{164, 5, 0, 0}, {164, 134, 0, 0}}},
    {12, TRACK_TO_HOLE, {{108.5F, 39.2F, 2.54F, 0}, {108.5F, 45, 2.54F, 0.8F}}},
    {14, TRACK_TO_HOLE, {{111, 24, 2.54F, 0}, {111, 11, 2.54F, 0.4F}}},
    {14, TRACK_TO_HOLE, {{224.2F, 24, 2.54F, 0}, {224.2F, 17, 2.54F, -0.5F}}},
    {10, TRACK_PLAIN, {{108.5F, 75.2F, 2.54F, 0}, {108.5F, 78, 2.54F, 1.3F}, {92, 78, 0, 1.3F}}},
    {8, TRACK_TO_HOLE, {{177.3F, 14, 2.54F, 0}, {177.3F, 84, 2.54F, 0.6F}}},
    {11, TRACK_TO_HOLE, {{213.3F, 62, 2.54F, 0}, {213.3F, 115, 2.54F, 0.2F}}},
    {11, TRACK_TO_HOLE, {{251.3F, 62, 2.54F, 0}, {251.3F, 115, 2.54F, 0.2F}}},
    {8, TRACK_PLAIN, {{175.3F, 111, 2.54F, 0}, {175.3F, 122, 2.54F, 0}}},
    {6, TRACK_PLAIN, {{108.5F, 111.2F, 2.54F, 0}, {108.5F, 122, 2.54F, 0}}},
    {6, TRACK_PLAIN, {{138.5F, 111.2F, 2.54F, 0}, {138.5F, 122, 2.54F, 0}}},
    {6, TRACK_PLAIN, {{46.9F, 149.2F, -2.54F, 0}, {46.9F, 163, -2.54F, 0}}},
    {5,
     TRACK_PLAIN,
     {{67.2F, 149.2F, -2.54F, 0},
      {67.2F, 153, -2.54F, 1.3F},
      {240, 153, -44, 1.3F},
      {240, 163, -44, 0}}},
};

/* Five chips of four characters, dimly seen behind one strip of red plastic. */
static void paint_display(const Pen *pen, Rect filter)
{
    const float unit = filter.height / 22;
    pen_shadow(pen, filter, unit, 5 * unit);
    pen_gradient(pen, filter, 1.4F * unit, 0xFF8E2A26U, 0xFF2C0607U);
    pen_gradient(pen, rect_inset(filter, 0.5F * unit, 0.5F * unit), unit, 0xFF340809U, 0xFF280506U);
    for (int chip = 0; chip < 5; chip++) {
        const Rect package = rect_column(aim_characters_row(filter), chip, 5, 0);
        pen_gradient(pen, rect_inset(package, 0.3F * unit, 0), 0.7F * unit, 0xFF170304U,
                     0xFF1D0506U);
    }
    Rect sheen = rect_inset(filter, unit, 0.8F * unit);
    sheen.height *= 0.3F;
    pen_gradient(pen, sheen, 0.8F * unit, 0x26FFB0A8U, 0x00FFB0A8U);
}

static void paint_printer(const Pen *pen, Rect body)
{
    const Rect paper = aim_paper_place(body);
    const float unit = paper.width / 66;
    pen_shadow(pen, body, 2 * unit, 7 * unit);
    pen_gradient(pen, body, 2 * unit, 0xFFC9CCCDU, 0xFF6F7375U);
    pen_gradient(pen, rect_inset(body, 0.7F * unit, 0.7F * unit), 1.5F * unit, 0xFF2A2B2EU,
                 0xFF151517U);
    pen_grain(pen, rect_inset(body, unit, unit), 6);
    const Rect platen = {paper.x - 6 * unit, rect_bottom(paper), paper.width + 12 * unit, 5 * unit};
    pen_rod(pen, platen, unit, false, 0xFFB4B9BCU, 0.8F);
    for (int heater = 0; heater < 10; heater++) {
        const Rect head = {paper.x + 3 * unit, platen.y + 0.4F * unit, 60 * unit, 1.6F * unit};
        pen_fill(pen, rect_inset(rect_column(head, heater, 10, 0), 1.6F * unit, 0), 0.3F * unit,
                 0xFF8A6A2AU);
    }
    for (int side = 0; side < 2; side++) {
        const Rect wheel = {side ? rect_right(platen) - 3.5F * unit : platen.x, platen.y - 9 * unit,
                            3.5F * unit, 15 * unit};
        pen_rod(pen, wheel, 0.8F * unit, false, 0xFFE4DFCBU, 0.3F);
    }
}

Rect aim_printer_place(const Panel *panel, bool is_close_up)
{
    if (!is_close_up) {
        return (Rect){17, 12, 82, 112};
    }
    const Rect above = {panel->filter.x, 1, panel->filter.width, panel->filter.y - 3};
    const float widest = MIN(0.72F * above.width, 100);
    return rect_centred(above, MIN(MAX(1.6F * above.height, 0.45F * above.width), widest),
                        above.height);
}

static void paint_panel(const Pen *pen, const Panel *panel, bool is_close_up)
{
    const float unit = panel->keypad.width / AIM_WIDTH_MM;
    paint_printer(pen, aim_printer_place(panel, is_close_up));
    paint_display(pen, panel->filter);
    pen_shadow(pen, panel->keypad, 4 * unit, 6 * unit);
    pen_gradient(pen, panel->keypad, 4 * unit, 0xFF56575CU, 0xFF060607U);
    pen_fill(pen, rect_inset(panel->keypad, 0.7F * unit, 0.8F * unit), 3.4F * unit,
             AIM_COLOR_PLATE);
}

void aim_paint_board(const Pen *pen, Color desk)
{
    static const SilkText texts[] = {{{275, 168}, {5.2F, 0.2F, COLOR_SILK, false}, "AIM"},
                                     {{274, 175.5F}, {5.2F, 0.2F, COLOR_SILK, false}, "65"}};
    const Etching etching = {
        .width = AIM_WIDTH_MM,
        .height = BOARD_HEIGHT_MM,
        .tracks = tracks,
        .track_count = COUNT_OF(tracks),
        .parts = aim_hardware.parts,
        .part_count = aim_hardware.part_count,
        .texts = texts,
        .text_count = COUNT_OF(texts),
        .screws = {{22, 181}, {282, 181}, {282, 12}, {10, 12}},
        .screw_radius = 2.6F,
    };
    etching_paint(pen, &etching, desk);
    for (int wire = 0; wire < 16; wire++) {
        pen_rod(pen, (Rect){135.8F + 1.27F * (float)wire, 187, 1.27F, 13}, 0, true,
                wire ? 0xFFA9ADB0U : 0xFFB5483CU, 0.3F);
    }
    pen_gradient(pen, (Rect){134, 185, 24, 4.5F}, 0.6F, 0xFF3A3B40U, 0xFF101012U);
    paint_panel(pen, &aim_panel, false);
}

Panel aim_arrange(Rect area, float gap)
{
    Rect rest = rect_inset(area, 1.5F, 1);
    const float width = MIN(rest.width, 1.75F * rest.height);
    rest = rect_centred(rest, width, rest.height);
    const float keys_height =
        CLAMP(0.4F * rest.height, width / 3.3F, 1.25F * width / KEYBOARD_ASPECT);
    const Rect keypad = rect_cut_bottom(&rest, keys_height, gap);
    const Rect filter = rect_cut_bottom(&rest, width / DISPLAY_ASPECT, 2);
    return (Panel){filter, keypad};
}

void aim_paint_alone(const Pen *pen, const Panel *panel, Rect area)
{
    const Rect laminate = rect_inset(area, -5, -5);
    const Rect body = aim_printer_place(panel, true);
    const Point printer = rect_centre(body);
    const float left = body.x;
    const float right = rect_right(body);
    const float low = rect_centre(panel->keypad).y;
    const Bundle joining[] = {
        {5,
         TRACK_PLAIN,
         {{left + 2, printer.y, 0, -1.8F},
          {left - 3, printer.y, -1.8F, -1.8F},
          {left - 3, low, -1.8F, 0}}},
        {5, TRACK_FROM_HOLE, {{right + 3, printer.y, 1.8F, -2.2F}, {right + 3, low, 1.8F, 0}}},
    };
    copper_laminate(pen, &laminate, 1);
    copper_bundles(pen, joining, COUNT_OF(joining));
    paint_panel(pen, panel, true);
}
