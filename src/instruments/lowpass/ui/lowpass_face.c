#include <math.h>

#include "instruments/lowpass/lowpass.h"
#include "ui/bench/face_parts.h"

enum { LOWEST_HZ = 10, DECADES = 4, POINTS = 97 };

static void draw_lowpass(FaceCall call, Rect rect)
{
    static const char *const marks[] = {"10 Hz", "1 kHz", "100 kHz"};
    const float depth_db = 66;
    const FilterCurve curve = lowpass_ops.curve(call.device);
    Ui *ui = call.ui;
    const Theme outer = theme_use(THEME_DARK);
    Rect plot = rect_inset(face_well(ui, rect, COLOR_SCREEN), 0, 2);
    const Rect axis = rect_cut_bottom(&plot, 10, 3);
    for (int decade = 0; decade <= DECADES; decade++) {
        const float x = plot.x + plot.width * (float)decade / DECADES;
        canvas_fill(ui->canvas, (Rect){x, plot.y, 1, plot.height}, 0, COLOR_PLOT_GRID);
    }
    for (int i = 0; i < 3; i++) {
        label_draw(ui, axis, (Align)i, (TextStyle){FACE_SANS, 10, COLOR_DIM}, marks[i]);
    }
    float heights[POINTS];
    for (size_t i = 0; i < COUNT_OF(heights); i++) {
        const double hz = LOWEST_HZ * pow(10, DECADES * (double)i / (POINTS - 1));
        heights[i] = MAX(1 + (float)curve.gain_db(call.device, hz) / depth_db, 0);
    }
    face_curve(ui->canvas, plot, heights, COUNT_OF(heights));
    const bool in_khz = curve.cutoff_hz >= 1000;
    label_printf(ui, rect_inset(plot, 8, 0), in_khz ? ALIGN_LEFT : ALIGN_RIGHT, STYLE_NOTE,
                 "−3 dB at %.4g %s", curve.cutoff_hz / (in_khz ? 1000 : 1), in_khz ? "kHz" : "Hz");
    theme_use(outer);
}

const FaceOps lowpass_face = {draw_lowpass, .least_height = 56, .best_height = 96};
