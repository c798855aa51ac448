#include "instruments/teletype/page.h"

#include <string.h>

PageCell *page_screen_row(Page *page, unsigned row)
{
    return page->cells[(page->top + row) % PAGE_MAX_LINES];
}

void page_erase(Page *page, unsigned from, unsigned to)
{
    for (unsigned at = from; at < to; at++) {
        page_screen_row(page, at / page->columns)[at % page->columns] =
            (PageCell){.background = page->pen.background};
    }
}

void page_erase_row(Page *page, unsigned row)
{
    page_erase(page, row * page->columns, (row + 1) * page->columns);
}

void page_start(Page *page, PageSetup setup)
{
    static const struct {
        unsigned columns, rows;
    } sizes[] = {[PAGE_PAPER] = {72, 1}, [PAGE_ANSI] = {80, 24}, [PAGE_CT64] = {64, 16}};
    memset(page, 0, offsetof(Page, cells));
    page->setup = setup;
    page->columns = sizes[setup.mode].columns;
    page->rows = sizes[setup.mode].rows;
    page->escape.only_controls = setup.mode != PAGE_ANSI;
    page->scrolls = setup.mode != PAGE_CT64;
    page_erase(page, 0, page->rows * page->columns);
}

bool page_has_setup(const Page *page, PageSetup setup)
{
    return page->columns > 0 && page->setup.mode == setup.mode &&
           page->setup.cr_is_newline == setup.cr_is_newline && page->setup.sheet == setup.sheet &&
           page->setup.lf_is_newline == setup.lf_is_newline && page->setup.charset == setup.charset;
}

void page_feed_line(Page *page)
{
    if (page->row + 1 < page->rows) {
        if (page->row_is_stale) {
            page_erase_row(page, page->row);
        }
        page->row++;
    } else if (page->scrolls) {
        page->top++;
        page_erase_row(page, page->row);
    } else {
        page->row = 0;
        page->wrapped = true;
    }
    page->row_is_stale = page->wrapped;
}

uint64_t page_first_line(const Page *page)
{
    return page_end_line(page) - MIN(page_end_line(page), PAGE_MAX_LINES);
}

unsigned page_line_length(const Page *page, uint64_t line)
{
    unsigned length = page->columns;
    while (length > 0 && !page_line(page, line)[length - 1].character) {
        length--;
    }
    return length;
}

/* An underlined letter is the letter. */
static uint8_t cell_text(PageCell cell)
{
    if (cell.character == '_' && cell.overprinted) {
        return cell.overprinted;
    }
    return cell.character ? cell.character : ' ';
}

void page_text(const Page *page, PagePlace from, PagePlace to, Buffer *text)
{
    for (uint64_t line = MAX(from.line, page_first_line(page));
         line <= to.line && line < page_end_line(page); line++) {
        unsigned end =
            MIN(page_line_length(page, line), line == to.line ? to.column : page->columns);
        for (unsigned column = line == from.line ? from.column : 0; column < end; column++) {
            charset_append_utf8(text, cell_text(page_line(page, line)[column]));
        }
        if (line < to.line) {
            buffer_append_byte(text, '\n');
        }
    }
}

void page_all_text(const Page *page, Buffer *text)
{
    uint64_t end = page_end_line(page);
    while (end > page_first_line(page) && page_line_length(page, end - 1) == 0) {
        end--;
    }
    page_text(page, (PagePlace){0}, (PagePlace){.line = end}, text);
}
