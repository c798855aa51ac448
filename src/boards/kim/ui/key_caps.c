#include "boards/kim/ui/key_caps.h"

#include "base/macros.h"
#include "ui/circuit/lettering.h"

#define FRAME_MM 2.7F
#define COLOR_GAP 0xFF060607U
#define COLOR_LEGEND 0xFFF4F4F0U
#define COLOR_DOWN 0xFFF2B544U

enum { ROWS = 6, COLUMNS = 4 };

static const uint8_t caps[ROWS * COLUMNS] = {
    KIM_KEY_GO, KIM_KEY_ST, KIM_KEY_RS, CAP_SST,      /* The top row. */
    KIM_KEY_AD, KIM_KEY_DA, KIM_KEY_PC, KIM_KEY_PLUS, /* Then the hex digits. */
    0xC,        0xD,        0xE,        0xF,          0x8, 0x9, 0xA, 0xB,
    0x4,        0x5,        0x6,        0x7,          0x0, 0x1, 0x2, 0x3,
};

Rect key_cap_place(Rect keypad, unsigned cap)
{
    int at = 0;
    while (at + 1 < ROWS * COLUMNS && caps[at] != cap) {
        at++;
    }
    const Rect keys = rect_inset(keypad, FRAME_MM, FRAME_MM);
    return rect_column(rect_row(keys, at / COLUMNS, ROWS, 0), at % COLUMNS, COLUMNS, 0);
}

static void paint_switch(const Pen *pen, Rect place, float unit, CapLook look)
{
    const bool on = look == CAP_DOWN;
    Rect plate = rect_inset(place, 0.9F * unit, 0.8F * unit);
    pen_gradient(pen, plate, 0.8F * unit, 0xFF1E1F22U, 0xFF151517U);
    plate = rect_inset(plate, 1.2F * unit, 1.1F * unit);
    lettering_paint(pen, rect_centre(rect_cut_top(&plate, 2.9F * unit, 0.9F * unit)),
                    (Lettering){2.1F * unit, 0.16F, on ? COLOR_DOWN : COLOR_LEGEND, false},
                    on ? "SST ON" : "SST");
    pen_gradient(pen, plate, 0.6F * unit, 0xFF000000U, 0xFF3A3B40U);
    pen_fill(pen, rect_inset(plate, 0.2F * unit, 0.25F * unit), 0.5F * unit, 0xFF020203U);
    const Rect knob = rect_column(rect_inset(plate, 0.5F * unit, 0.5F * unit), on, 2, 0);
    const Color color = on ? COLOR_DOWN : look == CAP_POINTED_AT ? 0xFFE8EAEDU : 0xFFC4C6CAU;
    pen_gradient(pen, knob, 0.4F * unit, color, color_mix(color, 0xFF000000U, 0.35F));
    for (int rib = 1; rib < 5; rib++) {
        const float x = knob.x + knob.width * (float)rib / 5;
        pen_line(pen, (Point){x, knob.y + 0.6F * unit}, (Point){x, rect_bottom(knob) - 0.6F * unit},
                 0.25F * unit, 0x70000000U);
    }
}

/* A cap tapers to a slightly hollow top. */
static void paint_key(const Pen *pen, Rect place, float unit, const char *legend, CapLook look)
{
    const bool down = look == CAP_DOWN;
    const Rect foot = rect_inset(place, 0.75F * unit, 0.65F * unit);
    pen_gradient(pen, foot, 1.3F * unit, down ? 0xFF141416U : 0xFF3B3C41U, 0xFF111113U);
    Rect top = rect_inset(foot, unit, unit);
    top.y += (down ? 0.3F : -0.45F) * unit;
    const float light = look == CAP_POINTED_AT ? 0.08F : 0;
    pen_gradient(pen, top, 1.1F * unit, down ? 0xFF2A2B2EU : 0xFF74767CU, 0xFF2A2B2EU);
    pen_gradient(pen, rect_inset(top, 0.2F * unit, 0.22F * unit), unit,
                 color_mix(down ? 0xFF131315U : 0xFF222326U, 0xFFFFFFFFU, light),
                 color_mix(down ? 0xFF1F2023U : 0xFF36373BU, 0xFFFFFFFFU, light));
    lettering_paint(pen, rect_centre(top),
                    (Lettering){(legend[1] ? 3.3F : 3.9F) * unit, 0.17F,
                                down ? COLOR_DOWN : COLOR_LEGEND, false},
                    legend);
}

void key_cap_paint(const Pen *pen, Rect keypad, unsigned cap, CapLook look)
{
    const Rect place = key_cap_place(keypad, cap);
    if (!pen_reaches(pen, place, 0)) {
        return;
    }
    const float unit = MIN(place.width / 16.15F, place.height / 11.5F);
    pen_fill(pen, place, 0, COLOR_GAP);
    if (cap == CAP_SST) {
        paint_switch(pen, place, unit, look);
    } else {
        paint_key(pen, place, unit, kim_key_names[cap], look);
    }
}
