/* The panes: their life, and which of them are shown. ui/layout/ says where they lie. */
#ifndef KIMLAB_UI_SHELL_PANES_H
#define KIMLAB_UI_SHELL_PANES_H

#include "ui/guide/bound_keys.h"
#include "ui/layout/layouts.h"
#include "ui/layout/placing.h"
#include "ui/pane.h"

typedef struct {
    PaneId pane; /* Whose tab the button is down on; PANE_COUNT if none. */
    bool moving; /* It has gone too far to be a click. */
} PaneDrag;

typedef struct {
    const PaneOps *const *ops; /* By PaneId. */
    void *states[PANE_COUNT];
    const Lab *lab;
    Layouts layouts;
    Rect room;         /* Where they were last drawn. */
    PaneId enlarged;   /* PANE_COUNT if none is. */
    PaneId pointed_at; /* The same. */
    PaneDrag drag;
    PaneId move_target; /* Chosen in a pane's menu, which now asks for the side. */

    bool narrow;      /* Then the panes take turns, and none is enlarged. */
    PaneId turn;      /* The board has the scope with it. */
    PaneId tab;       /* Of the five that share one turn. */
    Rect notice_room; /* Where messages may float. */

    BoundKeys bound_keys; /* They work on any board, whichever panes are shown. */
} Panes;

/* On its tab, and in menus. The board's pane is named after the board. */
const char *panes_label(const Panes *panes, PaneId id);

void panes_open(Panes *panes, Shell *shell);
void panes_close(Panes *panes, Shell *shell);
bool panes_may_close(Panes *panes, Shell *shell);
void panes_tick(Panes *panes, Shell *shell);
void panes_update(Panes *panes, Shell *shell);
void panes_overlay(Panes *panes, Shell *shell);

/* PANE_COUNT for an unknown name. */
PaneId panes_find(const Panes *panes, const char *name);

/* The arrangement that is in use. */
Tree *panes_tree(Panes *panes);

bool panes_shows(const Panes *panes, PaneId id);

/* Whether, in a narrow window, the pane whose turn it is needs more width than a phone has. */
bool panes_need_width(const Panes *panes);

/* A pane that is closed comes back until another program is chosen. */
void panes_bring_forward(Panes *panes, PaneId id);

/* For the commands `layout` and `pane`. A failure changes nothing. */
bool panes_arrange(Panes *panes, const Arranging *request, Error *error);

#endif
