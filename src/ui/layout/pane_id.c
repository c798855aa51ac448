#include "ui/layout/pane_id.h"

/* Any two fit side by side in the smallest window. */
const PaneNeeds pane_needs[PANE_FACES] = {
    [PANE_BOARD] = {"KIM-1", 270, 280, 0},
    [PANE_GUIDE] = {"Guide", 260, 150, 0},
    [PANE_SCOPE] = {"Scope", 460, 230, 0},
    [PANE_TELETYPE] = {"Teletype", 470, 170, 280},
    [PANE_PRINTERS] = {"Printers", 470, 170, 220},
    [PANE_WIRING] = {"Wiring", 430, 170, 270},
    [PANE_DEBUGGER] = {"Debugger", 430, 170, 280},
    [PANE_EDITOR] = {"Editor", 460, 260, 280},
    [PANE_DECK] = {"Tape deck", 460, 98, 0},
};
