/* The DAC, the low-pass, the generator and the comparator. */
#include <math.h>

#include "base/text.h"
#include "bench/comparator.h"
#include "bench/dac.h"
#include "bench/generator.h"
#include "bench/lowpass.h"
#include "ui/bench/face.h"

#define COLOR_GRID 0xFF17301FU
#define DAC_FULL_SCALE_VOLTS 2.56

static void draw_dac(FaceCall call, Rect rect)
{
    Ui *ui = call.ui;
    const Readings *readings = &call.faces->readings;
    const double volts = readings->volts[call.device->signal];
    Rect inside = rect_inset(face_well(ui, rect, COLOR_WELL), 2, 2);
    const Rect meter = rect_inset(rect_cut_bottom(&inside, 12, 4), 0, 3);
    label_printf(ui, rect_cut_right(&inside, 112, 8), ALIGN_RIGHT,
                 (TextStyle){FACE_MONO, 15, COLOR_CHANNEL_1}, "%02X  %+.2f V",
                 kim_port_a_bits(readings->held_levels), volts);
    inside.width = MIN(inside.width, 176);
    for (int bit = 0; bit < 8; bit++) {
        face_lamp(ui, rect_centre(rect_column(inside, 7 - bit, 8, 0)), 4.5F, COLOR_ACCENT,
                  readings_glow(readings, &call.device->sim->signals, (SignalId)bit));
    }
    const float middle = rect_centre(meter).x;
    const float needle = middle + (float)(volts / DAC_FULL_SCALE_VOLTS) * meter.width / 2;
    canvas_fill(ui->canvas, meter, 2, COLOR_CONTROL);
    canvas_fill(ui->canvas, (Rect){MIN(middle, needle), meter.y, fabsf(needle - middle), 6}, 2,
                COLOR_GOOD);
    canvas_fill(ui->canvas, (Rect){middle - 0.5F, meter.y - 3, 1, 12}, 0, COLOR_DIM);
}

/* `heights` are from 0 at the bottom to 1 at the top. */
static void draw_curve(Canvas *canvas, Rect plot, const float *heights, size_t count)
{
    Point last = {0};
    for (size_t i = 0; i < count; i++) {
        const Point at = {plot.x + plot.width * (float)i / (float)(count - 1),
                          rect_bottom(plot) - plot.height * heights[i]};
        if (i > 0) {
            canvas_line(canvas, last, at, 1.5F, COLOR_CHANNEL_1);
        }
        last = at;
    }
}

static void draw_lowpass(FaceCall call, Rect rect)
{
    static const char *const marks[] = {"1 kHz", "10 kHz", "100 kHz"};
    const float depth_db = 66;
    Ui *ui = call.ui;
    Rect plot = rect_inset(face_well(ui, rect, COLOR_SCREEN), 0, 2);
    const Rect axis = rect_cut_bottom(&plot, 10, 3);
    for (int i = 0; i < 3; i++) {
        const float x = plot.x + plot.width * (float)i / 2;
        canvas_fill(ui->canvas, (Rect){x, plot.y, 1, plot.height}, 0, COLOR_GRID);
        label_draw(ui, axis, (Align)i, (TextStyle){FACE_SANS, 10, COLOR_DIM}, marks[i]);
    }
    enum { POINTS = 49 };
    float heights[POINTS];
    for (size_t i = 0; i < COUNT_OF(heights); i++) {
        const float khz = powf(100, (float)i / (POINTS - 1));
        heights[i] = 1 - 10 * log10f(1 + powf(khz / 15, 8)) / depth_db;
    }
    draw_curve(ui->canvas, plot, heights, COUNT_OF(heights));
    label_draw(ui, rect_inset(plot, 8, 0), ALIGN_LEFT, STYLE_NOTE, "−3 dB at 15 kHz");
}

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
static void draw_generator(FaceCall call, Rect rect)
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
                COLOR_GRID);

    const Waveform drawn = {wave.shape, (double)CYCLES_PER_SECOND / DRAWN_PERIOD_CYCLES};
    const Cycle span_cycles = (once ? 1 : 2) * (Cycle)DRAWN_PERIOD_CYCLES;
    float heights[POINTS];
    for (size_t i = 0; i < POINTS; i++) {
        const Cycle at = MIN(i * span_cycles / (POINTS - 1), span_cycles - 1);
        heights[i] = (float)(1 - (top - offset - amp * waveform_step(drawn, at).value) / range);
    }
    draw_curve(ui->canvas, plot, heights, POINTS);
    if (wave.frequency_hz <= 2 && wave.shape != WAVE_DC && wave.shape != WAVE_NOISE) {
        const double periods = (double)(call.device->sim->clock.now - generator->began) *
                               wave.frequency_hz / CYCLES_PER_SECOND;
        const size_t i = (size_t)((once ? MIN(periods, 1) : fmod(periods, 2) / 2) * (POINTS - 1));
        const Point dot = {plot.x + plot.width * (float)i / (POINTS - 1),
                           rect_bottom(plot) - plot.height * heights[i]};
        canvas_disc(ui->canvas, dot, 3.5F, COLOR_ACCENT);
    }
}

static void draw_comparator(FaceCall call, Rect rect)
{
    Ui *ui = call.ui;
    const Signals *signals = &call.device->sim->signals;
    const Readings *readings = &call.faces->readings;
    const Rect inside = face_well(ui, rect, COLOR_WELL);
    const Rect row = rect_centred(inside, MIN(inside.width, 250), MIN(inside.height, 52));
    const float left = row.x + row.width - 98;
    const Point tip = {left + 46, rect_centre(row).y};
    const Point body[] = {{left, row.y}, tip, {left, rect_bottom(row)}};
    canvas_polygon(ui->canvas, body, COUNT_OF(body), COLOR_CONTROL);
    for (size_t i = 0; i < COUNT_OF(body); i++) {
        canvas_line(ui->canvas, body[i], body[(i + 1) % COUNT_OF(body)], 1.2F, COLOR_DIM);
    }
    for (int input = COMPARATOR_IN; input <= COMPARATOR_REF; input++) {
        const SignalId signal = call.device->settings.values[input].signal;
        const float y = row.y + row.height * (input == COMPARATOR_IN ? 0.29F : 0.71F);
        canvas_line(ui->canvas, (Point){left - 16, y}, (Point){left, y}, 1.2F, COLOR_DIM);
        label_draw(ui, (Rect){left + 2, y - 6, 12, 12}, ALIGN_CENTRE, STYLE_SMALL(COLOR_TEXT),
                   input == COMPARATOR_IN ? "+" : "−");
        label_printf(ui, (Rect){row.x, y - 7, left - 22 - row.x, 14}, ALIGN_RIGHT,
                     STYLE_MONO(COLOR_TEXT), "%s %+.2f V",
                     signal == NO_SIGNAL ? "ground" : signals->names[signal],
                     signal == NO_SIGNAL ? 0 : readings->volts[signal]);
    }
    canvas_line(ui->canvas, tip, (Point){tip.x + 24, tip.y}, 1.2F, COLOR_DIM);
    face_lamp(ui, (Point){tip.x + 30, tip.y}, 6, COLOR_ACCENT,
              readings_glow(readings, signals, call.device->signal));
}

const FaceOps dac_face = {&dac_ops, draw_dac, 52, 64, false};
const FaceOps lowpass_face = {&lowpass_ops, draw_lowpass, 56, 96, false};
const FaceOps generator_face = {&generator_ops, draw_generator, 46, 104, false};
const FaceOps comparator_face = {&comparator_ops, draw_comparator, 48, 76, false};
