/* The patch field: a line down from each pin, and a row across for each instrument and wire. */
#ifndef KIMLAB_UI_BENCH_PATCH_H
#define KIMLAB_UI_BENCH_PATCH_H

#include "ui/bench/patch_grid.h"

/* Whether an instrument has a row. */
bool patch_lists(const Device *device);

/* The height that needs no scrolling. */
float patch_height(const Bench *bench, float width);

void patch_draw(Patch *patch, Shell *shell, Rect rect, const Readings *readings);

#endif
