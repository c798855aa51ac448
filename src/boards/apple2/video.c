#include "boards/apple2/video.h"

#include <string.h>

#include "base/text.h"
#include "boards/apple2/font.h"
#include "boards/apple2/monitor.h"

enum { TEXT_PAGE = 0x0400, PICTURE_PAGE = 0x2000, FIRST_MIXED_ROW = 20 };
enum { FLASH_CYCLES = APPLE2_CLOCK_HZ / 4 };
enum { VIOLET = 3, BLUE = 6, ORANGE = 9, GREEN = 12 };

static size_t row_offset(unsigned row)
{
    return 0x80 * (row % 8) + APPLE2_COLUMNS * (row / 8);
}

static const uint8_t *shown_page(const Apple2 *apple, size_t first_page)
{
    return &apple->board.ram[apple->switches & APPLE2_PAGE_2 ? 2 * first_page : first_page];
}

bool apple2_row_is_text(const Apple2 *apple, unsigned row)
{
    return apple->switches & APPLE2_TEXT ||
           (apple->switches & APPLE2_MIXED && row >= FIRST_MIXED_ROW);
}

const uint8_t *apple2_row_bytes(const Apple2 *apple, unsigned row)
{
    return shown_page(apple, TEXT_PAGE) + row_offset(row);
}

void apple2_row_text(const Apple2 *apple, unsigned row, char text[APPLE2_COLUMNS + 1])
{
    const uint8_t *bytes = apple2_row_bytes(apple, row);
    size_t length = 0;
    for (size_t i = 0; i < APPLE2_COLUMNS && apple2_row_is_text(apple, row); i++) {
        const int code = bytes[i] & 0x3F;
        text[i] = (char)(code < ' ' ? code + '@' : code);
        length = code == ' ' ? length : i + 1;
    }
    text[length] = '\0';
}

void apple2_screen_text(const Apple2 *apple, Buffer *text)
{
    size_t end = text->size;
    for (unsigned row = 0; row < APPLE2_ROWS; row++) {
        char line[APPLE2_COLUMNS + 1];
        apple2_row_text(apple, row, line);
        buffer_printf(text, "%s\n", line);
        end = line[0] ? text->size : end;
    }
    buffer_truncate(text, end);
}

static void scan_text(const Apple2 *apple, unsigned y, uint8_t *dots)
{
    const uint8_t *bytes = apple2_row_bytes(apple, y / APPLE2_CELL_HEIGHT);
    const bool flash_is_inverse = apple->board.sim->clock.now / FLASH_CYCLES % 2;
    for (size_t column = 0; column < APPLE2_COLUMNS; column++) {
        const Apple2Style style = apple2_style(bytes[column]);
        unsigned line = apple2_font_line(bytes[column], y % APPLE2_CELL_HEIGHT);
        if (style == APPLE2_INVERSE || (style == APPLE2_FLASHING && flash_is_inverse)) {
            line = ~line;
        }
        for (unsigned x = 0; x < APPLE2_CELL_WIDTH; x++) {
            *dots++ = line >> x & 1 ? APPLE2_TEXT_LIGHT : APPLE2_BLACK;
        }
    }
}

static void scan_blocks(const Apple2 *apple, unsigned y, uint8_t *dots)
{
    const uint8_t *bytes = apple2_row_bytes(apple, y / APPLE2_CELL_HEIGHT);
    for (size_t column = 0; column < APPLE2_COLUMNS; column++) {
        memset(dots + column * APPLE2_CELL_WIDTH, bytes[column] >> (y & 4) & 0x0F,
               APPLE2_CELL_WIDTH);
    }
}

static bool is_lit(const uint8_t *bytes, int x)
{
    return x >= 0 && x < APPLE2_WIDTH && bytes[x / APPLE2_CELL_WIDTH] >> x % APPLE2_CELL_WIDTH & 1;
}

/* On a colour set, two dots side by side are white. One alone has the colour of its column and of
 * bit 7 of its byte. */
static void scan_picture(const Apple2 *apple, unsigned y, uint8_t *dots)
{
    static const uint8_t colours[2][2] = {{VIOLET, GREEN}, {BLUE, ORANGE}};
    const uint8_t *bytes = shown_page(apple, PICTURE_PAGE) + row_offset(y / APPLE2_CELL_HEIGHT) +
                           (size_t)TEXT_PAGE * (y % APPLE2_CELL_HEIGHT);
    for (int x = 0; x < APPLE2_WIDTH; x++) {
        dots[x] = APPLE2_BLACK;
        if (is_lit(bytes, x)) {
            dots[x] = is_lit(bytes, x - 1) || is_lit(bytes, x + 1)
                          ? APPLE2_WHITE
                          : colours[bytes[x / APPLE2_CELL_WIDTH] >> 7][x % 2];
        }
    }
}

void apple2_scan_line(const Apple2 *apple, unsigned y, uint8_t dots[APPLE2_WIDTH])
{
    if (apple2_row_is_text(apple, y / APPLE2_CELL_HEIGHT)) {
        scan_text(apple, y, dots);
    } else if (apple->switches & APPLE2_HIGH_RESOLUTION) {
        scan_picture(apple, y, dots);
    } else {
        scan_blocks(apple, y, dots);
    }
}

/* `display` has room for one line, which is the cursor's. */
static void cursor_row(const Board *board, const LedReading *since, char text[DISPLAY_TEXT_SIZE])
{
    (void)since;
    char line[APPLE2_COLUMNS + 1];
    apple2_row_text((const Apple2 *)board, board->ram[APPLE2_CELL_CURSOR_ROW] % APPLE2_ROWS, line);
    text_copy(text, DISPLAY_TEXT_SIZE, line);
}

static bool spell(const char *typed, char text[DISPLAY_TEXT_SIZE], Error *error)
{
    const size_t length = strlen(typed);
    if (length == 0 || length > APPLE2_COLUMNS) {
        return FAIL(error, "give 1 to %d characters, as a row of the screen has", APPLE2_COLUMNS);
    }
    for (size_t i = 0; i <= length; i++) {
        text[i] = text_upper(typed[i]);
        if (i < length && (text[i] < ' ' || text[i] > '_')) {
            return FAIL(error, "the screen cannot show character %zu of that text", i + 1);
        }
    }
    return true;
}

static void whole_screen(const Board *board, Buffer *text)
{
    apple2_screen_text((const Apple2 *)board, text);
}

_Static_assert((int)APPLE2_COLUMNS < (int)DISPLAY_TEXT_SIZE, "a row is a display's text");

const DisplayOps apple2_display = {.text = cursor_row, .spell = spell, .screen = whole_screen};
