#include "boards/aim/ui/key_caps.h"

#include <string.h>

#include "boards/aim/keyboard.h"
#include "boards/aim/ui/artwork.h"
#include "ui/circuit/lettering.h"

#define COLOR_PLAIN 0xFF3B3D43U
#define COLOR_COMMAND 0xFF6C6F76U
#define COLOR_RESET 0xFFA8352BU
#define COLOR_DOWN 0xFFF2B544U
#define COLOR_LEGEND 0xFFF4F2EAU
#define WIDTH_KEYS 14.5F

enum { ROWS = 5, STEP_SWITCH = AIM_KEY_COUNT };

/* In keys from the left. The keys of one character follow each other from `left` on. */
static const struct {
    float left;
    const char *keys;
} runs[] = {
    {0.25F, "1234567890:-"}, {1, "QWERTYUIOP"}, {1.35F, "ASDFGHJKL;"}, {1.8F, "ZXCVBNM,./"}};

static const struct {
    int row;
    float left, width;
} named[AIM_KEY_0] = {
    [AIM_KEY_RESET] = {4, 0, 2},
    [AIM_KEY_SHIFT] = {3, 0, 1.8F},
    [AIM_KEY_RIGHT_SHIFT] = {3, 11.8F, 1.7F},
    [AIM_KEY_CTRL] = {2, 0, 1.35F},
    [AIM_KEY_PRINT] = {0, 12.25F, 1.25F},
    [AIM_KEY_SPACE] = {4, 3, 8},
    [AIM_KEY_RETURN] = {1, 12, 1.5F},
    [AIM_KEY_LF] = {1, 11, 1},
    [AIM_KEY_ESC] = {1, 0, 1},
    [AIM_KEY_DEL] = {2, 11.35F, 1.25F},
    [AIM_KEY_F1] = {2, 13.5F, 1},
    [AIM_KEY_F2] = {1, 13.5F, 1},
    [AIM_KEY_F3] = {0, 13.5F, 1},
};

static Rect place_at(Rect keypad, int row, float left, float width)
{
    const Rect keys = rect_inset(keypad, 0.013F * keypad.width, 0.013F * keypad.width);
    const Rect line = rect_row(keys, row, ROWS, 0);
    const float pitch = keys.width / WIDTH_KEYS;
    return (Rect){line.x + left * pitch, line.y, width * pitch, line.height};
}

Rect aim_cap_place(Rect keypad, unsigned cap)
{
    if (cap < AIM_KEY_0) {
        return place_at(keypad, named[cap].row, named[cap].left, named[cap].width);
    }
    for (size_t row = 0; cap != STEP_SWITCH && row < COUNT_OF(runs); row++) {
        const char *found = strchr(runs[row].keys, aim_key_names[cap][0]);
        if (found) {
            return place_at(keypad, (int)row, runs[row].left + (float)(found - runs[row].keys), 1);
        }
    }
    return place_at(keypad, ROWS - 1, 11.2F, 3.3F);
}

static void paint_legend(const Pen *pen, Point centre, float room, Lettering style,
                         const char *text)
{
    style.height *= MIN(1, room / lettering_length(style, text));
    lettering_paint(pen, centre, style, text);
}

static void paint_switch(const Pen *pen, Rect place, float unit, CapLook look)
{
    const Point centre = rect_centre(place);
    const Rect slot = rect_centred(place, 15 * unit, 8 * unit);
    const bool steps = look == CAP_DOWN;
    pen_gradient(pen, slot, 1.5F * unit, 0xFF000000U, 0xFF4A4C52U);
    pen_gradient(pen, rect_column(rect_inset(slot, unit, unit), steps, 2, 0), unit,
                 look == CAP_POINTED_AT ? 0xFFFFFFFFU : 0xFFDADCDFU, 0xFF8C9094U);
    lettering_paint(pen, (Point){centre.x - 18.5F * unit, centre.y},
                    (Lettering){5 * unit, 0.17F, steps ? 0xFF9A9DA3U : COLOR_LEGEND, false}, "RUN");
    lettering_paint(pen, (Point){centre.x + 19.5F * unit, centre.y},
                    (Lettering){5 * unit, 0.17F, steps ? COLOR_DOWN : 0xFF9A9DA3U, false}, "STEP");
}

/* What the key types with SHIFT, or 0 if that is nothing else. */
static char shifted(unsigned cap)
{
    const char plain = aim_key_names[cap][0];
    if (cap == AIM_KEY_LF) {
        return '@';
    }
    return (char)(cap > AIM_KEY_0 && plain < 'A' ? plain ^ 0x10 : 0);
}

void aim_cap_paint(const Pen *pen, Rect keypad, unsigned cap, CapLook look)
{
    const Rect place = aim_cap_place(keypad, cap);
    if (!pen_reaches(pen, place, 0)) {
        return;
    }
    const float unit = MIN(keypad.width / 292, place.height / 18);
    pen_fill(pen, place, 0, AIM_COLOR_PLATE);
    if (cap == STEP_SWITCH) {
        paint_switch(pen, place, unit, look);
        return;
    }
    const bool is_command = cap < AIM_KEY_0 && cap != AIM_KEY_SPACE;
    const Color own = cap == AIM_KEY_RESET ? COLOR_RESET : is_command ? COLOR_COMMAND : COLOR_PLAIN;
    const Color color = look == CAP_DOWN
                            ? COLOR_DOWN
                            : color_mix(own, 0xFFFFFFFFU, look == CAP_POINTED_AT ? 0.2F : 0);
    const Rect skirt = rect_inset(place, 0.7F * unit, 0.7F * unit);
    Rect top = rect_inset(skirt, 1.3F * unit, 1.6F * unit);
    top.y -= look == CAP_DOWN ? 0 : 0.8F * unit;
    pen_gradient(pen, skirt, 2.2F * unit, color_mix(color, 0xFFFFFFFFU, 0.2F),
                 color_mix(color, 0xFF000000U, 0.55F));
    pen_gradient(pen, top, 2.4F * unit, color_mix(color, 0xFF000000U, 0.22F), color);

    const Color ink = look == CAP_DOWN ? AIM_COLOR_PLATE : COLOR_LEGEND;
    const char *name = cap == AIM_KEY_RIGHT_SHIFT ? "SHIFT" : aim_key_names[cap];
    const char above[] = {shifted(cap), '\0'};
    Point centre = rect_centre(top);
    if (above[0]) {
        lettering_paint(pen, (Point){centre.x, centre.y - 0.25F * top.height},
                        (Lettering){4.6F * unit, 0.16F, ink, false}, above);
        centre.y += 0.22F * top.height;
    }
    if (cap != AIM_KEY_SPACE) {
        const float height = name[1] ? 5 : above[0] ? 6 : 7.5F;
        paint_legend(pen, centre, top.width - 1.5F * unit,
                     (Lettering){height * unit, 0.17F, ink, false}, name);
    }
}
