#include <math.h>

#include "base/text.h"
#include "instruments/generator/generator.h"
#include "ui/bench/face_parts.h"

static void describe_span(char *text, size_t size, double seconds)
{
    const bool micro = seconds < 1e-3;
    const bool milli = seconds < 1;
    text_format(text, size, "%.4g %s",
                seconds * (micro   ? 1e6
                           : milli ? 1e3
                                   : 1),
                micro   ? "µs"
                : milli ? "ms"
                        : "s");
}

static void draw_recording(Ui *ui, Rect inside, const Generator *generator)
{
    const double length = (double)generator->playback.length_cycles / CYCLES_PER_SECOND;
    const double played =
        (double)(generator->device.sim->clock.now - generator->began) / CYCLES_PER_SECOND;
    inside = rect_centred(inside, inside.width, 28);
    widget_progress(ui, rect_cut_bottom(&inside, 5, 5), played / MAX(length, 1e-6));
    label_printf(ui, rect_cut_right(&inside, 96, 4), ALIGN_RIGHT, STYLE_MONO(COLOR_DIM),
                 "%.0f / %.0f s", MIN(played, length), length);
    label_draw(ui, inside, ALIGN_LEFT, STYLE_SANS(COLOR_CHANNEL_1),
               path_name(generator->playback.path));
}

/* Two periods, or the one discharge, with a dot that follows a wave slow enough to watch. */
static void draw_screen(FaceCall call, Rect rect)
{
    enum { POINTS = 129, DRAWN_PERIOD_CYCLES = 64000 };
    Ui *ui = call.ui;
    const Generator *generator = (const Generator *)call.device;
    Rect plot = face_well(ui, rect, COLOR_SCREEN);
    if (generator->playback.reader) {
        draw_recording(ui, plot, generator);
        return;
    }
    const Waveform wave = generator_waveform(generator);
    const SettingValue *values = call.device->settings.values;
    const double offset = values[GENERATOR_OFFSET].number;
    const double amp = wave.shape == WAVE_DC ? 0 : values[GENERATOR_AMP].number;
    const bool once = wave.shape == WAVE_DISCHARGE;
    const double top = MAX(offset + amp, 0);
    const double range = MAX(top - MIN(once ? offset : offset - amp, 0), 1e-3);

    Rect legend = rect_cut_right(&plot, 62, 8);
    const TextStyle style = {FACE_MONO, 10.5F, COLOR_DIM};
    label_printf(ui, rect_cut_top(&legend, 11, 0), ALIGN_RIGHT, style, "%+.2f V", top);
    label_printf(ui, rect_cut_bottom(&legend, 11, 0), ALIGN_RIGHT, style, "%+.2f V", top - range);
    if (wave.shape != WAVE_DC && wave.shape != WAVE_NOISE) {
        char span[24];
        describe_span(span, sizeof span, 1 / wave.frequency_hz);
        label_draw(ui, legend, ALIGN_RIGHT, (TextStyle){FACE_MONO, 10.5F, COLOR_TEXT}, span);
    }
    plot = rect_inset(plot, 0, 3);
    canvas_fill(ui->canvas,
                (Rect){plot.x, plot.y + plot.height * (float)(top / range), plot.width, 1}, 0,
                COLOR_PLOT_GRID);

    const Waveform drawn = {wave.shape, (double)CYCLES_PER_SECOND / DRAWN_PERIOD_CYCLES};
    const Cycle span_cycles = (once ? 1 : 2) * (Cycle)DRAWN_PERIOD_CYCLES;
    float heights[POINTS];
    for (size_t i = 0; i < POINTS; i++) {
        const Cycle at = MIN(i * span_cycles / (POINTS - 1), span_cycles - 1);
        heights[i] = (float)(1 - (top - offset - amp * waveform_step(drawn, at).value) / range);
    }
    face_curve(ui->canvas, plot, heights, POINTS);
    if (wave.frequency_hz <= 2 && wave.shape != WAVE_DC && wave.shape != WAVE_NOISE) {
        const double periods = (double)(call.device->sim->clock.now - generator->began) *
                               wave.frequency_hz / CYCLES_PER_SECOND;
        const size_t i = (size_t)((once ? MIN(periods, 1) : fmod(periods, 2) / 2) * (POINTS - 1));
        const Point dot = {plot.x + plot.width * (float)i / (POINTS - 1),
                           rect_bottom(plot) - plot.height * heights[i]};
        canvas_disc(ui->canvas, dot, 3.5F, COLOR_ACCENT);
    }
}

static void draw_generator(FaceCall call, Rect rect)
{
    const Theme outer = theme_use(THEME_DARK);
    draw_screen(call, rect);
    theme_use(outer);
}

const FaceOps generator_face = {draw_generator, .least_height = 46, .best_height = 104};
