/* An area that scrolls up and down, by the wheel or its bar. `Scroll scroll = {0}` is at the top.
 */
#ifndef KIMLAB_UI_KIT_SCROLL_H
#define KIMLAB_UI_KIT_SCROLL_H

#include "ui/kit/ui.h"

/* The room that the bar takes at the right, when there is one. */
#define SCROLL_BAR_WIDTH 12.0F

typedef struct {
    float offset;     /* How much of the content is above the view. */
    bool follows_end; /* Set this for a log: while at the end, it stays there as content grows. */
    float limit;      /* The largest offset. */
    Rect view, outer_clip;
    size_t first_stop; /* For Tab, of what is in it. */
    float outer_scrolled;
} Scroll;

/* Clips to `view` and returns where the whole content lies. */
Rect scroll_begin(Ui *ui, Scroll *scroll, Rect view, float content_height);
void scroll_end(Ui *ui, Scroll *scroll);

/* Moves as little as will show that stretch of the content. */
void scroll_reveal(Scroll *scroll, float top, float height);

/* The rows of a list that can be seen: `first` up to, not including, `end`. */
typedef struct {
    size_t first, end;
} RowRange;

RowRange scroll_rows(const Scroll *scroll, float row_height, size_t row_count);

#endif
