#include "instruments/scope/ui/cursors.h"

#include <math.h>

#include "base/text.h"
#include "instruments/scope/cursors.h"
#include "instruments/scope/ui/units.h"

#define GRIP 10.0F
#define COLOR_CURSOR 0xFFE8C8FFU
#define TAG_WIDTH 205.0F
#define TAG_HEIGHT 15.0F
#define ROOMY_TAG_WIDTH 235.0F
#define MOST_TAGS (SCOPE_CHANNELS * SCOPE_CURSORS)
#define STRIP_GAP 5.0F
#define STEPS_PER_DIVISION 200

static void show_line(Ui *ui, const Sight *sight, ScopeKnob knob, const double *divisions,
                      CursorMove *move)
{
    const Rect screen = sight->rect;
    const bool upright = knob <= KNOB_X2;
    const double per_division =
        upright ? screen.width / SCOPE_COLUMNS : -screen.height / SCOPE_ROWS;
    const float middle = upright ? screen.x + screen.width / 2 : screen.y + screen.height / 2;
    const float at = middle + (float)(*divisions * per_division) - 0.5F;
    const Rect line =
        upright ? (Rect){at, screen.y, 1, screen.height} : (Rect){screen.x, at, screen.width, 1};
    const Rect grip = upright ? rect_inset(line, -GRIP / 2, 0) : rect_inset(line, 0, -GRIP / 2);
    const Touch touch = ui_drag(ui, grip, scope_settings[knob].name, divisions);
    if (touch.held && ui->input.kind == INPUT_MOVE) {
        const double wanted = ((upright ? ui->pointer.x : ui->pointer.y) - middle) / per_division;
        *move = (CursorMove){knob, round(wanted * STEPS_PER_DIVISION) / STEPS_PER_DIVISION};
    }
    canvas_fill(ui->canvas, line, 0,
                color_fade(COLOR_CURSOR, touch.hovered || touch.held ? 1 : 0.55F));
    const Rect grab = upright ? (Rect){line.x - 3, rect_bottom(screen) - 14, 7, 18}
                              : (Rect){screen.x + 24, line.y - 3, 18, 7};
    canvas_fill(ui->canvas, grab, 3, COLOR_CURSOR);
}

static int tag_columns(float width)
{
    return CLAMP((int)(width / TAG_WIDTH), 1, MOST_TAGS);
}

static int tag_rows(const ScopeKnobs *knobs, float width)
{
    const int count = knobs->view == VIEW_FFT    ? MOST_TAGS
                      : knobs->view == VIEW_WAVE ? 1 + SCOPE_CHANNELS
                                                 : 1;
    return (count + tag_columns(width) - 1) / tag_columns(width);
}

void cursors_make_room(const ScopeKnobs *knobs, Rect *tube)
{
    if (knobs->shows_cursors) {
        rect_cut_bottom(tube, TAG_HEIGHT * (float)tag_rows(knobs, tube->width) + 4, STRIP_GAP);
    }
}

static Rect strip_of(const Sight *sight)
{
    const Rect tube = sight->rect;
    return (Rect){tube.x, rect_bottom(tube) + STRIP_GAP, tube.width,
                  TAG_HEIGHT * (float)tag_rows(sight->knobs, tube.width) + 4};
}

static Rect tag_place(const Sight *sight, int index)
{
    const int columns = tag_columns(sight->rect.width);
    const int row = index / columns;
    Rect place = rect_column(rect_inset(strip_of(sight), 6, 2), index % columns, columns, 0);
    place.y += TAG_HEIGHT * (float)row;
    place.height = TAG_HEIGHT;
    return place;
}

static void tag(Ui *ui, const Sight *sight, int index, Color color, const char *text)
{
    label_draw(ui, tag_place(sight, index), ALIGN_LEFT, (TextStyle){FACE_MONO, 11.5F, color}, text);
}

static void tag_times(Ui *ui, const Sight *sight)
{
    const double seconds = cursors_apart_seconds(sight->knobs);
    char text[80];
    text_format(text, sizeof text, "Δt %s  1/Δt %s", quantity(seconds, 4, "s").text,
                seconds > 0 ? quantity(1 / seconds, 4, "Hz").text : "–");
    tag(ui, sight, 0, COLOR_CURSOR, text);
}

static void tag_volts(Ui *ui, const Sight *sight)
{
    int row = 1;
    for (size_t channel = 0; channel < SCOPE_CHANNELS; channel++) {
        if (sight->knobs->channels[channel].signal == NO_SIGNAL) {
            continue;
        }
        const double a = cursor_volts(sight->knobs, 0, channel);
        const double b = cursor_volts(sight->knobs, 1, channel);
        char text[96];
        char ends[64] = "";
        if (tag_place(sight, row).width > ROOMY_TAG_WIDTH) {
            text_format(ends, sizeof ends, "  %.2f to %.2f V", MIN(a, b), MAX(a, b));
        }
        text_format(text, sizeof text, "CH%zu ΔV %s%s", channel + 1,
                    quantity(fabs(a - b), 3, "V").text, ends);
        tag(ui, sight, row++, channel_color(channel), text);
    }
}

static void tag_lines(Ui *ui, const Sight *sight, const ScopeScreen *screen)
{
    int row = 0;
    for (size_t channel = 0; channel < SCOPE_CHANNELS; channel++) {
        for (size_t i = 0; i < SCOPE_CURSORS && screen->has_spectrum[channel]; i++) {
            const SpectrumPeak line = cursor_line(sight->knobs, i, &screen->spectra[channel]);
            char text[64];
            text_format(text, sizeof text, "CH%zu %9s %6.1f dBV", channel + 1,
                        quantity(line.frequency_hz, 4, "Hz").text, line.level_dbv);
            tag(ui, sight, row++, channel_color(channel), text);
        }
    }
}

CursorMove cursors_show(Ui *ui, const Sight *sight)
{
    const ScopeKnobs *knobs = sight->knobs;
    CursorMove move = {KNOB_COUNT, 0};
    if (!knobs->shows_cursors) {
        return move;
    }
    show_line(ui, sight, KNOB_X1, &knobs->cursors[0].x_divisions, &move);
    show_line(ui, sight, KNOB_X2, &knobs->cursors[1].x_divisions, &move);
    if (knobs->view == VIEW_WAVE) {
        show_line(ui, sight, KNOB_Y1, &knobs->cursors[0].y_divisions, &move);
        show_line(ui, sight, KNOB_Y2, &knobs->cursors[1].y_divisions, &move);
    }
    return move;
}

void cursors_draw_readouts(Ui *ui, const Sight *sight, const ScopeScreen *screen)
{
    if (!sight->knobs->shows_cursors) {
        return;
    }
    canvas_fill(ui->canvas, strip_of(sight), THEME_CONTROL_RADIUS, COLOR_SCREEN);
    if (sight->knobs->view == VIEW_FFT) {
        tag_lines(ui, sight, screen);
        return;
    }
    tag_times(ui, sight);
    if (sight->knobs->view == VIEW_WAVE) {
        tag_volts(ui, sight);
    }
}
