/* The whole of a board, to be zoomed, pointed at, probed, wired and slowed down. The board's pane
 * draws the picture and its keys between explorer_lay_out and explorer_show. */
#ifndef KIMLAB_UI_CIRCUIT_EXPLORER_H
#define KIMLAB_UI_CIRCUIT_EXPLORER_H

#include "ui/circuit/cables.h"

/* Starts zeroed. */
typedef struct {
    Camera camera;
    Pins pins;
    Cables cables;
    Scroll rack_scroll;
    const Part *chosen; /* By a click: its notes stay when the pointer leaves it. */
    Point press;

    /* For one pass. A rectangle without width is left out. */
    Rect board, room, rack, notes, status, dial;
    View view;
} Explorer;

/* `board` is its outline in millimetres. */
const View *explorer_lay_out(Explorer *explorer, Shell *shell, Rect room, Rect board);

/* Nothing is dragged from `keys`, in millimetres. */
void explorer_show(Explorer *explorer, Shell *shell, BusWatch *watch, Rect keys);

/* Buttons for zooming, cut from the right of `row`. `panel` is where the keys and the display are.
 */
void explorer_show_zoom(Explorer *explorer, Ui *ui, Rect *row, Rect panel);

void explorer_free(Explorer *explorer);

#endif
