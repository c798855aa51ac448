#include "ui/scope/cursors.h"

#include <math.h>

#include "base/text.h"
#include "ui/scope/units.h"

#define GRIP 10.0F
#define COLOR_CURSOR 0xFFE8C8FFU
#define TAG_SPACING 21.0F
#define ROOMY_WIDTH 600.0F

/* A cursor finds the top of a spectral line that is this near, as a share of the span. */
#define LINE_REACH 0.004

void cursors_toggle(Cursors *cursors)
{
    *cursors = (Cursors){!cursors->shown, {0.3F, 0.7F}, {0.25F, 0.625F}};
}

static void show_line(Ui *ui, Rect screen, float *share, bool upright, const char *name)
{
    const Rect line =
        upright ? (Rect){screen.x + *share * screen.width - 0.5F, screen.y, 1, screen.height}
                : (Rect){screen.x, screen.y + *share * screen.height - 0.5F, screen.width, 1};
    const Rect grip = upright ? rect_inset(line, -GRIP / 2, 0) : rect_inset(line, 0, -GRIP / 2);
    const Touch touch = ui_drag(ui, grip, name, share);
    if (touch.held && ui->input.kind == INPUT_MOVE) {
        const float wanted = upright ? (ui->pointer.x - screen.x) / screen.width
                                     : (ui->pointer.y - screen.y) / screen.height;
        *share = CLAMP(wanted, 0.005F, 0.995F);
    }
    canvas_fill(ui->canvas, line, 0,
                color_fade(COLOR_CURSOR, touch.hovered || touch.held ? 1 : 0.55F));
    const Rect knob = upright ? (Rect){line.x - 3, rect_bottom(screen) - 14, 7, 18}
                              : (Rect){screen.x + 24, line.y - 3, 18, 7};
    canvas_fill(ui->canvas, knob, 3, COLOR_CURSOR);
}

static void tag(Ui *ui, const Sight *sight, int row, Color color, const char *text)
{
    /* The FFT has its scales along the top and the right. */
    const Rect room = sight->knobs->view == VIEW_FFT ? rect_inset(sight->rect, 46, 28)
                                                     : rect_inset(sight->rect, 14, 13);
    const Point at = {rect_right(room), room.y + TAG_SPACING * (float)row};
    tube_tag(ui, sight, at, ALIGN_RIGHT, color, text);
}

static void tag_times(const Cursors *cursors, Ui *ui, const Sight *sight)
{
    const double seconds = fabsf(cursors->across[1] - cursors->across[0]) *
                           (sight->picture.to - sight->picture.from) / CYCLES_PER_SECOND;
    char text[80];
    text_format(text, sizeof text, "Δt %s  1/Δt %s", quantity(seconds, 4, "s").text,
                seconds > 0 ? quantity(1 / seconds, 4, "Hz").text : "–");
    tag(ui, sight, 0, COLOR_CURSOR, text);
}

static void tag_volts(const Cursors *cursors, Ui *ui, const Sight *sight)
{
    int row = 1;
    for (size_t channel = 0; channel < SCOPE_CHANNELS; channel++) {
        if (sight->knobs->channels[channel].signal == NO_SIGNAL) {
            continue;
        }
        const Rect rect = sight->rect;
        const double a = sight_volts(sight, channel, rect.y + cursors->down[0] * rect.height);
        const double b = sight_volts(sight, channel, rect.y + cursors->down[1] * rect.height);
        char text[96];
        char ends[64] = "";
        if (rect.width > ROOMY_WIDTH) {
            text_format(ends, sizeof ends, "  %.2f to %.2f V", MIN(a, b), MAX(a, b));
        }
        text_format(text, sizeof text, "ΔV %s%s", quantity(fabs(a - b), 3, "V").text, ends);
        tag(ui, sight, row++, channel_color(channel), text);
    }
}

static void tag_lines(const Cursors *cursors, Ui *ui, const Sight *sight, const Tube *tube)
{
    const double span_hz = sight->knobs->span_hz;
    int row = 0;
    for (size_t channel = 0; channel < SCOPE_CHANNELS; channel++) {
        for (size_t i = 0; i < COUNT_OF(cursors->across) && tube->has_spectrum[channel]; i++) {
            const Spectrum *spectrum = &tube->spectra[channel];
            const double hz = cursors->across[i] * span_hz;
            SpectrumPeak line =
                spectrum_peak(spectrum, hz - LINE_REACH * span_hz, hz + LINE_REACH * span_hz);
            if (line.frequency_hz == 0) {
                const size_t bin = (size_t)(cursors->across[i] * (SPECTRUM_BINS - 1));
                line = (SpectrumPeak){hz, spectrum->levels_dbv[bin]};
            }
            char text[64];
            text_format(text, sizeof text, "%9s %6.1f dBV",
                        quantity(line.frequency_hz, 4, "Hz").text, line.level_dbv);
            tag(ui, sight, row++, channel_color(channel), text);
        }
    }
}

void cursors_show(Cursors *cursors, Ui *ui, const Sight *sight, const Tube *tube)
{
    if (!cursors->shown) {
        return;
    }
    show_line(ui, sight->rect, &cursors->across[0], true, "cursor1");
    show_line(ui, sight->rect, &cursors->across[1], true, "cursor2");
    if (sight->knobs->view == VIEW_FFT) {
        tag_lines(cursors, ui, sight, tube);
        return;
    }
    if (sight->knobs->view == VIEW_WAVE) {
        show_line(ui, sight->rect, &cursors->down[0], false, "cursor3");
        show_line(ui, sight->rect, &cursors->down[1], false, "cursor4");
        tag_volts(cursors, ui, sight);
    }
    tag_times(cursors, ui, sight);
}
