#include "instruments/scope/ui/controls.h"

#include <math.h>

#include "base/text.h"
#include "instruments/scope/ui/menus.h"
#include "instruments/scope/ui/units.h"

enum { KNOBS = 4, BUTTON_ROWS = 3, LEVEL_STEPS_PER_DIVISION = 5 };

#define CAPTION_HEIGHT 18.0F
#define TALL_HEIGHT 296.0F /* From here on a caption stands above its knob, not beside it. */
#define TALL_WIDTH 180.0F
#define LOW_WIDTH 216.0F
#define LOW_CAPTION_WIDTH 92.0F
#define BESIDE_WIDTH 450.0F /* In less, the controls go below the tube, if there is room. */
#define BELOW_HEIGHT 230.0F
#define LEAST_TUBE_HEIGHT 170.0F
#define WIDTH_FOR_20_CYCLES 480.0F /* In a narrower tube their addresses could not be read. */

typedef struct {
    Shell *shell;
    Ui *ui;
    const Scope *scope;
    Rect room;
    bool low;
    float row_height, gap;
    float tube_width;
} Panel;

typedef struct {
    Rect caption, control;
} KnobPlace;

static Rect next_row(Panel *panel)
{
    return rect_cut_top(&panel->room, panel->row_height, panel->gap);
}

static KnobPlace next_knob(Panel *panel)
{
    KnobPlace place;
    if (panel->low) {
        place.control = next_row(panel);
        place.caption = rect_cut_left(&place.control, LOW_CAPTION_WIDTH, 4);
    } else {
        place.caption = rect_cut_top(&panel->room, CAPTION_HEIGHT, 1);
        place.control = next_row(panel);
    }
    return place;
}

static void draw_caption(const Panel *panel, KnobPlace place, const char *text)
{
    label_draw(panel->ui, place.caption, ALIGN_LEFT, STYLE_CAPTION(COLOR_DIM), text);
}

static int show_per_division(const Panel *panel, Rect rect, const char *name, Quantity value)
{
    char text[40];
    text_format(text, sizeof text, "%s%s", value.text, panel->low ? "" : "/div");
    return widget_stepper(panel->ui, rect, name, text);
}

static void show_spectrum_switch(const Panel *panel, Rect rect, size_t channel)
{
    const bool on = panel->scope->knobs.channels[channel].in_fft;
    const Button button = {on ? "Shown" : "Hidden", channel ? "spectrum2" : "spectrum1", .on = on};
    if (widget_button_with(panel->ui, rect, button)) {
        shell_command(panel->shell, "set scope spectra=%s", !on ? "both" : channel ? "ch1" : "ch2");
    }
}

static void show_channel(Panel *panel, size_t channel)
{
    const KnobPlace place = next_knob(panel);
    scope_channel_menu(panel->shell, panel->scope, place.caption, channel);
    if (panel->scope->knobs.view == VIEW_FFT) {
        show_spectrum_switch(panel, place.control, channel);
        return;
    }
    const ScopeKnob knob = (ScopeKnob)(KNOB_VOLTS1 + channel);
    const char *name = scope_settings[knob].name;
    const double volts = panel->scope->knobs.channels[channel].division_volts;
    const int step = show_per_division(panel, place.control, name, quantity(volts, 0, "V"));
    if (step) {
        shell_command(panel->shell, "set scope %s=%g", name, scope_step(knob, volts, step));
    }
}

static void show_choice(const Panel *panel, Rect rect, ScopeKnob knob, const char *const *labels)
{
    const int chosen = widget_tabs(panel->ui, rect, labels,
                                   (int)panel->scope->device.settings.values[knob].choice);
    if (chosen >= 0) {
        shell_command(panel->shell, "set scope %s=%s", scope_settings[knob].name,
                      scope_settings[knob].choices[chosen]);
    }
}

static void show_pins(Panel *panel)
{
    static const char *const labels[] = {"All", "A", "B", "Bus", NULL};
    const KnobPlace place = next_knob(panel);
    draw_caption(panel, place, "PORTS");
    const bool showed_bus = panel->scope->knobs.shows_bus;
    show_choice(panel, place.control, KNOB_PINS, labels);
    if (panel->scope->knobs.shows_bus && !showed_bus) {
        shell_command(panel->shell, "set scope time=%dus delay=0",
                      panel->tube_width < WIDTH_FOR_20_CYCLES ? 1 : 2);
    }
}

static void show_decoding(Panel *panel, double found_baud)
{
    static const double speeds[] = {0, 45.45, 50, 75, 110, 150, 300, 600, 1200, 2400, 4800, 9600};
    const KnobPlace place = next_knob(panel);
    scope_decode_menu(panel->shell, panel->scope, place.caption, panel->low);
    const double baud = panel->scope->knobs.baud;
    char text[32];
    if (baud > 0) {
        text_format(text, sizeof text, "%.5g Bd", baud);
    } else if (found_baud > 0 && !panel->low) {
        text_format(text, sizeof text, "auto: %.5g Bd", found_baud);
    } else {
        text_copy(text, sizeof text, "auto Bd");
    }
    const int step = widget_stepper(panel->ui, place.control, "baud", text);
    size_t next = 0;
    while (next + 1 < COUNT_OF(speeds) &&
           (step > 0 ? speeds[next] <= baud : speeds[next + 1] < baud)) {
        next++;
    }
    if (step) {
        shell_command(panel->shell, "set scope baud=%g", speeds[next]);
    }
}

static void show_span(Panel *panel)
{
    const KnobPlace place = next_knob(panel);
    draw_caption(panel, place, "SPAN");
    const double span_hz = panel->scope->knobs.span_hz;
    const int step =
        widget_stepper(panel->ui, place.control, "span", quantity(span_hz, 0, "Hz").text);
    if (step) {
        shell_command(panel->shell, "set scope span=%g", scope_step(KNOB_SPAN, span_hz, step));
    }
}

/* While it runs, the trigger keeps its place on the screen; a stopped picture keeps its middle. */
static void show_time(Panel *panel)
{
    const KnobPlace place = next_knob(panel);
    const ScopeKnobs *knobs = &panel->scope->knobs;
    draw_caption(panel, place, "TIME");
    if (knobs->delay_cycles != 0 && !panel->low) {
        label_printf(panel->ui, place.caption, ALIGN_RIGHT, STYLE_NOTE, "middle at %s",
                     quantity(knobs->delay_cycles / CYCLES_PER_SECOND, 3, "s").text);
    }
    const double before = (double)knobs->division_cycles;
    const int step = show_per_division(panel, place.control, "time",
                                       quantity(before / CYCLES_PER_SECOND, 0, "s"));
    if (step) {
        const double after = scope_step(KNOB_TIME, before, step);
        const double delay_cycles =
            knobs->delay_cycles * (panel->scope->stopped ? 1 : after / before);
        const Setting *range = &scope_settings[KNOB_DELAY];
        shell_command(panel->shell, "set scope time=%.0fus delay=%.10g", after,
                      CLAMP(delay_cycles, range->lowest, range->highest));
    }
}

static void show_trigger(Panel *panel)
{
    const KnobPlace place = next_knob(panel);
    const ScopeKnobs *knobs = &panel->scope->knobs;
    scope_trigger_menu(panel->shell, panel->scope, place.caption, panel->low);
    char text[24];
    text_format(text, sizeof text, "%.2f V", knobs->level_volts);
    const int step = widget_stepper(panel->ui, place.control, "level", text);
    if (step) {
        const double step_volts =
            MAX(knobs->channels[knobs->trigger == TRIGGER_CH2].division_volts /
                    LEVEL_STEPS_PER_DIVISION,
                0.01);
        const double volts = (round(knobs->level_volts / step_volts) + step) * step_volts;
        const Setting *range = &scope_settings[KNOB_LEVEL];
        shell_command(panel->shell, "set scope level=%g",
                      CLAMP(volts, range->lowest, range->highest));
    }
}

static void sweep_again(const Panel *panel, const Controls *controls, const char *action)
{
    const Setting *range = &scope_settings[KNOB_DELAY];
    const double delay_cycles =
        controls->running_delay_divisions * (double)panel->scope->knobs.division_cycles;
    shell_command(panel->shell, "set scope delay=%.10g; scope %s",
                  CLAMP(delay_cycles, range->lowest, range->highest), action);
}

static void show_buttons(Panel *panel, const Controls *controls)
{
    Ui *ui = panel->ui;
    const Scope *scope = panel->scope;
    const bool stopped = scope->stopped;
    Rect row = next_row(panel);
    if (widget_button_with(
            ui, rect_column(row, 0, 3, 4),
            (Button){"Autoset", .tip = "Fit scales, time and trigger to the signals"})) {
        shell_command(panel->shell, "scope autoset");
    }
    const char *tip = stopped
                          ? "Sweep again"
                          : "Hold the picture; then the wheel zooms, a drag pans, and a click on "
                            "an edge finds the instruction that made it";
    if (widget_button_with(
            ui, rect_column(row, 1, 3, 4),
            (Button){stopped ? "Run" : "Stop", .tip = tip, .color = stopped ? COLOR_GOOD : 0})) {
        if (stopped) {
            sweep_again(panel, controls, "run");
        } else {
            shell_command(panel->shell, "scope stop");
        }
    }
    if (widget_button_with(ui, rect_column(row, 2, 3, 4),
                           (Button){"Single", .tip = "Wait for one trigger, then stop",
                                    .on = !stopped && scope->knobs.mode == SWEEP_SINGLE})) {
        sweep_again(panel, controls, "single");
    }
    row = next_row(panel);
    if (widget_button_with(ui, rect_column(row, 0, 3, 4),
                           (Button){"Cursors", .tip = "Lines to drag and measure between",
                                    .on = scope->knobs.shows_cursors})) {
        shell_command(panel->shell, "set scope cursors=%s",
                      scope->knobs.shows_cursors ? "off" : "on");
    }
    scope_options_menu(panel->shell, scope, rect_column(row, 1, 3, 4));
    scope_export_menu(panel->shell, scope, rect_column(row, 2, 3, 4));
}

void controls_show(Controls *controls, Shell *shell, Scope *scope, Rect *body, double found_baud)
{
    static const char *const views[] = {"Wave", "FFT", "Logic", NULL};
    const bool below = body->width < BESIDE_WIDTH || body->height > body->width + BELOW_HEIGHT / 2;
    if (below && body->height < BELOW_HEIGHT + LEAST_TUBE_HEIGHT) {
        return;
    }
    Panel panel = {shell, shell_ui(shell), scope, .low = below || body->height < TALL_HEIGHT};
    panel.room = below ? rect_cut_bottom(body, BELOW_HEIGHT, THEME_PADDING)
                       : rect_cut_right(body, panel.low ? LOW_WIDTH : TALL_WIDTH, THEME_PADDING);
    panel.tube_width = body->width;
    const float rows = KNOBS + BUTTON_ROWS;
    const float height = panel.room.height - (panel.low ? 0 : KNOBS * (CAPTION_HEIGHT + 1));
    panel.row_height = MIN(THEME_CONTROL_HEIGHT, floorf(height / rows) - 3);
    panel.gap = MIN((height - rows * panel.row_height) / (rows - 1), 16.0F);

    show_choice(&panel, next_row(&panel), KNOB_VIEW, views);
    if (scope->knobs.view == VIEW_LOGIC) {
        show_pins(&panel);
        show_decoding(&panel, found_baud);
    } else {
        show_channel(&panel, 0);
        show_channel(&panel, 1);
    }
    (scope->knobs.view == VIEW_FFT ? show_span : show_time)(&panel);
    show_trigger(&panel);
    if (!scope->stopped) {
        controls->running_delay_divisions =
            scope->knobs.delay_cycles / (double)scope->knobs.division_cycles;
    }
    show_buttons(&panel, controls);
}
