/* What a command may ask of the window's panes. The names are known without a window too, so that
 * a script is checked alike everywhere. */
#ifndef KIMLAB_LAB_ARRANGING_H
#define KIMLAB_LAB_ARRANGING_H

#include <stdbool.h>

typedef enum {
    LAYOUT_BENCH,
    LAYOUT_BOARD,
    LAYOUT_TERMINAL,
    LAYOUT_CODE,
    LAYOUT_TAPE,
    LAYOUT_LESSON,
    LAYOUT_COUNT,
} LayoutId;

/* Where a pane goes, seen from another. */
typedef enum { SIDE_LEFT, SIDE_RIGHT, SIDE_ABOVE, SIDE_BELOW, SIDE_WITH, SIDE_COUNT } Side;

typedef enum {
    ARRANGE_OPEN,
    ARRANGE_CLOSE,
    ARRANGE_ENLARGE,
    ARRANGE_RESTORE,
    ARRANGE_WIDER,
    ARRANGE_NARROWER,
    ARRANGE_TALLER,
    ARRANGE_SHORTER,
    ARRANGE_MOVE,
    ARRANGE_CHOOSE,
    ARRANGE_RESET,
} ArrangeAction;

typedef struct Arranging {
    ArrangeAction action;
    LayoutId layout; /* To choose or to reset; LAYOUT_COUNT resets the present one. */
    bool by_program; /* A library program asks, so the choice lasts only as long as the program. */
    const char *pane, *other;
    Side side;
} Arranging;

/* Each ends with NULL. */
extern const char *const layout_names[LAYOUT_COUNT + 1];
extern const char *const side_names[SIDE_COUNT + 1];
extern const char *const pane_names[];

#endif
