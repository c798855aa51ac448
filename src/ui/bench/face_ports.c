/* The switches, the lamps, the single-step inhibit and the partner. */
#include "base/text.h"
#include "bench/partner.h"
#include "bench/sst_inhibit.h"
#include "bench/switches.h"
#include "lab/status.h"
#include "ui/bench/face.h"

typedef void DrawPin(FaceCall call, Rect cell, SignalId pin);

/* Port A above port B, with bit 7 at the left. */
static void draw_ports(FaceCall call, Rect rect, DrawPin *draw_pin)
{
    Ui *ui = call.ui;
    const TextStyle style = {FACE_BOLD, 10, COLOR_DIM};
    Rect inside = face_well(ui, rect, COLOR_WELL);
    Rect names = rect_cut_left(&inside, 20, 0);
    const Rect numbers = rect_cut_top(&inside, 12, 2);
    rect_cut_top(&names, 12, 2);
    for (int port = 0; port < 2; port++) {
        label_draw(ui, rect_row(names, port, 2, 2), ALIGN_LEFT, style, port ? "PB" : "PA");
        for (int bit = 0; bit < 8; bit++) {
            const uint8_t mask = (uint8_t)(1 << bit);
            SignalMask pin = kim_port_signals(port ? 0 : mask, port ? mask : 0);
            if (pin) {
                draw_pin(call, rect_column(rect_row(inside, port, 2, 2), 7 - bit, 8, 0),
                         signal_take(&pin));
            }
            if (port == 0) {
                label_printf(ui, rect_column(numbers, 7 - bit, 8, 0), ALIGN_CENTRE, style, "%d",
                             bit);
            }
        }
    }
}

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
    canvas_gradient(ui->canvas, knob, 3, up ? 0xFFD9DCE1U : COLOR_ACCENT,
                    up ? 0xFF9DA2ABU : 0xFFC08A26U);
    label_draw(ui, knob, ALIGN_CENTRE, (TextStyle){FACE_BOLD, 9.5F, COLOR_INK}, up ? "1" : "0");
}

static void draw_lamp(FaceCall call, Rect cell, SignalId pin)
{
    const float glow = call.faces->readings.lamp_glow[pin];
    char name[24];
    text_format(name, sizeof name, "lamp %s", call.device->sim->signals.names[pin]);
    ui_name(call.ui, cell, name, glow > 0.5F);
    face_lamp(call.ui, rect_centre(cell), MIN(MIN(cell.width, cell.height) * 0.3F, 9),
              COLOR_LAMP_RED, glow);
}

static void draw_switches(FaceCall call, Rect rect)
{
    draw_ports(call, rect, draw_switch);
}

static void draw_lamps(FaceCall call, Rect rect)
{
    draw_ports(call, rect, draw_lamp);
}

/* The board's eight selects, lit where the SST switch has its effect. */
static void draw_sst_inhibit(FaceCall call, Rect rect)
{
    Ui *ui = call.ui;
    Rect inside = face_well(ui, rect, COLOR_WELL);
    label_printf(ui, rect_cut_bottom(&inside, 16, 4), ALIGN_CENTRE, STYLE_NOTE,
                 "SST is %s; it skips 1400-17FF", call.device->board->single_step ? "on" : "off");
    for (int select = 0; select < 8; select++) {
        const bool spared = select == 5 || select == 7;
        const Rect cell = rect_column(rect_inset(inside, 0, 2), select, 8, 2);
        const Color color = select == 5 ? COLOR_ACCENT : spared ? COLOR_FAINT : COLOR_TEXT;
        canvas_fill(ui->canvas, cell, 3, spared ? COLOR_WELL : COLOR_CONTROL);
        canvas_outline(ui->canvas, cell, 3, 1, select == 5 ? COLOR_ACCENT : COLOR_EDGE);
        label_printf(ui, cell, ALIGN_CENTRE, STYLE_CAPTION(color), "K%d", select);
    }
}

static void draw_partner(FaceCall call, Rect rect)
{
    Ui *ui = call.ui;
    const Partner *partner = (const Partner *)call.device;
    const bool selected = shell_lab(call.shell)->selected == call.device;
    Rect row = rect_cut_bottom(&rect, 24, 4);
    canvas_gradient(ui->canvas, rect, THEME_CONTROL_RADIUS, 0xFF1F5A3BU, 0xFF17472EU);
    const float height = MIN(rect.height - 8, (rect.width - 8) / LED_DISPLAY_ASPECT);
    led_display_draw(&call.faces->readings.partner_leds, ui,
                     rect_centred(rect, height * LED_DISPLAY_ASPECT, height));
    if (widget_button_with(ui, rect_cut_right(&row, 64, THEME_GAP),
                           (Button){.label = "Select",
                                    .on = selected,
                                    .tip = "The keypad and the commands work the partner"})) {
        shell_command(call.shell, "select %s", selected ? "kim" : "partner");
    }
    label_draw(ui, row, ALIGN_LEFT, STYLE_NOTE,
               led_display_is_dark(&call.faces->readings.partner_leds)
                   ? status_of(&partner->board).text
                   : "6522 at A000, on the link");
}

const FaceOps switches_face = {&switches_ops, draw_switches, 84, 128, true};
const FaceOps lamps_face = {&lamps_ops, draw_lamps, 68, 96, false};
const FaceOps sst_inhibit_face = {&sst_inhibit_ops, draw_sst_inhibit, 58, 66, false};
const FaceOps partner_face = {&partner_ops, draw_partner, 76, 116, false};
