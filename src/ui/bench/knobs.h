/* The controls for an instrument's settings, made from its table. They are named `DEVICE KEY`. */
#ifndef KIMLAB_UI_BENCH_KNOBS_H
#define KIMLAB_UI_BENCH_KNOBS_H

#include "ui/pane.h"

typedef struct {
    Field field;
    bool edited;
} Knob;

typedef struct {
    Knob knobs[DEVICE_MAX_SETTINGS];
} Knobs;

float knobs_height(const Device *device, float width);
void knobs_draw(Knobs *knobs, Shell *shell, Rect rect, const Device *device);

#endif
