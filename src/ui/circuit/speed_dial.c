#include "ui/circuit/speed_dial.h"

#include <math.h>

#include "lab/pace.h"
#include "ui/kit/kit.h"

/* The steps go 1, 2, 5, 10 Hz and so on. */
enum { STEPS_A_DECADE = 3, LAST_STEP = 6 * STEPS_A_DECADE };

#define KNOB_RADIUS 7.0F

static int step_of(double speed)
{
    const double hz = speed == SPEED_MAX ? CYCLES_PER_SECOND : speed * CYCLES_PER_SECOND;
    return (int)CLAMP(lround(STEPS_A_DECADE * log10(hz)), 0, LAST_STEP);
}

static void choose_step(Shell *shell, int step)
{
    static const double figures[STEPS_A_DECADE] = {1, 2, 5};
    step = CLAMP(step, 0, LAST_STEP);
    const int decade = step / STEPS_A_DECADE;
    shell_command(shell, "speed %.0fHz; resume", figures[step % STEPS_A_DECADE] * pow(10, decade));
}

static void show_slider(Shell *shell, Rect rect, const void *owner)
{
    Ui *ui = shell_ui(shell);
    const int step = step_of(shell_lab(shell)->speed);
    const Rect track = rect_centred(rect, rect.width - 2 * KNOB_RADIUS - 4, 4);
    if (ui_stop(ui, rect, STOP_KEYED, "Speed")) {
        const int change = ui_take_key(ui, SDLK_RIGHT, 0) + ui_take_key(ui, SDLK_UP, 0) -
                           ui_take_key(ui, SDLK_LEFT, 0) - ui_take_key(ui, SDLK_DOWN, 0);
        if (change != 0) {
            choose_step(shell, step + change);
        }
    }
    const Touch touch = ui_drag(ui, rect, "Speed", owner);
    const int pointed =
        (int)lroundf(CLAMP((ui->pointer.x - track.x) / track.width, 0, 1) * LAST_STEP);
    if (touch.pressed || (touch.held && ui->input.kind == INPUT_MOVE && pointed != step)) {
        choose_step(shell, pointed);
    }
    canvas_fill(ui->canvas, track, 2, COLOR_EDGE);
    for (int mark = 0; mark <= LAST_STEP; mark += STEPS_A_DECADE) {
        const float x = track.x + track.width * (float)mark / LAST_STEP;
        canvas_fill(ui->canvas, (Rect){x - 0.5F, track.y - 3, 1, 10}, 0, COLOR_DIM);
    }
    const Point knob = {track.x + track.width * (float)step / LAST_STEP, rect_centre(track).y};
    canvas_disc(ui->canvas, knob, KNOB_RADIUS,
                touch.hovered || step < LAST_STEP ? COLOR_ACCENT : COLOR_TEXT);
    ui_tooltip(ui, rect, "Slow motion: from one cycle a second at the left to 1 MHz at the right");
}

void speed_dial_show(BusWatch *watch, Shell *shell, Rect row)
{
    Ui *ui = shell_ui(shell);
    const Lab *lab = shell_lab(shell);
    const Button next = {"Next cycle",
                         .tip = "Stop the clock, then go on by one cycle with each click"};
    if (widget_button_with(ui, rect_cut_right(&row, 84, THEME_GAP), next)) {
        bus_watch_step(watch, shell);
    }
    char text[16] = "warp";
    if (lab->speed != SPEED_MAX) {
        speed_format(lab->speed, text, sizeof text);
    }
    const int change = widget_stepper(ui, rect_cut_right(&row, 120, THEME_GAP), "Speed", text);
    if (change != 0) {
        choose_step(shell, step_of(lab->speed) + change);
    }
    if (row.width > 260) {
        rect_cut_left(&row, label_draw(ui, row, ALIGN_LEFT, STYLE_NOTE, "Slow motion"), THEME_GAP);
    }
    if (row.width > 60) {
        show_slider(shell, row, watch);
    }
}
