#include "instruments/scope/ui/handles.h"

#include <inttypes.h>
#include <math.h>

#include "base/text.h"
#include "instruments/scope/ui/cursors.h"
#include "instruments/scope/ui/units.h"

enum { LEVEL_MARKER = SCOPE_CHANNELS, DELAY_MARKER };

#define GRIP 22.0F
#define PICKING_REACH 12.0F
#define SMALLEST_PAN 4.0F
#define LEVEL_STEPS_PER_DIVISION 50

static void set_number(Shell *shell, ScopeKnob knob, double value)
{
    const Setting *setting = &scope_settings[knob];
    shell_command(shell, "set scope %s=%.10g", setting->name,
                  CLAMP(value, setting->lowest, setting->highest) + 0.0);
}

static bool is_moving(const Ui *ui, Touch touch)
{
    return touch.held && ui->input.kind == INPUT_MOVE;
}

/* What is off the screen keeps its marker at the edge, where it can be fetched back. */
static float y_within(const Sight *sight, float y)
{
    return CLAMP(y, sight->rect.y + 7, rect_bottom(sight->rect) - 7);
}

static Color marker_color(Color color, Touch touch)
{
    return touch.hovered || touch.held ? color_mix(color, COLOR_BRIGHT, 0.55F) : color;
}

/* The second flag steps aside where it would hide the first. */
static float flag_indent(const Sight *sight, size_t channel, float y)
{
    const bool hides = channel > 0 && sight->knobs->channels[0].signal != NO_SIGNAL &&
                       fabsf(y - y_within(sight, sight_y(sight, 0, 0))) < GRIP / 2;
    return hides ? GRIP : 0;
}

static void show_position(Handles *handles, Shell *shell, const Sight *sight, size_t channel)
{
    Ui *ui = shell_ui(shell);
    const float y = y_within(sight, sight_y(sight, channel, 0));
    const Rect rect = rect_inset(sight->rect, flag_indent(sight, channel, y), 0);
    const Rect grip = {rect.x, y - GRIP / 2, GRIP, GRIP};
    const Touch touch =
        ui_drag(ui, grip, channel ? "position2" : "position1", &handles->markers[channel]);
    ui_tooltip(ui, grip, "0 V of this channel. Drag to move the trace.");
    if (is_moving(ui, touch)) {
        /* Relative, so that a position far off the screen can still be trimmed. */
        const double moved = (y - y_within(sight, ui->pointer.y)) * SCOPE_ROWS / rect.height;
        const double position = sight->knobs->channels[channel].position_divisions + moved;
        set_number(shell, (ScopeKnob)(KNOB_POSITION1 + channel), round(position * 20) / 20);
    }
    const Point flag[] = {{rect.x, y - 6},
                          {rect.x + 10, y - 6},
                          {rect.x + 16, y},
                          {rect.x + 10, y + 6},
                          {rect.x, y + 6}};
    canvas_polygon(ui->canvas, flag, COUNT_OF(flag), marker_color(channel_color(channel), touch));
    label_draw(ui, (Rect){rect.x, y - 6, 12, 12}, ALIGN_CENTRE,
               (TextStyle){FACE_BOLD, 9.5F, COLOR_SCREEN}, channel ? "2" : "1");
}

static void show_level(Handles *handles, Shell *shell, const Sight *sight)
{
    Ui *ui = shell_ui(shell);
    const size_t channel = sight->knobs->trigger;
    const Rect rect = sight->rect;
    const float right = rect_right(rect);
    const float y = y_within(sight, sight_y(sight, channel, sight->knobs->level_volts));
    const Rect grip = {right - GRIP, y - GRIP / 2, GRIP, GRIP};
    const Touch touch = ui_drag(ui, grip, "level", &handles->markers[LEVEL_MARKER]);
    ui_tooltip(ui, grip, "The trigger level. Drag it up or down.");
    if (is_moving(ui, touch)) {
        const double step =
            sight->knobs->channels[channel].division_volts / LEVEL_STEPS_PER_DIVISION;
        const double volts = sight_volts(sight, channel, y_within(sight, ui->pointer.y));
        set_number(shell, KNOB_LEVEL, round(volts / step) * step);
    }
    if (touch.hovered || touch.held) {
        canvas_fill(ui->canvas, (Rect){rect.x, y - 0.5F, rect.width, 1}, 0,
                    color_fade(COLOR_ACCENT, 0.6F));
    }
    const Point arrow[] = {{right, y - 6}, {right, y + 6}, {right - 11, y}};
    canvas_polygon(ui->canvas, arrow, COUNT_OF(arrow), marker_color(COLOR_ACCENT, touch));
}

static void show_delay(Handles *handles, Shell *shell, const Sight *sight)
{
    Ui *ui = shell_ui(shell);
    const Rect rect = sight->rect;
    const double middle = (sight->picture.from + sight->picture.to) / 2;
    const double delay_cycles = sight->knobs->delay_cycles;
    const float x = CLAMP(sight_x(sight, middle - delay_cycles), rect.x + 7, rect_right(rect) - 7);
    const Rect grip = {x - GRIP / 2, rect.y, GRIP, GRIP - 6};
    const Touch touch = ui_drag(ui, grip, "delay", &handles->markers[DELAY_MARKER]);
    ui_tooltip(ui, grip, "The moment of the trigger. Drag it sideways; double-click to centre it.");
    if (touch.double_clicked) {
        set_number(shell, KNOB_DELAY, 0);
    } else if (is_moving(ui, touch)) {
        const float wanted = CLAMP(ui->pointer.x, rect.x, rect_right(rect));
        set_number(shell, KNOB_DELAY, round(10 * (middle - sight_cycle(sight, wanted))) / 10);
    }
    const Point arrow[] = {{x - 6, rect.y}, {x + 6, rect.y}, {x, rect.y + 10}};
    canvas_polygon(ui->canvas, arrow, COUNT_OF(arrow), marker_color(COLOR_ACCENT, touch));
}

/* A stopped picture keeps the point under the pointer in its place. */
static void follow_wheel(Handles *handles, Shell *shell, const Sight *sight)
{
    Ui *ui = shell_ui(shell);
    const ScopeKnobs *knobs = sight->knobs;
    handles->wheel_notches += ui_wheel(ui, sight->rect);
    if (fabsf(handles->wheel_notches) < 1) {
        return;
    }
    const int direction = handles->wheel_notches > 0 ? -1 : 1;
    handles->wheel_notches = 0;
    if (knobs->view == VIEW_FFT) {
        set_number(shell, KNOB_SPAN, scope_step(KNOB_SPAN, knobs->span_hz, direction));
        return;
    }
    const double before = (double)knobs->division_cycles;
    const double after = scope_step(KNOB_TIME, before, direction);
    const double offset_cycles =
        sight_cycle(sight, ui->pointer.x) - (sight->picture.from + sight->picture.to) / 2;
    const double delay_cycles = sight->picture.status == SCOPE_STOPPED
                                    ? knobs->delay_cycles + offset_cycles * (1 - after / before)
                                    : knobs->delay_cycles * after / before;
    shell_command(shell, "set scope time=%.0fus", after);
    set_number(shell, KNOB_DELAY, delay_cycles);
}

static Cycle edge_near(const Sight *sight, Point point, SignalId *signal)
{
    *signal = scope_screen_view(sight)->signal_at(sight, point);
    const double cycle = sight_cycle(sight, point.x);
    return capture_nearest_change(sight->picture.capture, *signal, cycle,
                                  sight_cycle(sight, point.x + PICKING_REACH) - cycle);
}

static void offer_edge(Handles *handles, Shell *shell, const Sight *sight, bool clicked)
{
    Ui *ui = shell_ui(shell);
    if (clicked) {
        handles->edge_point = ui->pointer;
        handles->edge_at = edge_near(sight, ui->pointer, &handles->edge_signal);
    }
    char heading[64];
    text_format(heading, sizeof heading, "%s at cycle %" PRIu64,
                signal_name(sight->bench, handles->edge_signal).text, handles->edge_at);
    const MenuItem items[] = {
        {.label = "Go to the instruction that made this edge", .group = heading},
        {.label = "Go to the source line that made it",
         .group = heading,
         .disabled = shell_lab(shell)->sources.line_count == 0},
    };
    const Rect anchor = {handles->edge_point.x, handles->edge_point.y, 1, 1};
    const int chosen =
        menu_popup(ui, anchor, clicked && handles->edge_at != CYCLE_NEVER,
                   &(Menu){.name = "edge", .items = items, .count = COUNT_OF(items)});
    if (chosen >= 0) {
        shell_command(shell, "select kim; back to %" PRIu64, handles->edge_at);
        shell_show_pane(shell, chosen == 0 ? "debugger" : "editor");
    }
}

/* After a step backwards the machine is somewhere in the stopped picture. */
static void mark_present(Ui *ui, const Sight *sight, Cycle now)
{
    if (now < sight->picture.capture->end && (double)now >= sight->picture.from &&
        (double)now <= sight->picture.to) {
        const float x = sight_x(sight, (double)now);
        canvas_fill(ui->canvas, (Rect){x - 0.5F, sight->rect.y, 1, sight->rect.height}, 0,
                    COLOR_BAD);
        scope_screen_tag(ui, sight, (Point){x + 4, sight->rect.y + 22}, ALIGN_LEFT, COLOR_BAD,
                         "now");
    }
}

static void follow_stopped_screen(Handles *handles, Shell *shell, const Sight *sight)
{
    Ui *ui = shell_ui(shell);
    const Touch touch = ui_drag(ui, sight->rect, NULL, handles);
    if (touch.pressed) {
        handles->grabbed_delay_cycles = sight->knobs->delay_cycles;
        handles->grabbed_x = ui->pointer.x;
        handles->panned = false;
    }
    handles->panned |= touch.held && fabsf(ui->pointer.x - handles->grabbed_x) >= SMALLEST_PAN;
    if (handles->panned && is_moving(ui, touch)) {
        set_number(shell, KNOB_DELAY,
                   handles->grabbed_delay_cycles + sight_cycle(sight, handles->grabbed_x) -
                       sight_cycle(sight, ui->pointer.x));
    }
    SignalId signal = NO_SIGNAL;
    const Cycle edge_at = ui->drawing && touch.hovered && !touch.held
                              ? edge_near(sight, ui->pointer, &signal)
                              : CYCLE_NEVER;
    if (edge_at != CYCLE_NEVER) {
        const float x = sight_x(sight, (double)edge_at);
        canvas_fill(ui->canvas, (Rect){x - 0.5F, sight->rect.y, 1, sight->rect.height}, 0,
                    color_fade(COLOR_BRIGHT, 0.3F));
    }
    offer_edge(handles, shell, sight, (touch.clicked && !handles->panned) || touch.context);
}

void handles_show(Handles *handles, Shell *shell, const Sight *sight)
{
    Ui *ui = shell_ui(shell);
    const ScopeKnobs *knobs = sight->knobs;
    const ScopeStatus status = sight->picture.status;
    const Rect outside = canvas_clip(ui->canvas, sight->rect);
    ui_name(ui, sight->rect, "screen", false);
    for (size_t i = 0; i < SCOPE_CHANNELS && knobs->view == VIEW_WAVE; i++) {
        if (knobs->channels[i].signal != NO_SIGNAL) {
            show_position(handles, shell, sight, i);
        }
    }
    if (knobs->view == VIEW_WAVE && knobs->trigger <= TRIGGER_CH2 && status != SCOPE_ROLLING) {
        show_level(handles, shell, sight);
    }
    if (knobs->view != VIEW_FFT && status != SCOPE_ROLLING &&
        (status != SCOPE_STOPPED || sight->picture.trigger_at != CYCLE_NEVER)) {
        show_delay(handles, shell, sight);
    }
    const CursorMove move = cursors_show(ui, sight);
    if (move.knob != KNOB_COUNT) {
        set_number(shell, move.knob, move.divisions);
    }
    if (status == SCOPE_STOPPED && knobs->view != VIEW_FFT) {
        mark_present(ui, sight, lab_now(shell_lab(shell)));
        follow_stopped_screen(handles, shell, sight);
    }
    follow_wheel(handles, shell, sight);
    canvas_unclip(ui->canvas, outside);
}
