/* One part of the window. A new pane is a folder with one of these, and a line in app/window.c. */
#ifndef KIMLAB_UI_PANE_H
#define KIMLAB_UI_PANE_H

#include "ui/kit/kit.h"
#include "ui/shell.h"

/* The room in a pane's card, inside its padding. */
typedef struct {
    Rect body;
    Rect toolbar; /* What the shell leaves free of one row, as high as a control. */
    bool enlarged;
} PaneRoom;

typedef struct {
    const char *keys;
    const char *action;
} Shortcut;

/* Every function gets the pane's own state, which starts zeroed. Any may be NULL. */
typedef struct PaneOps {
    const char *name;  /* For shell_show_pane, and the start of its widgets' names. */
    const char *title; /* On its tab, and in the help. */
    size_t state_size;
    const Shortcut *shortcuts; /* For the help; ends with {0}. */

    /* The machine is up, but nothing from the command line has been opened yet. */
    void (*open)(void *state, Shell *shell);
    void (*close)(void *state, Shell *shell);

    /* The user wants to close the window. To object, ask a question that can send `quit`. */
    bool (*may_close)(void *state, Shell *shell);

    /* After each slice of 1,000 cycles, also in warp: keep it very short. */
    void (*tick)(void *state, Shell *shell);

    /* Once a frame, after the machine has run; also while hidden or minimised. No drawing. */
    void (*update)(void *state, Shell *shell);

    /* In every pass in which the pane can be seen. */
    void (*draw)(void *state, Shell *shell, PaneRoom room);

    /* In every pass, seen or not, after all panes: for its dialogs, and keys that nobody took. */
    void (*overlay)(void *state, Shell *shell);
} PaneOps;

#endif
