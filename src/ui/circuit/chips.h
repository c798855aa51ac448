/* Integrated circuits in dual in-line packages. */
#ifndef KIMLAB_UI_CIRCUIT_CHIPS_H
#define KIMLAB_UI_CIRCUIT_CHIPS_H

#include "board/part.h"
#include "ui/circuit/pen.h"

Rect chip_body(const Part *chip);
void chip_paint(const Pen *pen, const Part *chip);

#endif
