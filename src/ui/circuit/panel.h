/* A board's six digits and the frame of its keypad, as they look with the power off. */
#ifndef KIMLAB_UI_CIRCUIT_PANEL_H
#define KIMLAB_UI_CIRCUIT_PANEL_H

#include "ui/circuit/pen.h"

#define PANEL_FILTER_MM 70.0F

/* Where the display and the keypad are, in millimetres. */
typedef struct {
    Rect filter, keypad;
} Panel;

typedef enum {
    DIGITS_FOUR_AND_TWO,
    DIGITS_WITH_POINTS, /* Evenly spaced. */
} DigitRow;

/* `digit` counts from the left. The rectangle runs through the middles of the outer segments. */
Rect panel_digit(const Panel *panel, DigitRow row, size_t digit);

void panel_paint(const Pen *pen, const Panel *panel, DigitRow row);

/* The display and the keypad alone, moved together for a pane in which the real ones would be too
 * small. `area` is filled with board. */
void panel_paint_alone(const Pen *pen, const Panel *panel, DigitRow row, Rect area);

#endif
