#include "ui/shell/activity.h"

#include "ui/shell/state.h"

/* A command that ends sooner is not worth showing. */
#define BUSY_AFTER_SECONDS 0.4

bool activity_is_shown(const Shell *shell)
{
    return shell->runner.running &&
           shell->ui.seconds - shell->runner.started_seconds > BUSY_AFTER_SECONDS;
}

void activity_show(Shell *shell, Rect rect)
{
    Ui *ui = &shell->ui;
    const Runner *runner = &shell->runner;
    if (widget_button_with(ui, rect_cut_right(&rect, 62, 8),
                           (Button){"Cancel", .tip = "Give up this command (Esc)"})) {
        shell_cancel(shell);
    }
    if (runner->fraction_done >= 0) {
        widget_progress(ui, rect_cut_bottom(&rect, 5, 3), runner->fraction_done);
    }
    if (runner->waiting.count > 0) {
        const float width =
            label_printf(ui, rect, ALIGN_RIGHT, STYLE_NOTE, "%zu waiting", runner->waiting.count);
        rect_cut_right(&rect, width, 8);
    }
    label_draw(ui, rect, ALIGN_RIGHT, STYLE_SMALL(COLOR_TEXT), runner->activity);
}
