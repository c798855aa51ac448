/* The panes, and where each one lies. */
#ifndef KIMLAB_UI_SHELL_PANES_H
#define KIMLAB_UI_SHELL_PANES_H

#include "ui/pane.h"

typedef enum {
    PANE_BOARD,
    PANE_GUIDE,
    PANE_SCOPE,
    PANE_TELETYPE, /* These five share one card, as its tabs. */
    PANE_PRINTERS,
    PANE_WIRING,
    PANE_DEBUGGER,
    PANE_EDITOR, /* Its card takes the place of the scope and the deck as well. */
    PANE_DECK,
    PANE_SOUND, /* Has no face. */
    PANE_COUNT,
} PaneId;

typedef struct {
    const PaneOps *const *ops; /* By PaneId. */
    void *states[PANE_COUNT];
    PaneId tab;
    PaneId tab_before_editor;
    PaneId enlarged;   /* PANE_COUNT if none is. */
    PaneId pointed_at; /* The same. */
    float scope_share; /* Of the height that it shares with the tabs. */
    bool narrow;       /* Then the panes take turns, and none is enlarged. */
    PaneId turn;       /* The board has the scope with it. */
    Rect notice_room;
} Panes;

void panes_open(Panes *panes, Shell *shell);
void panes_close(Panes *panes, Shell *shell);
bool panes_may_close(Panes *panes, Shell *shell);
void panes_tick(Panes *panes, Shell *shell);
void panes_update(Panes *panes, Shell *shell);
void panes_draw(Panes *panes, Shell *shell, Rect room);
void panes_overlay(Panes *panes, Shell *shell);

/* PANE_COUNT for an unknown name. */
PaneId panes_find(const Panes *panes, const char *name);

bool panes_shows(const Panes *panes, PaneId id);

/* Whether, in a narrow window, the pane whose turn it is needs more width than a phone has. */
bool panes_need_width(const Panes *panes);

void panes_bring_forward(Panes *panes, PaneId id);

#endif
