/* The window's panes, and the room that each needs. */
#ifndef KIMLAB_UI_LAYOUT_PANE_ID_H
#define KIMLAB_UI_LAYOUT_PANE_ID_H

#include <stdbool.h>
#include <stdint.h>

/* Those with a face are in the order of `pane_names`. */
typedef enum {
    PANE_BOARD,
    PANE_GUIDE,
    PANE_SCOPE,
    PANE_TELETYPE,
    PANE_PRINTERS,
    PANE_WIRING,
    PANE_DEBUGGER,
    PANE_EDITOR,
    PANE_DECK,
    PANE_PARTNER,
    PANE_SOUND, /* Has no face. */
    PANE_COUNT,
} PaneId;

#define PANE_FACES PANE_SOUND

typedef uint32_t PaneSet;

#define ALL_PANES (pane_bit(PANE_FACES) - 1)

static inline PaneSet pane_bit(PaneId id)
{
    return (PaneSet)1 << id;
}

#define USUAL_TOOLBAR_WIDTH 280.0F

typedef struct {
    const char *label; /* See panes_label. */
    float least_width, least_height;
    /* What its toolbar needs to share a row with the tabs. With 0 it has a heading of its own, and
     * needs no tab while it is alone. */
    float toolbar_width;
} PaneNeeds;

extern const PaneNeeds pane_needs[PANE_FACES];

#endif
