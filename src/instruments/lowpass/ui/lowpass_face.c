#include <math.h>

#include "instruments/lowpass/lowpass.h"
#include "ui/bench/face_parts.h"

static void draw_lowpass(FaceCall call, Rect rect)
{
    static const char *const marks[] = {"1 kHz", "10 kHz", "100 kHz"};
    const float depth_db = 66;
    Ui *ui = call.ui;
    Rect plot = rect_inset(face_well(ui, rect, COLOR_SCREEN), 0, 2);
    const Rect axis = rect_cut_bottom(&plot, 10, 3);
    for (int i = 0; i < 3; i++) {
        const float x = plot.x + plot.width * (float)i / 2;
        canvas_fill(ui->canvas, (Rect){x, plot.y, 1, plot.height}, 0, COLOR_PLOT_GRID);
        label_draw(ui, axis, (Align)i, (TextStyle){FACE_SANS, 10, COLOR_DIM}, marks[i]);
    }
    enum { POINTS = 49 };
    float heights[POINTS];
    for (size_t i = 0; i < COUNT_OF(heights); i++) {
        const float khz = powf(100, (float)i / (POINTS - 1));
        heights[i] = 1 - 10 * log10f(1 + powf(khz / 15, 8)) / depth_db;
    }
    face_curve(ui->canvas, plot, heights, COUNT_OF(heights));
    label_draw(ui, rect_inset(plot, 8, 0), ALIGN_LEFT, STYLE_NOTE, "−3 dB at 15 kHz");
}

const FaceOps lowpass_face = {draw_lowpass, .least_height = 56, .best_height = 96};
