#include "ui/shell/appearance.h"

#include "base/text.h"

#include "host/page.h"
#include "ui/kit/widgets.h"

#define THEME_KEY "window.theme"
#define ICON_SIZE 14.0F

void appearance_restore(Shell *shell)
{
    const bool is_light =
        text_equal_nocase(preferences_text(shell_preferences(shell), THEME_KEY, ""), "light");
    theme_use(is_light ? THEME_LIGHT : THEME_DARK);
    page_show_theme(is_light);
}

void appearance_choose_theme(void *shell, const char *name)
{
    preferences_set_text(shell_preferences(shell), THEME_KEY, name);
    appearance_restore(shell);
}

void appearance_switch_theme(Shell *shell)
{
    shell_command(shell, "theme %s", theme_in_use() == THEME_DARK ? "light" : "dark");
}

void appearance_show_switch(Shell *shell, Rect rect)
{
    Ui *ui = shell_ui(shell);
    const Button button = {.name = "Theme",
                           .tip = theme_in_use() == THEME_DARK ? "Change to the light theme"
                                                               : "Change to the dark theme"};
    if (widget_button_with(ui, rect, button)) {
        appearance_switch_theme(shell);
    }
    const Rect disc = rect_centred(rect, ICON_SIZE, ICON_SIZE);
    canvas_outline(ui->canvas, disc, ICON_SIZE / 2, 1, COLOR_TEXT);
    const Rect outer = canvas_clip(ui->canvas, rect_column(disc, 0, 2, 0));
    canvas_fill(ui->canvas, disc, ICON_SIZE / 2, COLOR_TEXT);
    canvas_unclip(ui->canvas, outer);
}
