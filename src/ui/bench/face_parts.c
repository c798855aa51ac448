#include "ui/bench/face_parts.h"

Rect face_well(Ui *ui, Rect rect, Color color)
{
    canvas_fill(ui->canvas, rect, THEME_CONTROL_RADIUS, color);
    return rect_inset(rect, 8, 5);
}

void face_lamp(Ui *ui, Point centre, float radius, Color color, float glow)
{
    Canvas *canvas = ui->canvas;
    if (glow > 0) {
        canvas_glow_line(canvas, centre, centre, 2.2F * radius, radius,
                         color_fade(color, 0.4F * glow));
    }
    canvas_disc(canvas, centre, radius + 1, 0xFF050506U);
    canvas_disc(canvas, centre, radius, color_mix(0xFF111215U, color, 0.16F + 0.84F * glow));
    canvas_disc(canvas, (Point){centre.x - radius / 4, centre.y - radius / 4}, radius / 3,
                color_fade(0xFFFFFFFFU, 0.08F + 0.8F * glow));
}

void face_lead_to_page(FaceCall call, Rect rect)
{
    ui_tooltip(call.ui, rect, "Click for all of it, in the Printers tab");
    if (ui_touch(call.ui, rect, NULL).clicked) {
        preferences_set_text(shell_preferences(call.shell), "printers.page",
                             call.device->ops->name);
        shell_show_pane(call.shell, "printers");
    }
}

void face_draw_paper(FaceCall call, Rect rect)
{
    paper_view_draw(call.ui, rect, call.device, face_of(call.shell, call.device)->paper, NULL,
                    11.5F);
    face_lead_to_page(call, rect);
}

void face_curve(Canvas *canvas, Rect plot, const float *heights, size_t count)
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

void face_ports(FaceCall call, Rect rect, FaceDrawPin *draw_pin)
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
            SignalMask pin = port_signals(port ? 0 : mask, port ? mask : 0);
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
