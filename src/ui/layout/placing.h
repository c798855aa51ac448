/* Where the groups of a tree lie in a window, and the gaps between them. */
#ifndef KIMLAB_UI_LAYOUT_PLACING_H
#define KIMLAB_UI_LAYOUT_PLACING_H

#include "ui/kit/geometry.h"
#include "ui/layout/tree.h"

#define CARD_GAP 10.0F
#define TAB_ROW_HEIGHT 32.0F

typedef struct {
    Rect rect;
    Tabs tabs;
} PaneCard;

typedef struct {
    int node;
    bool upright;
    Rect rect;
    Rect shared;    /* Both parts, with the gap. */
    float least[2]; /* The parts' widths or heights. */
    PaneId next;    /* The first pane after it, which names it. */
} Gap;

typedef struct {
    PaneCard cards[PANE_FACES];
    Gap gaps[PANE_FACES - 1];
    int card_count, gap_count;
} Placing;

/* The least width and height that hold all its open panes. */
Point placing_least(const Tree *tree);
bool placing_fits(const Tree *tree, Rect room);

Placing placing_of(const Tree *tree, Rect room);

/* The card that has this tab; or NULL. */
const PaneCard *placing_card(const Placing *placing, PaneId id);

/* Puts the gap's left or top edge at `to`, or as near as the panes allow. */
void placing_move_gap(Tree *tree, const Gap *gap, float to);

/* Makes a pane wider or taller, or the opposite. False if no gap beside it can move that way. */
bool placing_resize(Tree *tree, Rect room, PaneId id, bool in_width, float by);

#endif
