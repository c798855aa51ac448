/* The spectrum, in decibels against frequency. */
#include <math.h>

#include "base/text.h"
#include "bench/bench.h"
#include "instruments/scope/ui/scope_screen.h"
#include "instruments/scope/ui/units.h"

enum { TOP_DBV = 20, DIVISION_DB = 20, ROWS = 6 };

#define REFRESH_SECONDS 0.08

static float share_down(double level_dbv)
{
    return (float)((TOP_DBV - level_dbv) / (ROWS * DIVISION_DB));
}

static uint64_t gather(ScopeScreen *screen, const Sight *sight, double seconds)
{
    const ScopePicture *picture = &sight->picture;
    const double stretch[] = {picture->to, picture->capture ? (double)picture->capture->end : 0};
    const uint64_t hash = damage_hash(1, stretch, sizeof stretch);
    if (screen->spectra_hash == 0 ||
        (hash != screen->spectra_hash && seconds >= screen->spectra_seconds + REFRESH_SECONDS)) {
        screen->spectra_hash = hash;
        screen->spectra_seconds = seconds;
        for (size_t i = 0; i < SCOPE_CHANNELS; i++) {
            screen->has_spectrum[i] =
                sight->knobs->channels[i].in_fft &&
                spectrum_compute(&screen->spectra[i], picture, i, sight->knobs->span_hz);
        }
    }
    return screen->spectra_hash;
}

/* The highest level near a stroke, so that no line is missed and the noise has a calm outline. */
static float highest_level(const Spectrum *spectrum, int stroke, int strokes, int reach)
{
    const int from = MAX(stroke - reach, 0) * (SPECTRUM_BINS - 1) / strokes;
    const int to = MIN(stroke + 1 + reach, strokes) * (SPECTRUM_BINS - 1) / strokes;
    float level = spectrum->levels_dbv[from];
    for (int bin = from + 1; bin <= to; bin++) {
        level = MAX(level, spectrum->levels_dbv[bin]);
    }
    return level;
}

static void paint(ScopeScreen *screen, const Sight *sight)
{
    (void)sight;
    const int reach = (int)(2 * screen->phosphor.shape.scale);
    const float height = (float)screen->phosphor.shape.height;
    for (size_t channel = 0; channel < SCOPE_CHANNELS; channel++) {
        float before = 0;
        for (int i = 0; screen->has_spectrum[channel] && i < screen->column_count; i++) {
            const float level =
                highest_level(&screen->spectra[channel], i, screen->column_count, reach);
            const float y = CLAMP(share_down(level), 0.0F, 1.0F) * height;
            before = i == 0 ? y : before;
            phosphor_stroke(&screen->phosphor, channel, i, MIN(y, before), MAX(y, before),
                            FILL_EDGE);
            if (i % PHOSPHOR_STROKES_PER_PIXEL == 0) {
                phosphor_shade(&screen->phosphor, channel, i, y);
            }
            before = y;
        }
    }
}

static void label_axes(Ui *ui, const Sight *sight)
{
    const Rect rect = sight->rect;
    const TextStyle style = {FACE_MONO, 10, COLOR_DIM};
    for (int row = 1; row < ROWS; row++) {
        char text[16];
        text_format(text, sizeof text, "%d%s", TOP_DBV - row * DIVISION_DB, row == 1 ? " dBV" : "");
        const float width = label_width(ui, style, text) + 8;
        const Rect place = {rect_right(rect) - width - 2,
                            rect.y + rect.height * (float)row / ROWS - 6, width, 13};
        canvas_fill(ui->canvas, place, 3, color_fade(COLOR_SCREEN, 0.9F));
        label_draw(ui, place, ALIGN_CENTRE, style, text);
    }
    for (int column = 2; column < SCOPE_COLUMNS; column += 2) {
        const Rect place = {rect.x + rect.width * (float)column / SCOPE_COLUMNS - 40, rect.y + 3,
                            80, 13};
        label_draw(ui, place, ALIGN_CENTRE, style,
                   quantity(sight->knobs->span_hz * column / SCOPE_COLUMNS, 0, "Hz").text);
    }
}

static void mark_peak(Ui *ui, const Sight *sight, SpectrumPeak peak, size_t channel, float lowered)
{
    const Rect rect = sight->rect;
    const Point tip = {rect.x + rect.width * (float)(peak.frequency_hz / sight->knobs->span_hz),
                       rect.y + rect.height * MAX(share_down(peak.level_dbv), 0.05F) - 3};
    const Point arrow[] = {tip, {tip.x - 5, tip.y - 8}, {tip.x + 5, tip.y - 8}};
    canvas_polygon(ui->canvas, arrow, COUNT_OF(arrow), COLOR_ACCENT);
    char text[64];
    text_format(text, sizeof text, "CH%zu  %s  %.1f dBV", channel + 1,
                quantity(peak.frequency_hz, 4, "Hz").text, peak.level_dbv);
    const bool leftwards = tip.x > rect_centre(rect).x;
    scope_screen_tag(
        ui, sight, (Point){tip.x + (leftwards ? -10.0F : 10.0F), MAX(tip.y, rect.y + 28) + lowered},
        leftwards ? ALIGN_RIGHT : ALIGN_LEFT, channel_color(channel), text);
}

/* A gain of 0 dB lies on the line of 0 dBV, so the one scale serves for both. */
static Point on_curve(const Sight *sight, const Device *filter, double frequency_hz)
{
    const Rect rect = sight->rect;
    const double gain_db = filter->ops->curve(filter).gain_db(filter, frequency_hz);
    return (Point){rect.x + rect.width * (float)(frequency_hz / sight->knobs->span_hz),
                   rect.y + rect.height * share_down(gain_db)};
}

static void draw_filter_curve(Ui *ui, const Sight *sight, size_t channel)
{
    enum { DASHES = 80 };
    const SignalId signal = sight->knobs->channels[channel].signal;
    const Device *filter = signal == NO_SIGNAL ? NULL : bench_signal_owner(sight->bench, signal);
    if (!filter || !filter->attached || !filter->ops->curve) {
        return;
    }
    const Color color = channel_color(channel);
    const double dash_hz = sight->knobs->span_hz / DASHES;
    for (int dash = 0; dash < DASHES; dash++) {
        const Point from = on_curve(sight, filter, dash * dash_hz);
        if (from.y < rect_bottom(sight->rect)) {
            canvas_line(ui->canvas, from, on_curve(sight, filter, (dash + 0.55) * dash_hz), 1.5F,
                        color);
        }
    }
    const double cutoff_hz = filter->ops->curve(filter).cutoff_hz;
    if (cutoff_hz <= sight->knobs->span_hz) {
        canvas_disc(ui->canvas, on_curve(sight, filter, cutoff_hz), 3.5F, color);
    }
    char text[64];
    text_format(text, sizeof text, "- - filter, −3 dB at %s", quantity(cutoff_hz, 0, "Hz").text);
    scope_screen_tag(ui, sight, (Point){rect_right(sight->rect) - 64, sight->rect.y + 30},
                     ALIGN_RIGHT, color, text);
}

static void label(const ScopeScreen *screen, Ui *ui, const Sight *sight)
{
    label_axes(ui, sight);
    float lowered = 0;
    for (size_t i = 0; i < SCOPE_CHANNELS; i++) {
        if (!screen->has_spectrum[i]) {
            continue;
        }
        draw_filter_curve(ui, sight, i);
        const SpectrumPeak peak = spectrum_peak(&screen->spectra[i], 0, sight->knobs->span_hz);
        if (peak.frequency_hz > 0) {
            mark_peak(ui, sight, peak, i, lowered);
            lowered = 22;
        }
    }
}

static SignalId signal_at(const Sight *sight, Point point)
{
    (void)sight;
    (void)point;
    return NO_SIGNAL;
}

const TubeView fft_view = {ROWS, 3, gather, paint, label, signal_at};
