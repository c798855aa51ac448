#include "ui/bench/face.h"

#include "bench/ke100.h"
#include "bench/teleprinter.h"
#include "ui/bench/paper_view.h"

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
    canvas_disc(canvas, centre, radius, color_mix(COLOR_WELL, color, 0.16F + 0.84F * glow));
    canvas_disc(canvas, (Point){centre.x - radius / 4, centre.y - radius / 4}, radius / 3,
                color_fade(COLOR_BRIGHT, 0.08F + 0.45F * glow));
}

static void draw_summary(FaceCall call, Rect rect)
{
    label_wrapped(call.ui, face_well(call.ui, rect, COLOR_WELL), STYLE_NOTE,
                  call.device->ops->summary);
}

static void open_printers_on_click(FaceCall call, Rect rect)
{
    ui_tooltip(call.ui, rect, "Click for all of it, in the Printers tab");
    if (ui_touch(call.ui, rect, NULL).clicked) {
        preferences_set_text(shell_preferences(call.shell), "printers.page",
                             call.device->ops->name);
        shell_show_pane(call.shell, "printers");
    }
}

static void draw_printer(FaceCall call, Rect rect)
{
    paper_view_draw(call.ui, rect, call.device, NULL, 11.5F);
    open_printers_on_click(call, rect);
}

static void draw_k1008(FaceCall call, Rect rect)
{
    k1008_view_draw(&call.faces->k1008, call.ui, rect, call.device);
    open_printers_on_click(call, rect);
}

const FaceOps *face_of(const Device *device)
{
    static const FaceOps teleprinter_face = {&teleprinter_ops, draw_printer, 40, 104, false};
    static const FaceOps ke100_face = {&ke100_ops, draw_printer, 40, 136, false};
    static const FaceOps k1008_face = {&k1008_ops, draw_k1008, 60, 208, false};
    static const FaceOps plain_face = {NULL, draw_summary, 60, 60, false};
    static const FaceOps *const faces[] = {
        &dac_face,         &lowpass_face, &generator_face, &comparator_face,
        &teleprinter_face, &ke100_face,   &modem_face,     &switches_face,
        &sst_inhibit_face, &lamps_face,   &k1008_face,     &partner_face,
    };
    for (size_t i = 0; i < COUNT_OF(faces); i++) {
        if (faces[i]->ops == device->ops) {
            return faces[i];
        }
    }
    return &plain_face;
}
