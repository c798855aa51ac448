#include "ui/bench/command_menu.h"

#include "base/text.h"

void command_menu_add(CommandMenu *menu, MenuItem item, const char *format, ...)
{
    if (menu->count == COMMAND_MENU_ITEMS) {
        return;
    }
    const size_t index = menu->count++;
    va_list values;
    va_start(values, format);
    vsnprintf(menu->commands[index], sizeof menu->commands[index], format, values);
    va_end(values);
    text_copy(menu->labels[index], sizeof menu->labels[index], item.label);
    item.label = menu->labels[index];
    menu->items[index] = item;
}

int command_menu_show(const CommandMenu *menu, Shell *shell, Rect anchor, bool open,
                      const char *name)
{
    const int chosen =
        menu_popup(shell_ui(shell), anchor, open,
                   &(Menu){.name = name, .items = menu->items, .count = menu->count});
    if (chosen >= 0 && menu->commands[chosen][0]) {
        shell_command(shell, "%s", menu->commands[chosen]);
    }
    return chosen;
}
