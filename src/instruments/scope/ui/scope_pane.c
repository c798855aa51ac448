#include "instruments/scope/recorder.h"
#include "instruments/scope/ui/controls.h"
#include "instruments/scope/ui/cursors.h"
#include "instruments/scope/ui/handles.h"
#include "instruments/scope/ui/photograph.h"
#include "instruments/scope/ui/readouts.h"

typedef struct {
    Scope *scope;
    ScopeScreen screen;
    Controls controls;
    Handles handles;
    Readouts readouts;
} ScopePane;

static void open_pane(void *state, Shell *shell)
{
    ScopePane *pane = state;
    pane->scope = bench_device(&shell_lab(shell)->bench, &scope_ops);
    pane->scope->photograph = photograph_save;
    scope_switch_on(pane->scope);
}

static void close_pane(void *state, Shell *shell)
{
    (void)shell;
    ScopePane *pane = state;
    pane->scope->photograph = NULL;
    scope_screen_free(&pane->screen);
}

static void update(void *state, Shell *shell)
{
    (void)state;
    Error error;
    if (!recorder_check(bench_device(&shell_lab(shell)->bench, &recorder_ops), &error)) {
        shell_failure(shell, "%s", error.message);
    }
}

static void draw(void *state, Shell *shell, PaneRoom room)
{
    ScopePane *pane = state;
    Ui *ui = shell_ui(shell);
    controls_show(&pane->controls, shell, pane->scope, &room.body, pane->screen.decoding.baud);
    cursors_make_room(&pane->scope->knobs, &room.body);
    const Sight sight = sight_of(pane->scope, room.body);
    readouts_draw(&pane->readouts, ui, &sight, room.toolbar);
    const Theme outer = theme_use(THEME_DARK);
    scope_screen_draw(&pane->screen, ui, pane->scope, &sight);
    handles_show(&pane->handles, shell, &sight);
    cursors_draw_readouts(ui, &sight, &pane->screen);
    theme_use(outer);
    if (outer != THEME_DARK) {
        /* The picture has a dark card's colour in its corners. */
        canvas_outline(ui->canvas, rect_inset(sight.rect, -3, -3), THEME_CONTROL_RADIUS + 3, 3,
                       COLOR_CARD);
    }
}

static const Shortcut shortcuts[] = {
    {"Wheel", "zoom in time, or the FFT's span"},
    {"Drag", "move a marker or a cursor; pan when stopped"},
    {"Click", "when stopped, go to the instruction behind an edge"},
    {0},
};

const PaneOps scope_pane = {.name = "scope",
                            .title = "Scope",
                            .state_size = sizeof(ScopePane),
                            .shortcuts = shortcuts,
                            .open = open_pane,
                            .close = close_pane,
                            .update = update,
                            .draw = draw};
