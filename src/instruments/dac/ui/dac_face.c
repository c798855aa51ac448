#include <math.h>

#include "instruments/dac/dac.h"
#include "ui/bench/face_parts.h"

#define DAC_FULL_SCALE_VOLTS 2.56

static void draw_dac(FaceCall call, Rect rect)
{
    Ui *ui = call.ui;
    const Readings *readings = call.readings;
    const double volts = readings->volts[call.device->signal];
    Rect inside = rect_inset(face_well(ui, rect, COLOR_WELL), 2, 2);
    const Rect meter = rect_inset(rect_cut_bottom(&inside, 12, 4), 0, 3);
    label_printf(ui, rect_cut_right(&inside, 112, 8), ALIGN_RIGHT,
                 (TextStyle){FACE_MONO, 15, COLOR_CHANNEL_1}, "%02X  %+.2f V",
                 port_a_bits(readings->held_levels), volts);
    inside.width = MIN(inside.width, 176);
    for (int bit = 0; bit < 8; bit++) {
        face_lamp(ui, rect_centre(rect_column(inside, 7 - bit, 8, 0)), 4.5F, COLOR_LAMP_AMBER,
                  readings_glow(readings, &call.device->sim->signals, (SignalId)bit));
    }
    const float middle = rect_centre(meter).x;
    const float needle = middle + (float)(volts / DAC_FULL_SCALE_VOLTS) * meter.width / 2;
    canvas_fill(ui->canvas, meter, 2, COLOR_CONTROL);
    canvas_fill(ui->canvas, (Rect){MIN(middle, needle), meter.y, fabsf(needle - middle), 6}, 2,
                COLOR_GOOD);
    canvas_fill(ui->canvas, (Rect){middle - 0.5F, meter.y - 3, 1, 12}, 0, COLOR_DIM);
}

const FaceOps dac_face = {draw_dac, .least_height = 52, .best_height = 64};
