/* Draws a Page as paper or as a screen, and lets the user scroll it and select from it. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_UI_SHEET_H
#define KIMLAB_INSTRUMENTS_TELETYPE_UI_SHEET_H

#include "instruments/teletype/page.h"
#include "ui/kit/kit.h"

/* Start it zeroed. */
typedef struct {
    Scroll scroll;
    bool has_left_end; /* The user has scrolled back, so new output does not move the view. */
    uint64_t first_line;
    float line_height;
    PagePlace anchor, caret; /* The selection lies between them. */
    bool dragging;
} Sheet;

/* Returns what the pointer does to it. The cursor is solid if it `has_keyboard`. */
Touch sheet_show(Sheet *sheet, Ui *ui, Rect rect, const Page *page, bool has_keyboard);

bool sheet_has_selection(const Sheet *sheet);
void sheet_select_all(Sheet *sheet, const Page *page);
void sheet_copy(const Sheet *sheet, const Page *page);

/* Drops the selection, and goes back to following the cursor. */
void sheet_return(Sheet *sheet);

/* Up for a negative count. */
void sheet_turn_pages(Sheet *sheet, int count);

#endif
