#include "ui/pane.h"

static void draw(void *state, Shell *shell, PaneRoom room)
{
    (void)state;
    canvas_fill(shell_ui(shell)->canvas, room.body, THEME_CONTROL_RADIUS, COLOR_WELL);
}

const PaneOps wiring_pane = {.name = "wiring", .title = "Wiring", .draw = draw};
