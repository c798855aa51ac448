#include "instruments/teletype/print_head.h"

#include "instruments/teletype/ansi.h"
#include "instruments/teletype/lines.h"

enum { CT64_ERASE = 0x05, CT64_HOME = 0x06, CT64_PAGE_OR_SCROLL = 0x0E, TAB_COLUMNS = 8 };

static void print(Page *page, uint8_t character)
{
    if (page->column == page->columns) {
        page->column = 0;
        page_feed_line(page);
    }
    if (page->row_is_stale) {
        page_erase_row(page, page->row);
        page->row_is_stale = false;
    }
    PageCell *cell = &page_screen_row(page, page->row)[page->column++];
    PageCell printed = page->pen;
    printed.character = character == ' ' ? '\0' : character;
    if (page->setup.mode != PAGE_PAPER) {
        *cell = printed;
    } else if (printed.character) {
        *cell = (PageCell){.character = character, .overprinted = cell->character};
    }
}

static void obey_ct64(Page *page, uint8_t code)
{
    if (code == CT64_ERASE) {
        page_erase(page, 0, page->rows * page->columns);
    } else if (code == CT64_PAGE_OR_SCROLL) {
        page->scrolls = !page->scrolls;
    } else if (code == CT64_HOME && !page->scrolls) {
        page->row = 0;
        page->column = 0;
    } else {
        return;
    }
    page->wrapped = false;
    page->row_is_stale = false;
}

static void obey(Page *page, uint8_t code)
{
    switch (code) {
    case '\r':
        page->column = 0;
        if (page->setup.cr_is_newline && !page->fed_by_cr) {
            page_feed_line(page);
            page->fed_by_cr = true;
        }
        break;
    case '\n':
        if (page->setup.lf_is_newline) {
            page->column = 0;
        }
        if (!page->fed_by_cr) {
            page_feed_line(page);
        }
        page->fed_by_cr = false;
        break;
    case '\b':
        page->column -= page->column > 0;
        break;
    case '\t':
        page->column = MIN((page->column / TAB_COLUMNS + 1) * TAB_COLUMNS, page->columns);
        break;
    default:
        if (page->setup.mode == PAGE_CT64) {
            obey_ct64(page, code);
        }
    }
}

bool page_is_steered_by(PageMode mode, uint8_t previous, uint8_t byte)
{
    const uint8_t code = byte & ASCII_MASK;
    if (mode == PAGE_CT64) {
        return code == CT64_ERASE || code == CT64_HOME;
    }
    return mode == PAGE_ANSI && (previous & ASCII_MASK) == ASCII_ESCAPE && code == '[';
}

bool page_put(Page *page, uint8_t byte)
{
    uint8_t character = charset_code(page->setup.charset, byte);
    if (character == '\0' || character == ASCII_RUBOUT || ansi_take(page, character)) {
        return false;
    }
    if (character < ' ') {
        obey(page, character);
    } else {
        print(page, character);
        page->fed_by_cr = false;
    }
    return character == ASCII_BELL;
}
