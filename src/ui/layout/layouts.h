/* The layouts, with the user's changes to each, and which of them is in use. */
#ifndef KIMLAB_UI_LAYOUT_LAYOUTS_H
#define KIMLAB_UI_LAYOUT_LAYOUTS_H

#include "ui/layout/tree.h"
#include "ui/preferences.h"

typedef struct {
    const char *title, *summary;
    const char *tree;
    PaneId leads[2]; /* What it is for: they come forward with it. PANE_COUNT for none. */
} LayoutDesign;

extern const LayoutDesign layout_designs[LAYOUT_COUNT];

typedef struct {
    Preferences *preferences;
    Tree trees[LAYOUT_COUNT];
    LayoutId shown;
    LayoutId chosen; /* By the user; a program may have asked for another. */
    bool changed_by_program[LAYOUT_COUNT];
    char program[32];
} Layouts;

void layouts_open(Layouts *layouts, Preferences *preferences);

/* Once another library program is on the bench, or none, what the last one asked for is undone.
 * Returns whether that has brought another layout. */
bool layouts_follow_program(Layouts *layouts, const char *program);

void layouts_choose(Layouts *layouts, LayoutId id, bool by_program);
void layouts_reset(Layouts *layouts, LayoutId id, bool by_program);

/* Call after changing the tree that is shown. Only the user's changes are remembered. */
void layouts_changed(Layouts *layouts, bool by_program);

#endif
