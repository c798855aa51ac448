#include "ui/shell/foot_bar.h"

#include "ui/shell/activity.h"
#include "ui/shell/state.h"

#define ACTIVITY_WIDTH 280.0F

static void show_pane_menu(Shell *shell, Rect rect)
{
    enum { RESET = PANE_FACES, ITEM_COUNT };
    const PaneSet open = tree_open(panes_tree(&shell->panes));
    MenuItem items[ITEM_COUNT] = {[RESET] = {"Reset this layout", .group = "Your changes"}};
    for (PaneId id = 0; id < PANE_FACES; id++) {
        items[id] = (MenuItem){panes_label(&shell->panes, id), .group = "Open panes",
                               .checked = open & pane_bit(id), .disabled = open == pane_bit(id)};
    }
    const Menu menu = {"Panes", "Panes", "Open and close panes, or undo your changes to the layout",
                       items, .count = ITEM_COUNT};
    const int chosen = menu_button(&shell->ui, rect, &menu);
    if (chosen == RESET) {
        shell_command(shell, "layout reset");
    } else if (chosen >= 0) {
        shell_command(shell, "pane %s %s", pane_names[chosen],
                      items[chosen].checked ? "close" : "open");
    }
}

static void show_layouts(Shell *shell, Rect *row)
{
    Ui *ui = &shell->ui;
    float width = 0;
    for (LayoutId id = 0; id < LAYOUT_COUNT; id++) {
        width += widget_width(ui, layout_designs[id].title) - 8;
    }
    const float menu = menu_width(ui, "Panes") - 4;
    Rect rest = rect_cut_right(row, width + THEME_GAP + menu, THEME_PADDING);
    for (LayoutId id = 0; id < LAYOUT_COUNT; id++) {
        const LayoutDesign *design = &layout_designs[id];
        const Button button = {design->title, .tip = design->summary,
                               .on = id == shell->panes.layouts.shown, .flat = true};
        if (widget_button_with(ui, rect_cut_left(&rest, widget_width(ui, design->title) - 8, 0),
                               button)) {
            shell_command(shell, "layout %s", layout_names[id]);
        }
    }
    show_pane_menu(shell, rect_cut_right(&rest, menu, 0));
}

Rect foot_bar_show(Shell *shell, Rect bar)
{
    Rect row = rect_centred(bar, bar.width - 2 * THEME_PADDING, THEME_CONTROL_HEIGHT);
    shell->ui.group = "layout";
    show_layouts(shell, &row);
    if (activity_is_shown(shell)) {
        shell->ui.group = "bar";
        activity_show(shell, rect_cut_right(&row, ACTIVITY_WIDTH, THEME_PADDING));
    }
    return rect_inset(row, 0, -4);
}
