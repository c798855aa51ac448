/* A printer's paper. */
#ifndef KIMLAB_UI_BENCH_PAPER_VIEW_H
#define KIMLAB_UI_BENCH_PAPER_VIEW_H

#include "ui/pane.h"

typedef struct {
    Color top, bottom, ink;
    size_t columns;
    bool is_strip; /* As narrow as its lines. */
} PaperStock;

/* With a Scroll all of it can be read; with NULL, the last lines. */
void paper_view_draw(Ui *ui, Rect rect, const Device *printer, const PaperStock *stock,
                     Scroll *scroll, float type_size);

#endif
