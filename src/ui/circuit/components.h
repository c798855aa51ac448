/* How the parts on a circuit board look from above. */
#ifndef KIMLAB_UI_CIRCUIT_COMPONENTS_H
#define KIMLAB_UI_CIRCUIT_COMPONENTS_H

#include "board/part.h"
#include "ui/circuit/pen.h"

/* What the part covers, with its leads. */
Rect component_extent(const Part *part);

/* Of parts that overlap there, the smallest; or NULL. */
const Part *component_at(const Part *parts, size_t count, Point on_board);

/* Digits and keypads are left to the board that has them. */
void components_paint(const Pen *pen, const Part *parts, size_t count);

enum { RESISTOR_BANDS = 3 };

/* The two figures and the multiplier of a value such as "3K3", "560R" or "5M". */
void resistor_code(const char *value, unsigned bands[RESISTOR_BANDS]);

#endif
