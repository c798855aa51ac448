#include "base/text.h"
#include "instruments/switches/switches.h"
#include "ui/bench/face_parts.h"

static void draw_switch(FaceCall call, Rect cell, SignalId pin)
{
    Ui *ui = call.ui;
    const char *pin_name = call.device->sim->signals.names[pin];
    const bool up = !(device_outputs(call.device, &call.device->settings) & signal_bit(pin));
    char name[24];
    text_format(name, sizeof name, "switch %s", pin_name);
    ui_name(ui, cell, name, up);
    const Touch touch = ui_touch(ui, cell, NULL);
    if (touch.clicked) {
        shell_command(call.shell, "set switches %s=%d", pin_name, !up);
    }
    Rect slot = rect_centred(cell, 18, MIN(cell.height - 4, 36));
    canvas_fill(ui->canvas, slot, 4, 0xFF050506U);
    canvas_outline(ui->canvas, slot, 4, 1, touch.hovered ? COLOR_DIM : COLOR_EDGE);
    const Rect knob = rect_row(rect_inset(slot, 2, 2), up ? 0 : 1, 2, -2);
    canvas_gradient(ui->canvas, knob, 3, up ? 0xFFD9DCE1U : COLOR_LAMP_AMBER,
                    up ? 0xFF9DA2ABU : 0xFFC08A26U);
    label_draw(ui, knob, ALIGN_CENTRE, (TextStyle){FACE_BOLD, 9.5F, COLOR_INK}, up ? "1" : "0");
}

static void draw_switches(FaceCall call, Rect rect)
{
    face_ports(call, rect, draw_switch);
}

const FaceOps switches_face = {draw_switches, .least_height = 84, .best_height = 128,
                               .replaces_knobs = true, .comes_forward = true};
