#include "bench/terminal/ansi.h"

#include <string.h>

#include "bench/terminal/lines.h"

enum { LONGEST_SEQUENCE = 32, HIGHEST_PARAMETER = 9999, MODE_CURSOR_SHOWN = 25 };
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
    SGR_BRIGHT_INK = 90,
    SGR_BRIGHT_BACKGROUND = 100,
    SGR_EXTENDED_DIGIT = 8, /* 38 and 48, which take the parameters that follow. */
    SGR_USUAL_DIGIT = 9,
    BRIGHT_COLORS = 8,
};

static void move_to(Page *page, int row, int column)
{
    page->row = (unsigned)CLAMP(row, 0, (int)page->rows - 1);
    page->column = (unsigned)CLAMP(column, 0, (int)page->columns - 1);
}

static void erase(Page *page, unsigned start, unsigned end)
{
    unsigned cursor = page->row * page->columns + MIN(page->column, page->columns - 1);
    unsigned part = page->parameters[0];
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

static void set_pens(Page *page)
{
    for (size_t i = 0; i <= page->parameter_index; i++) {
        unsigned code = page->parameters[i];
        if (code == SGR_INK + SGR_EXTENDED_DIGIT || code == SGR_BACKGROUND + SGR_EXTENDED_DIGIT) {
            return;
        }
        set_pen(&page->pen, code);
    }
}

static void obey(Page *page, char letter)
{
    int row = (int)page->row;
    int column = (int)MIN(page->column, page->columns - 1);
    int count = (int)MAX(page->parameters[0], 1);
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
        move_to(page, count - 1, (int)page->parameters[1] - 1);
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

static void end_sequence(Page *page, char letter)
{
    page->escape = ESCAPE_NONE;
    if (page->setup.mode != PAGE_ANSI) {
        return;
    }
    if (!page->is_private) {
        obey(page, letter);
    } else if (page->parameters[0] == MODE_CURSOR_SHOWN && (letter == 'h' || letter == 'l')) {
        page->cursor_hidden = letter == 'l';
    }
}

static void continue_sequence(Page *page, char character)
{
    unsigned *parameter = &page->parameters[page->parameter_index];
    if (character >= '0' && character <= '9') {
        *parameter = MIN(*parameter * 10 + (unsigned)(character - '0'), HIGHEST_PARAMETER);
    } else if (character == ';' && page->parameter_index + 1 < PAGE_MAX_PARAMETERS) {
        page->parameter_index++;
    } else if (character < '@') {
        page->is_private = true;
    } else {
        end_sequence(page, character);
    }
}

bool ansi_take(Page *page, char character)
{
    if (character == ASCII_ESCAPE) {
        page->escape = ESCAPE_BEGUN;
    } else if (page->escape == ESCAPE_BEGUN && character == '[') {
        page->escape = ESCAPE_SEQUENCE;
        memset(page->parameters, 0, sizeof page->parameters);
        page->parameter_index = 0;
        page->sequence_length = 0;
        page->is_private = false;
    } else if (page->escape == ESCAPE_SEQUENCE && character > ' ' &&
               page->sequence_length++ < LONGEST_SEQUENCE) {
        continue_sequence(page, character);
    } else {
        page->escape = ESCAPE_NONE;
        return false;
    }
    return true;
}
