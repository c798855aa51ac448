/* What the terminal shows: a roll of paper, or a screen with the lines that have scrolled off it.
 * Lines are numbered from the start, and the last PAGE_MAX_LINES are kept. It takes 3 MB, so
 * keep it on the heap, zeroed, and begin with page_start. */
#ifndef KIMLAB_BENCH_TERMINAL_PAGE_H
#define KIMLAB_BENCH_TERMINAL_PAGE_H

#include <stdbool.h>

#include "base/buffer.h"

enum { PAGE_MAX_COLUMNS = 80, PAGE_MAX_LINES = 10000, PAGE_MAX_PARAMETERS = 8 };

typedef enum { PAGE_PAPER, PAGE_ANSI, PAGE_CT64 } PageMode;

enum { PAGE_BOLD = 1, PAGE_UNDERLINE = 2, PAGE_REVERSE = 4 };

/* All zeroes is a blank. Colours are 0 for the usual one, or 1 + ANSI's number from 0 to 15. */
typedef struct {
    char character;
    char overprinted; /* What lies under it on paper. */
    unsigned ink : 5, background : 5, effects : 3;
} PageCell;

typedef struct {
    PageMode mode;
    bool cr_is_newline;
    uint64_t sheet; /* Tells one piece of paper from the next. */
} PageSetup;

typedef enum { ESCAPE_NONE, ESCAPE_BEGUN, ESCAPE_SEQUENCE } PageEscape;

typedef struct {
    PageSetup setup;
    unsigned columns, rows; /* Paper is a screen of one row. */
    uint64_t top;           /* The number of the screen's first line. */
    unsigned row, column;   /* The column is `columns` after the last has been printed. */
    bool fed_by_cr;

    bool scrolls;      /* A CT-64 in page mode goes from the bottom to the top instead. */
    bool row_is_stale; /* It has done so, and the cursor's row is yet to be written anew. */
    bool wrapped;

    PageEscape escape;
    unsigned parameters[PAGE_MAX_PARAMETERS];
    unsigned parameter_index, sequence_length;
    bool is_private;
    PageCell pen;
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

/* Bit 7 is ignored. */
void page_put(Page *page, uint8_t byte);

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

/* Both append lines that end with LF; the first leaves out `to` and what follows it. */
void page_text(const Page *page, PagePlace from, PagePlace to, Buffer *text);
void page_all_text(const Page *page, Buffer *text);

#endif
