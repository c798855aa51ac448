/* Capitals of one stroke, as a draughtsman's stencil gives them: for silk screen, markings and
 * keys. They can be turned, and have any size without a font being rendered for it. */
#ifndef KIMLAB_UI_CIRCUIT_LETTERING_H
#define KIMLAB_UI_CIRCUIT_LETTERING_H

#include "ui/circuit/pen.h"

typedef struct {
    float height; /* Of a capital, in millimetres. */
    float weight; /* The stroke's width, as a share of the height. */
    Color color;
    bool upright; /* It reads from the bottom to the top. */
} Lettering;

float lettering_length(Lettering style, const char *text);
void lettering_paint(const Pen *pen, Point centre, Lettering style, const char *text);

#endif
