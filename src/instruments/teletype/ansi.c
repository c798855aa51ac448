#include "instruments/teletype/ansi.h"

enum { ERASE_TO_END, ERASE_FROM_START, ERASE_ALL };

enum {
    SGR_PLAIN = 0,
    SGR_BOLD = 1,
    SGR_UNDERLINE = 4,
    SGR_REVERSE = 7,
    SGR_NOT_BOLD = 22,
    SGR_NOT_UNDERLINE = 24,
    SGR_NOT_REVERSE = 27,
    SGR_INK = 30,
    SGR_BACKGROUND = 40,
    SGR_UNDERLINE_COLOR = 58,
    SGR_BRIGHT_INK = 90,
    SGR_BRIGHT_BACKGROUND = 100,
    SGR_EXTENDED_DIGIT = 8, /* 38 and 48, which take the parameters that follow. */
    SGR_USUAL_DIGIT = 9,
    BRIGHT_COLORS = 8,
};

/* What follows 38 or 48, and the parts of the palette of 256 colours. */
enum { COLOR_BY_LEVELS = 2, COLOR_BY_NUMBER = 5 };
enum { FIRST_OF_CUBE = 16, CUBE_STEPS = 6, FIRST_GRAY = 232, FULL_LEVEL = 255 };
enum { BLACK = 0, WHITE = 7 };

static void move_to(Page *page, int row, int column)
{
    page->row = (unsigned)CLAMP(row, 0, (int)page->rows - 1);
    page->column = (unsigned)CLAMP(column, 0, (int)page->columns - 1);
}

static void erase(Page *page, unsigned start, unsigned end)
{
    unsigned cursor = page->row * page->columns + MIN(page->column, page->columns - 1);
    unsigned part = page->escape.parameters[0];
    if (part <= ERASE_ALL) {
        page_erase(page, part == ERASE_TO_END ? cursor : start,
                   part == ERASE_FROM_START ? cursor + 1 : end);
    }
}

static void set_color(PageCell *pen, unsigned code)
{
    unsigned digit = code % 10;
    unsigned group = code - digit;
    unsigned color = digit + 1 + (group >= SGR_BRIGHT_INK ? BRIGHT_COLORS : 0);
    color = digit == SGR_USUAL_DIGIT ? 0 : color;
    if (group == SGR_INK || group == SGR_BRIGHT_INK) {
        pen->ink = color & 0x1F;
    } else if (group == SGR_BACKGROUND || group == SGR_BRIGHT_BACKGROUND) {
        pen->background = color & 0x1F;
    }
}

static void set_pen(PageCell *pen, unsigned code)
{
    static const struct {
        unsigned on, off, effect;
    } effects[] = {{SGR_BOLD, SGR_NOT_BOLD, PAGE_BOLD},
                   {SGR_UNDERLINE, SGR_NOT_UNDERLINE, PAGE_UNDERLINE},
                   {SGR_REVERSE, SGR_NOT_REVERSE, PAGE_REVERSE}};
    if (code == SGR_PLAIN) {
        *pen = (PageCell){0};
    }
    for (size_t i = 0; i < COUNT_OF(effects); i++) {
        if (code == effects[i].on) {
            pen->effects |= effects[i].effect & 0x7;
        } else if (code == effects[i].off) {
            pen->effects &= ~effects[i].effect & 0x7;
        }
    }
    set_color(pen, code);
}

/* Of the 16 colours, whose numbers have a bit each for red, green, blue and brightness. */
static unsigned nearest_color(unsigned red, unsigned green, unsigned blue)
{
    unsigned level = MAX(red, MAX(green, blue));
    unsigned hue =
        (red > level / 2 ? 1U : 0) | (green > level / 2 ? 2U : 0) | (blue > level / 2 ? 4U : 0);
    if (level < FULL_LEVEL / 4) {
        return BLACK;
    }
    if (hue == WHITE && level < FULL_LEVEL * 5 / 8) {
        return BLACK + BRIGHT_COLORS;
    }
    return level > FULL_LEVEL * 7 / 8 ? hue + BRIGHT_COLORS : hue;
}

static unsigned numbered_color(unsigned number)
{
    if (number < FIRST_OF_CUBE) {
        return number;
    }
    if (number >= FIRST_GRAY) {
        unsigned level = 8 + 10 * (number - FIRST_GRAY);
        return nearest_color(level, level, level);
    }
    const unsigned cube = number - FIRST_OF_CUBE;
    const unsigned step = FULL_LEVEL / (CUBE_STEPS - 1);
    return nearest_color(cube / (CUBE_STEPS * CUBE_STEPS) * step,
                         cube / CUBE_STEPS % CUBE_STEPS * step, cube % CUBE_STEPS * step);
}

/* `codes` begin with 38 or 48. Returns how many of the `count` belong to it. */
static size_t set_extended_color(PageCell *pen, const unsigned *codes, size_t count)
{
    bool by_number = count >= 3 && codes[1] == COLOR_BY_NUMBER;
    if (!by_number && !(count >= 5 && codes[1] == COLOR_BY_LEVELS)) {
        return count;
    }
    unsigned color =
        by_number ? numbered_color(codes[2]) : nearest_color(codes[2], codes[3], codes[4]);
    unsigned group = codes[0] - SGR_EXTENDED_DIGIT;
    set_color(pen, group + color % BRIGHT_COLORS +
                       (color >= BRIGHT_COLORS ? SGR_BRIGHT_INK - SGR_INK : 0));
    return by_number ? 3 : 5;
}

static void set_pens(Page *page)
{
    const size_t count = page->escape.last_parameter + 1;
    for (size_t i = 0; i < count;) {
        const unsigned *codes = &page->escape.parameters[i];
        if (*codes == SGR_INK + SGR_EXTENDED_DIGIT ||
            *codes == SGR_BACKGROUND + SGR_EXTENDED_DIGIT || *codes == SGR_UNDERLINE_COLOR) {
            i += set_extended_color(&page->pen, codes, count - i);
        } else {
            set_pen(&page->pen, *codes);
            i++;
        }
    }
}

static void obey(Page *page, uint8_t letter)
{
    int row = (int)page->row;
    int column = (int)MIN(page->column, page->columns - 1);
    int count = (int)MAX(page->escape.parameters[0], 1);
    switch (letter) {
    case 'A':
    case 'B':
        move_to(page, letter == 'A' ? row - count : row + count, column);
        break;
    case 'C':
    case 'D':
        move_to(page, row, letter == 'D' ? column - count : column + count);
        break;
    case 'E':
    case 'F':
        move_to(page, letter == 'F' ? row - count : row + count, 0);
        break;
    case 'G':
        move_to(page, row, count - 1);
        break;
    case 'd':
        move_to(page, count - 1, column);
        break;
    case 'H':
    case 'f':
        move_to(page, count - 1, (int)page->escape.parameters[1] - 1);
        break;
    case 'J':
        erase(page, 0, page->rows * page->columns);
        break;
    case 'K':
        erase(page, page->row * page->columns, (page->row + 1) * page->columns);
        break;
    case 'm':
        set_pens(page);
        break;
    case 's':
        page->saved_row = page->row;
        page->saved_column = page->column;
        break;
    case 'u':
        move_to(page, (int)page->saved_row, (int)page->saved_column);
        break;
    default:
        break;
    }
}

static void obey_short(Page *page, uint8_t letter)
{
    switch (letter) {
    case '7':
        obey(page, 's');
        page->saved_pen = page->pen;
        break;
    case '8':
        obey(page, 'u');
        page->pen = page->saved_pen;
        break;
    case 'D':
    case 'E':
        page->column = letter == 'E' ? 0 : page->column;
        page_feed_line(page);
        break;
    case 'M':
        obey(page, 'A');
        break;
    case 'c':
        page->pen = (PageCell){0};
        page->cursor_hidden = false;
        page_erase(page, 0, page->rows * page->columns);
        move_to(page, 0, 0);
        break;
    default:
        break;
    }
}

bool ansi_take(Page *page, uint8_t character)
{
    EscapeResult result = escape_take(&page->escape, character);
    if (page->setup.mode != PAGE_ANSI) {
        return result != ESCAPE_TEXT;
    }
    if (result == ESCAPE_CONTROL) {
        obey(page, character);
    } else if (result == ESCAPE_SHORT) {
        obey_short(page, character);
    } else if (result == ESCAPE_HIDES_CURSOR || result == ESCAPE_SHOWS_CURSOR) {
        page->cursor_hidden = result == ESCAPE_HIDES_CURSOR;
    }
    return result != ESCAPE_TEXT;
}
