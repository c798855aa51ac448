/* What the terminal shows: a roll of paper, or a screen with the lines that have scrolled off it.
 * Lines are numbered from the start, and the last PAGE_MAX_LINES are kept. It takes 3 MB, so
 * keep it on the heap, zeroed, and begin with page_start. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_PAGE_H
#define KIMLAB_INSTRUMENTS_TELETYPE_PAGE_H

#include <stdbool.h>

#include "base/buffer.h"
#include "instruments/teletype/charset.h"
#include "instruments/teletype/escape.h"

enum { PAGE_MAX_COLUMNS = 80, PAGE_MAX_LINES = 10000 };

typedef enum { PAGE_PAPER, PAGE_ANSI, PAGE_CT64 } PageMode;

enum { PAGE_BOLD = 1, PAGE_UNDERLINE = 2, PAGE_REVERSE = 4 };

/* All zeroes is a blank. Colours are 0 for the usual one, or 1 + ANSI's number from 0 to 15. */
typedef struct {
    uint8_t character;   /* As charset_code gives it. */
    uint8_t overprinted; /* What lies under it on paper. */
    unsigned ink : 5, background : 5, effects : 3;
} PageCell;

typedef struct {
    PageMode mode;
    bool cr_is_newline;
    uint64_t sheet; /* Tells one piece of paper from the next. */
    bool lf_is_newline;
    Charset charset;
} PageSetup;

typedef struct {
    PageSetup setup;
    unsigned columns, rows; /* Paper is a screen of one row. */
    uint64_t top;           /* The number of the screen's first line. */
    unsigned row, column;   /* The column is `columns` after the last has been printed. */
    bool fed_by_cr;

    bool scrolls;      /* A CT-64 in page mode goes from the bottom to the top instead. */
    bool row_is_stale; /* It has done so, and the cursor's row is yet to be written anew. */
    bool wrapped;

    EscapeParser escape;
    PageCell pen, saved_pen;
    unsigned saved_row, saved_column;
    bool cursor_hidden;

    PageCell cells[PAGE_MAX_LINES][PAGE_MAX_COLUMNS];
} Page;

typedef struct {
    uint64_t line;
    unsigned column;
} PagePlace;

void page_start(Page *page, PageSetup setup);
bool page_has_setup(const Page *page, PageSetup setup);

void page_feed_line(Page *page);

/* Rows are counted from the top of the screen. */
PageCell *page_screen_row(Page *page, unsigned row);
void page_erase_row(Page *page, unsigned row);

/* Blanks the screen's cells from `from` up to `to`, counted row after row. */
void page_erase(Page *page, unsigned from, unsigned to);

uint64_t page_first_line(const Page *page);

static inline uint64_t page_end_line(const Page *page)
{
    return page->top + page->rows;
}

static inline const PageCell *page_line(const Page *page, uint64_t line)
{
    return page->cells[line % PAGE_MAX_LINES];
}

/* Without the blanks at its end. */
unsigned page_line_length(const Page *page, uint64_t line);

/* Both append lines of UTF-8 that end with LF; the first leaves out `to` and what follows it. */
void page_text(const Page *page, PagePlace from, PagePlace to, Buffer *text);
void page_all_text(const Page *page, Buffer *text);

#endif
