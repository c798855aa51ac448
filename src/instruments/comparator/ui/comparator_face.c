#include "instruments/comparator/comparator.h"
#include "ui/bench/face_parts.h"

static void draw_comparator(FaceCall call, Rect rect)
{
    Ui *ui = call.ui;
    const Signals *signals = &call.device->sim->signals;
    const Readings *readings = call.readings;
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
    face_lamp(ui, (Point){tip.x + 30, tip.y}, 6, COLOR_LAMP_AMBER,
              readings_glow(readings, signals, call.device->signal));
}

const FaceOps comparator_face = {draw_comparator, .least_height = 48, .best_height = 76};
