#include "boards/sym/ui/key_caps.h"

#include <string.h>

#include "boards/sym/keypad.h"
#include "ui/circuit/lettering.h"

#define FRAME_MM 2.7F
#define COLOR_SHEET 0xFF15171CU
#define COLOR_DIGIT 0xFFE9E6DAU
#define COLOR_COMMAND 0xFFB9CBDEU
#define COLOR_WIRED 0xFFE7B9A8U
#define COLOR_DOWN 0xFFF2B544U
#define COLOR_LEGEND 0xFF15171CU
#define COLOR_SHIFTED 0xFF173F8AU

enum { ROWS = 7, COLUMNS = 4 };

/* Row by row. < and > stand for arrows. */
static const struct {
    SymKey key;
    const char *legend, *above;
} caps[ROWS * COLUMNS] = {
    {SYM_KEY_DEBUG_ON, "ON", "DEBUG"},
    {SYM_KEY_DEBUG_OFF, "OFF", "DEBUG"},
    {SYM_KEY_RST, "RST", ""},
    {SYM_KEY_SHIFT, "SHIFT", ""},
    {SYM_KEY_LD2, "LD 2", "LD 1"},
    {SYM_KEY_SAV2, "SAV 2", "SAV 1"},
    {SYM_KEY_REG, "REG", "SAV P"},
    {SYM_KEY_MEM, "MEM", "WP"},
    {SYM_KEY_GO, "GO", "LD P"},
    {SYM_KEY_MINUS, "-", "+"},
    {SYM_KEY_ARROW, ">", "<"},
    {SYM_KEY_CR, "CR", "S DBL"},
    {0xC, "C", "CALC"},
    {0xD, "D", "DEP"},
    {0xE, "E", "EXEC"},
    {0xF, "F", "FILL"},
    {0x8, "8", "JUMP"},
    {0x9, "9", "VER"},
    {0xA, "A", "ASCII"},
    {0xB, "B", "B MOV"},
    {0x4, "4", "USR 4"},
    {0x5, "5", "USR 5"},
    {0x6, "6", "USR 6"},
    {0x7, "7", "USR 7"},
    {0x0, "0", "USR 0"},
    {0x1, "1", "USR 1"},
    {0x2, "2", "USR 2"},
    {0x3, "3", "USR 3"},
};

static int place_of(unsigned cap)
{
    int at = 0;
    while (at + 1 < ROWS * COLUMNS && caps[at].key != cap) {
        at++;
    }
    return at;
}

Rect sym_cap_place(Rect keypad, unsigned cap)
{
    const int at = place_of(cap);
    const Rect keys = rect_inset(keypad, FRAME_MM, FRAME_MM);
    return rect_column(rect_row(keys, at / COLUMNS, ROWS, 0), at % COLUMNS, COLUMNS, 0);
}

static void paint_legend(const Pen *pen, Point centre, float room, Lettering style,
                         const char *text)
{
    if (!text[0]) {
        return;
    }
    if (!strchr("<>", text[0])) {
        style.height *= MIN(1, room / lettering_length(style, text));
        lettering_paint(pen, centre, style, text);
        return;
    }
    const float reach = (text[0] == '>' ? 0.8F : -0.8F) * style.height;
    const Point tip = {centre.x + reach, centre.y};
    Path arrow = {0};
    path_move(&arrow, (Point){centre.x - reach, centre.y});
    path_line(&arrow, tip);
    path_move(&arrow, (Point){tip.x - reach / 2, centre.y - reach / 2});
    path_line(&arrow, tip);
    path_line(&arrow, (Point){tip.x - reach / 2, centre.y + reach / 2});
    pen_stroke(pen, &arrow, style.weight * style.height, style.color);
}

static Color color_of(unsigned cap, CapLook look)
{
    if (look == CAP_DOWN) {
        return COLOR_DOWN;
    }
    const Color color = cap < SYM_KEY_CR    ? COLOR_DIGIT
                        : cap < SYM_KEY_RST ? COLOR_COMMAND
                                            : COLOR_WIRED;
    return color_mix(color, 0xFFFFFFFFU, look == CAP_POINTED_AT ? 0.45F : 0);
}

void sym_cap_paint(const Pen *pen, Rect keypad, unsigned cap, CapLook look)
{
    const Rect place = sym_cap_place(keypad, cap);
    if (!pen_reaches(pen, place, 0)) {
        return;
    }
    const float unit = MIN(place.width / 16.15F, place.height / 11.5F);
    const Rect face = rect_inset(place, 0.7F * unit, 0.55F * unit);
    const Color color = color_of(cap, look);
    const Color shade = color_mix(color, 0xFF000000U, 0.16F);
    pen_fill(pen, place, 0, COLOR_SHEET);
    pen_gradient(pen, face, 1.4F * unit, look == CAP_DOWN ? shade : color,
                 look == CAP_DOWN ? color : shade);

    const char *legend = caps[place_of(cap)].legend;
    const char *above = caps[place_of(cap)].above;
    const Point centre = rect_centre(face);
    const float room = face.width - 2.6F * unit;
    paint_legend(
        pen, (Point){centre.x, centre.y - 2.9F * unit}, room,
        (Lettering){2.2F * unit, 0.17F, cap < SYM_KEY_RST ? COLOR_SHIFTED : COLOR_LEGEND, false},
        above);
    paint_legend(pen, (Point){centre.x, centre.y + (above[0] ? 1.7F * unit : 0)}, room,
                 (Lettering){(legend[1] ? 3.3F : 4) * unit, 0.18F,
                             cap == SYM_KEY_SHIFT ? COLOR_SHIFTED : COLOR_LEGEND, false},
                 legend);
}
