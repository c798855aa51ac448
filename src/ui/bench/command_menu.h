/* A menu whose items each run a command. `CommandMenu menu = {0}` is an empty one. */
#ifndef KIMLAB_UI_BENCH_COMMAND_MENU_H
#define KIMLAB_UI_BENCH_COMMAND_MENU_H

#include "ui/pane.h"

enum { COMMAND_MENU_ITEMS = 2 * SIGNALS_MAX };

typedef struct {
    MenuItem items[COMMAND_MENU_ITEMS];
    char labels[COMMAND_MENU_ITEMS][48];
    char commands[COMMAND_MENU_ITEMS][80];
    size_t count;
} CommandMenu;

/* The label is copied; the item's other texts must outlast the menu. */
void command_menu_add(CommandMenu *menu, MenuItem item, const char *format, ...) PRINTF_LIKE(3, 4);

/* As menu_popup, and runs what is chosen. Building a menu is only worth while if `open`, or if
 * command_menu_may_be_open. */
int command_menu_show(const CommandMenu *menu, Shell *shell, Rect anchor, bool open,
                      const char *name);

static inline bool command_menu_may_be_open(Shell *shell)
{
    return shell_ui(shell)->menu != NULL;
}

#endif
