#include "ui/layout/pane_id.h"

/* Any two fit side by side in the smallest window. */
const PaneNeeds pane_needs[PANE_FACES] = {
    [PANE_BOARD] = {"Board", 270, 280, 0},
    [PANE_GUIDE] = {"Guide", 260, 150, 0},
    [PANE_SCOPE] = {"Scope", 474, 230, 0},
    [PANE_TELETYPE] = {"Teletype", 490, 170, USUAL_TOOLBAR_WIDTH},
    [PANE_PRINTERS] = {"Printers", 490, 170, USUAL_TOOLBAR_WIDTH},
    [PANE_WIRING] = {"Wiring", 490, 170, USUAL_TOOLBAR_WIDTH},
    [PANE_DEBUGGER] = {"Debugger", 474, 170, USUAL_TOOLBAR_WIDTH},
    [PANE_EDITOR] = {"Editor", 490, 260, 500},
    [PANE_DECK] = {"Tape deck", 474, 98, 0},
    [PANE_PARTNER] = {"Partner", 400, 230, USUAL_TOOLBAR_WIDTH},
};
