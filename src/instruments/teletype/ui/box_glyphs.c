#include "instruments/teletype/ui/box_glyphs.h"

#include <math.h>

enum { FIRST_SHADE = 0xB0, FIRST_LINE = 0xB3, FIRST_BLOCK = 0xDB, LAST_BLOCK = 0xDF };
enum { ARM_UP, ARM_DOWN, ARM_LEFT, ARM_RIGHT, ARM_COUNT };
enum { NONE = '0', SINGLE = '1', DOUBLE = '2' };

/* How many lines lead from the middle of the cell up, down, left and right. */
/* clang-format off */
static const char line_arms[FIRST_BLOCK - FIRST_LINE][ARM_COUNT + 1] = {
    "1100", /* │ */ "1110", /* ┤ */ "1120", /* ╡ */ "2210", /* ╢ */ "0210", /* ╖ */
    "0120", /* ╕ */ "2220", /* ╣ */ "2200", /* ║ */ "0220", /* ╗ */ "2020", /* ╝ */
    "2010", /* ╜ */ "1020", /* ╛ */ "0110", /* ┐ */ "1001", /* └ */ "1011", /* ┴ */
    "0111", /* ┬ */ "1101", /* ├ */ "0011", /* ─ */ "1111", /* ┼ */ "1102", /* ╞ */
    "2201", /* ╟ */ "2002", /* ╚ */ "0202", /* ╔ */ "2022", /* ╩ */ "0222", /* ╦ */
    "2202", /* ╠ */ "0022", /* ═ */ "2222", /* ╬ */ "1022", /* ╧ */ "2011", /* ╨ */
    "0122", /* ╤ */ "0211", /* ╥ */ "2001", /* ╙ */ "1002", /* ╘ */ "0102", /* ╒ */
    "0201", /* ╓ */ "2211", /* ╫ */ "1122", /* ╪ */ "1010", /* ┘ */ "0101", /* ┌ */
};
/* clang-format on */

/* As shares of the cell: the whole, then the lower, left, right and upper half. */
static const Rect blocks[] = {
    {0, 0, 1, 1}, {0, 0.5F, 1, 0.5F}, {0, 0, 0.5F, 1}, {0.5F, 0, 0.5F, 1}, {0, 0, 1, 0.5F},
};

/* Lines lie on whole pixels, so that the two of a pair are equally thick. */
typedef struct {
    Canvas *canvas;
    Rect cell;
    Point middle;
    float stroke;
} Joint;

/* A band from an edge to `reach` strokes beyond the middle, `width` strokes wide. */
static void fill_arm(const Joint *joint, unsigned arm, float width, float reach, Color color)
{
    const Rect cell = joint->cell;
    const bool upright = arm < ARM_LEFT;
    const float middle = upright ? joint->middle.y : joint->middle.x;
    float from = upright ? cell.y : cell.x;
    float to = upright ? rect_bottom(cell) : rect_right(cell);
    if (arm == ARM_UP || arm == ARM_LEFT) {
        to = middle + reach * joint->stroke;
    } else {
        from = middle - reach * joint->stroke;
    }
    const float thickness = width * joint->stroke;
    const float side = (upright ? joint->middle.x : joint->middle.y) - thickness / 2;
    canvas_fill(joint->canvas,
                upright ? (Rect){side, from, thickness, to - from}
                        : (Rect){from, side, to - from, thickness},
                0, color);
}

static int doubles_across(const char *arms, unsigned arm)
{
    return (arms[arm ^ 2U] == DOUBLE) + (arms[arm ^ 3U] == DOUBLE);
}

/* A pair of lines is a band with its middle cut out again, which makes the corners right. */
static void draw_lines(const Joint *joint, const char *arms, Color ink, Color ground)
{
    for (unsigned arm = 0; arm < ARM_COUNT; arm++) {
        if (arms[arm] == DOUBLE) {
            fill_arm(joint, arm, 3, doubles_across(arms, arm) ? 1.5F : 0.5F, ink);
        }
    }
    for (unsigned arm = 0; arm < ARM_COUNT; arm++) {
        if (arms[arm] == DOUBLE) {
            fill_arm(joint, arm, 1, 0.5F, ground);
        }
    }
    static const float reaches[] = {0.5F, 1.5F, -0.5F}; /* By the pairs that a line ends on. */
    for (unsigned arm = 0; arm < ARM_COUNT; arm++) {
        if (arms[arm] == SINGLE) {
            fill_arm(joint, arm, 1, reaches[arms[arm ^ 1U] == NONE ? doubles_across(arms, arm) : 0],
                     ink);
        }
    }
}

bool box_glyph_draw(Canvas *canvas, Rect cell, uint8_t code, Color ink, Color ground)
{
    if (code < FIRST_SHADE || code > LAST_BLOCK) {
        return false;
    }
    if (code < FIRST_LINE) {
        canvas_fill(canvas, cell, 0, color_mix(ground, ink, (float)(code - FIRST_SHADE + 1) / 4));
    } else if (code >= FIRST_BLOCK) {
        const Rect part = blocks[code - FIRST_BLOCK];
        canvas_fill(canvas,
                    (Rect){cell.x + part.x * cell.width, cell.y + part.y * cell.height,
                           part.width * cell.width, part.height * cell.height},
                    0, ink);
    } else {
        const float scale = canvas->scale;
        const float stroke = MAX(roundf(cell.width * scale / 8), 1) / scale;
        const Point centre = rect_centre(cell);
        const Point middle = {roundf((centre.x - stroke / 2) * scale) / scale + stroke / 2,
                              roundf((centre.y - stroke / 2) * scale) / scale + stroke / 2};
        draw_lines(&(Joint){canvas, cell, middle, stroke}, line_arms[code - FIRST_LINE], ink,
                   ground);
    }
    return true;
}
