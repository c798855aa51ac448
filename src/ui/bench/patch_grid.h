/* The patch field's columns, and the pins at their heads. */
#ifndef KIMLAB_UI_BENCH_PATCH_GRID_H
#define KIMLAB_UI_BENCH_PATCH_GRID_H

#include "ui/bench/readings.h"

#define COLOR_READS COLOR_CHANNEL_2
#define COLOR_DRIVES COLOR_ACCENT
#define COLOR_HIGH 0xFFFF6A55U

enum { PATCH_COLUMNS = SIGNAL_IRQ + 1 };

/* What the field keeps between passes. All zeroes will do to begin with. */
typedef struct {
    const DeviceOps *chosen; /* The instrument whose row was last clicked. */
    Scroll scroll;
    bool reveal_chosen;
    char handles[SIGNALS_MAX]; /* Their addresses stand for the pins, while one is dragged. */

    /* What the open menu is about: a pin, or where an instrument's row crosses it. */
    SignalId menu_pin;
    const Device *menu_device;
} Patch;

/* For one pass. */
typedef struct {
    Patch *patch;
    Shell *shell;
    Ui *ui;
    const Bench *bench;
    const Signals *signals;
    const Readings *readings;
    bool roomy;
    float label_width, pitch, row_height, header_height;
    float x[PATCH_COLUMNS]; /* By the pin's signal. */
    SignalMask fought;
    Rect menu_anchor;
    bool opens_menu;
} PatchGrid;

void patch_grid_lay_out(PatchGrid *grid, Rect rect);
void patch_grid_draw_pins(PatchGrid *grid, Rect rect);
void patch_grid_arrow(Canvas *canvas, Point at, float size, bool up, Color color);

/* For a pin if `device` is NULL, or else for where that instrument's row crosses it. */
void patch_grid_open_menu(PatchGrid *grid, Rect anchor, const Device *device, SignalId pin);

#endif
