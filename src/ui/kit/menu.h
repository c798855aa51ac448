/* Drop-down menus. The items are copied when a menu opens, so they may live on the stack. */
#ifndef KIMLAB_UI_KIT_MENU_H
#define KIMLAB_UI_KIT_MENU_H

#include "ui/kit/ui.h"

typedef struct {
    const char *label;
    const char *detail; /* A dim line beside it, or NULL. */
    const char *group;  /* A heading, shown where it differs from the item before; or NULL. */
    bool checked;
    bool disabled;
} MenuItem;

typedef struct {
    const char *name;  /* Tells it from the other menus of its pane, also for tests. */
    const char *label; /* On its button, before the arrow. */
    const char *tip;
    const MenuItem *items;
    size_t count;
    TextStyle style; /* If given, the button is only a left-aligned label in this style. */
} Menu;

/* These return the index of the item that has just been chosen, or -1. */
int menu_button(Ui *ui, Rect rect, const Menu *menu);

/* Only the button, for what drops something else. True when it is clicked. */
bool menu_opener(Ui *ui, Rect rect, const Menu *menu);

/* For a menu without a button: call in every pass, with `open` true to drop it from `anchor`. */
int menu_popup(Ui *ui, Rect anchor, bool open, const Menu *menu);

/* The width that suits a menu's button with this label. */
float menu_width(Ui *ui, const char *label);

/* For ui_end. */
void menu_show_open(Ui *ui);
void menu_close(Ui *ui);

#endif
