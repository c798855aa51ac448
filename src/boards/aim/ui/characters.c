#include "boards/aim/ui/characters.h"

#include <string.h>

#include "boards/aim/display.h"

#define COLOR_UNLIT 0xFF290809U
#define COLOR_HALO 0x58FF2010U
#define COLOR_LIT 0xFFFF5238U

/*   a b       A segment joins two of nine points, which are numbered row by row.
 *  hijkc
 *   l m
 *  gnopd
 *   f e   */
static const char segment_ends[16][3] = {"01", "12", "25", "58", "87", "76", "63", "30",
                                         "04", "14", "24", "34", "45", "64", "74", "84"};

static const char *const shapes['_' - ' ' + 1] = {
    "",          "jf",        "hj",         "cdefjolm",   "abhlmdefjo", "ahjlmodekn", "aijlgfep",
    "k",         "kp",        "in",         "ijklmnop",   "jolm",       "n",          "lm",
    "f",         "kn",        "abcdefghkn", "ajoef",      "abclmgef",   "abcdefm",    "hlmcd",
    "abhlmdef",  "abhgfedlm", "abcd",       "abcdefghlm", "abcdefhlm",  "af",         "an",
    "knef",      "lmef",      "ipef",       "abcmo",      "abcjmhgfe",  "abcdghlm",   "abcdefjom",
    "abhgfe",    "abcdefjo",  "abhgfel",    "abhgl",      "abhgfedm",   "hgcdlm",     "abjoef",
    "cdefg",     "hglkp",     "hgfe",       "hgikcd",     "hgipcd",     "abcdefgh",   "abchglm",
    "abcdefghp", "abchglmp",  "abimdef",    "abjo",       "hgfedc",     "hgnk",       "hgnpcd",
    "ikpn",      "iko",       "abknef",     "bjoe",       "ip",         "ajof",       "np",
    "ef",
};

Rect aim_characters_row(Rect filter)
{
    return rect_inset(filter, 0.12F * filter.height, 0.09F * filter.height);
}

static Point point_of(Rect cell, char number)
{
    const int row = (number - '0') / 3;
    const int column = (number - '0') % 3;
    return (Point){cell.x + cell.width * (float)column / 2, cell.y + cell.height * (float)row / 2};
}

static void draw_segment(Canvas *canvas, Rect cell, size_t segment, bool is_lit)
{
    const Point from = point_of(cell, segment_ends[segment][0]);
    const Point to = point_of(cell, segment_ends[segment][1]);
    const Point gap = {0.1F * (to.x - from.x), 0.1F * (to.y - from.y)};
    const Point start = {from.x + gap.x, from.y + gap.y};
    const Point end = {to.x - gap.x, to.y - gap.y};
    const float width = MAX(0.13F * cell.width, 1.3F);
    if (is_lit) {
        canvas_glow_line(canvas, start, end, 1.6F * width, 1.6F * width, COLOR_HALO);
    }
    canvas_line(canvas, start, end, width, is_lit ? COLOR_LIT : COLOR_UNLIT);
}

void aim_characters_draw(Canvas *canvas, Rect filter, const AimDisplay *display)
{
    for (int place = 0; place < AIM_COLUMNS; place++) {
        const Rect room = rect_column(aim_characters_row(filter), place, AIM_COLUMNS, 0);
        const Rect cell = rect_centred(room, 0.6F * room.width, 0.66F * room.height);
        const char character = aim_display_at(display, (size_t)place);
        for (int pass = 0; pass < 2; pass++) {
            for (size_t segment = 0; segment < COUNT_OF(segment_ends); segment++) {
                const bool is_lit =
                    character == AIM_CURSOR || strchr(shapes[character - ' '], 'a' + (int)segment);
                if (is_lit == pass) {
                    draw_segment(canvas, cell, segment, is_lit);
                }
            }
        }
    }
}
