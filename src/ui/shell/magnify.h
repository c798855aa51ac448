/* Draws a part of the window larger, with all its text and controls. Menus do not work in it. */
#ifndef KIMLAB_UI_SHELL_MAGNIFY_H
#define KIMLAB_UI_SHELL_MAGNIFY_H

#include "ui/kit/ui.h"

typedef struct {
    float factor, scale;
    Rect clip, cover;
    Point pointer, press_point;
    Stop ring_target, ring_stop;
    size_t stop_count;
} Magnifier;

/* Until magnify_end, one unit is `factor` of the window's. */
Magnifier magnify_begin(Ui *ui, float factor);
void magnify_end(Ui *ui, const Magnifier *magnifier);

/* A place in the window, in the larger units. */
Rect magnify_rect(Rect rect, float factor);

#endif
