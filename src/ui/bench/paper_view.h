/* A printer's paper. */
#ifndef KIMLAB_UI_BENCH_PAPER_VIEW_H
#define KIMLAB_UI_BENCH_PAPER_VIEW_H

#include "ui/pane.h"

/* Whether the instrument has paper that belongs here; the teletype has a tab of its own. */
bool paper_view_suits(const Device *device);

/* With a Scroll all of it can be read; with NULL, the last lines. */
void paper_view_draw(Ui *ui, Rect rect, const Device *printer, Scroll *scroll, float type_size);

#endif
