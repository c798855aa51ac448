/* The patch field: a line down from each pin, and a row across for each instrument and wire. */
#ifndef KIMLAB_UI_BENCH_PATCH_H
#define KIMLAB_UI_BENCH_PATCH_H

#include "ui/bench/readings.h"

/* All zeroes will do to begin with. */
typedef struct {
    const DeviceOps *chosen; /* The instrument whose row was last clicked. */
    Scroll scroll;
    bool reveal_chosen;
    char handles[SIGNALS_MAX]; /* Their addresses stand for the pins, while one is dragged. */

    /* What the open menu is about: a pin, or where an instrument's row crosses it. */
    SignalId menu_pin;
    const Device *menu_device;
} Patch;

/* Whether an instrument has a row. */
bool patch_lists(const Device *device);

/* The height that needs no scrolling. */
float patch_height(const Bench *bench, float width);

void patch_draw(Patch *patch, Shell *shell, Rect rect, const Readings *readings);

#endif
