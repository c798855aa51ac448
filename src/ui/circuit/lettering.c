#include "ui/circuit/lettering.h"

#include <math.h>

#include "base/macros.h"

/* Shares of the height. */
#define COLUMN 0.108F
#define SPACING 0.17F
#define LEAST_HEIGHT_PIXELS 2.5F

enum { GRID_ROWS = 8, WORD_SPACE_COLUMNS = 3 };

/* A point is two digits: its column, and its row from the top. `~` marks the control point of a
 * curve, and `|` lifts the pen. */
static const char *const glyphs[128] = {
    ['A'] = "08 30 68|16 56",
    ['B'] = "04 34 ~64 62 ~60 30 00 08 38 ~68 66 ~64 34",
    ['C'] = "62 ~60 30 ~00 03 05 ~08 38 ~68 66",
    ['D'] = "00 08 28 ~68 64 ~60 20 00",
    ['E'] = "50 00 08 58|04 44",
    ['F'] = "50 00 08|04 44",
    ['G'] = "62 ~60 30 ~00 03 05 ~08 38 ~68 65 35",
    ['H'] = "00 08|60 68|04 64",
    ['I'] = "00 08",
    ['J'] = "50 55 ~58 28 ~08 06",
    ['K'] = "00 08|60 05|23 68",
    ['L'] = "00 08 58",
    ['M'] = "08 00 47 80 88",
    ['N'] = "08 00 68 60",
    ['O'] = "30 ~00 03 05 ~08 38 48 ~78 75 73 ~70 40 30",
    ['P'] = "08 00 30 ~60 62 63 ~65 35 05",
    ['Q'] = "30 ~00 03 05 ~08 38 ~68 65 63 ~60 30|46 79",
    ['R'] = "08 00 30 ~60 62 ~64 34 04|34 68",
    ['S'] = "62 ~60 30 ~00 02 ~04 34 ~64 66 ~68 38 ~08 06",
    ['T'] = "00 60|30 38",
    ['U'] = "00 05 ~08 38 ~68 65 60",
    ['V'] = "00 38 60",
    ['W'] = "00 28 41 68 80",
    ['X'] = "00 68|60 08",
    ['Y'] = "00 34 60|34 38",
    ['Z'] = "00 60 08 68",
    ['0'] = "30 ~00 04 ~08 38 ~68 64 ~60 30",
    ['1'] = "02 30 38",
    ['2'] = "02 ~00 30 ~60 62 ~64 35 ~06 08 68",
    ['3'] = "02 ~00 30 ~60 62 ~64 34 ~64 66 ~68 38 ~08 06",
    ['4'] = "58 50 06 76",
    ['5'] = "60 10 04 ~13 33 ~63 65 ~68 38 ~18 07",
    ['6'] = "50 40 ~00 05 ~08 38 ~68 65 ~63 33 ~13 05",
    ['7'] = "00 60 28",
    ['8'] = "34 ~04 02 ~00 30 ~60 62 ~64 34 ~04 06 ~08 38 ~68 66 ~64 34",
    ['9'] = "18 28 ~68 63 ~60 30 ~00 03 ~05 35 ~55 63",
    ['n'] = "03 08|04 ~13 33 ~53 55 58",
    ['p'] = "03 09|04 ~13 33 ~53 55 ~57 37 07",
    ['u'] = "03 06 ~08 28 ~48 57|53 58",
    ['z'] = "03 53 08 58",
    ['+'] = "04 84|41 47",
    ['-'] = "05 45",
    ['.'] = "08 08",
    ['/'] = "08 40",
    [','] = "17 09",
    [':'] = "03 03|07 07",
    [';'] = "13 13|17 09",
    ['!'] = "00 05|08 08",
    ['"'] = "00 03|30 33",
    ['\''] = "00 03",
    ['#'] = "30 18|60 48|03 73|06 76",
    ['$'] = "62 ~61 31 ~01 03 ~04 34 ~64 65 ~67 37 ~07 06|30 39",
    ['%'] = "08 60|11 12|56 57",
    ['&'] = "68 12 ~10 30 ~50 42 ~04 06 ~08 38 ~58 65",
    ['('] = "30 ~02 04 ~06 38",
    [')'] = "00 ~32 34 ~36 08",
    ['*'] = "31 37|02 66|62 06",
    ['<'] = "51 04 57",
    ['='] = "03 63|06 66",
    ['>'] = "01 54 07",
    ['?'] = "02 ~00 30 ~60 62 ~64 35|38 38",
    ['@'] = "53 33 35 55 52|55 ~75 73 ~70 40 ~00 04 ~08 48 68",
};

static const char *glyph_of(char letter)
{
    const char *glyph = glyphs[letter & 0x7F];
    return glyph ? glyph : "";
}

static bool is_digit(char letter)
{
    return letter >= '0' && letter <= '9';
}

static float glyph_width(Lettering style, const char *glyph)
{
    int columns = *glyph ? 0 : WORD_SPACE_COLUMNS;
    for (; *glyph; glyph++) {
        if (is_digit(*glyph)) {
            columns = MAX(columns, *glyph - '0');
            glyph++;
        }
    }
    return (float)columns * COLUMN * style.height;
}

static float gap_of(Lettering style)
{
    return (SPACING + style.weight) * style.height;
}

float lettering_length(Lettering style, const char *text)
{
    float length = 0;
    for (; *text; text++) {
        length += glyph_width(style, glyph_of(*text)) + (text[1] ? gap_of(style) : 0);
    }
    return length;
}

static void paint_glyph(const Pen *pen, Point centre, float start, Lettering style,
                        const char *glyph)
{
    const int steps = (int)CLAMP(sqrtf(style.height * pen->scale), 2, 10);
    Path path = {0};
    Point control = {0};
    char mark = '|';
    bool curves = false;
    for (; *glyph; glyph++) {
        if (!is_digit(*glyph)) {
            mark = (char)(*glyph == ' ' ? mark : *glyph);
            continue;
        }
        const float along = start + (float)(glyph[0] - '0') * COLUMN * style.height;
        const float down = ((float)(glyph[1] - '0') / GRID_ROWS - 0.5F) * style.height;
        const Point point = style.upright ? (Point){centre.x + down, centre.y - along}
                                          : (Point){centre.x + along, centre.y + down};
        if (mark == '~') {
            control = point;
        } else if (curves) {
            path_curve(&path, control, point, steps);
        } else {
            (mark == '|' ? path_move : path_line)(&path, point);
        }
        curves = mark == '~';
        mark = ' ';
        glyph++;
    }
    pen_stroke(pen, &path, style.weight * style.height, style.color);
}

void lettering_paint(const Pen *pen, Point centre, Lettering style, const char *text)
{
    const float length = lettering_length(style, text);
    const Rect spot = {centre.x, centre.y, 0, 0};
    const Rect extent =
        style.upright ? rect_inset(spot, 0, -length / 2) : rect_inset(spot, -length / 2, 0);
    if (style.height * pen->scale < LEAST_HEIGHT_PIXELS ||
        !pen_reaches(pen, extent, style.height)) {
        return;
    }
    for (float start = -length / 2; *text; text++) {
        paint_glyph(pen, centre, start, style, glyph_of(*text));
        start += glyph_width(style, glyph_of(*text)) + gap_of(style);
    }
}
