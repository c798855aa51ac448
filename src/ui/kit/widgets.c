#include "ui/kit/widgets.h"

#include <math.h>

#include "base/text.h"
#include "ui/kit/label.h"

#define DIALOG_PADDING 20.0F
#define DIALOG_TITLE_HEIGHT 34.0F

/* One that is disabled has no face but its outline. */
static void draw_face(Ui *ui, Rect rect, const Button *button, Touch touch)
{
    if (button->flat && !button->on && !touch.hovered) {
        return;
    }
    if (!button->disabled) {
        const Color raised = button->on      ? COLOR_ACCENT_FILL
                             : touch.hovered ? COLOR_CONTROL_HOVER
                                             : COLOR_CONTROL;
        canvas_fill(ui->canvas, rect, THEME_CONTROL_RADIUS,
                    touch.hovered && touch.held ? color_mix(raised, COLOR_WELL, 0.7F) : raised);
    }
    const Color edge = button->on ? COLOR_ACCENT : touch.hovered ? COLOR_FAINT : COLOR_EDGE;
    canvas_outline(ui->canvas, rect, THEME_CONTROL_RADIUS, 1,
                   color_fade(edge, button->disabled ? 0.4F : 1));
}

bool widget_button_with(Ui *ui, Rect rect, Button button)
{
    const char *name = button.name ? button.name : button.label;
    ui_stop(ui, rect, button.disabled ? STOP_DISABLED : STOP_BUTTON, name);
    Touch touch = {0};
    Color color = COLOR_FAINT;
    if (!button.disabled) {
        ui_name(ui, rect, name, button.on);
        touch = ui_sense(ui, rect, NULL);
        color = button.color ? button.color : button.on ? COLOR_ACCENT : COLOR_TEXT;
    }
    draw_face(ui, rect, &button, touch);
    if (button.on) {
        /* So that it does not take colour to see which one is on. */
        const float width = MIN(rect.width - 8, 22);
        canvas_fill(ui->canvas,
                    (Rect){rect_centre(rect).x - width / 2, rect_bottom(rect) - 3, width, 3}, 1,
                    COLOR_ACCENT);
    }
    if (button.label) {
        label_draw(ui, rect_inset(rect, 2, 0), ALIGN_CENTRE, STYLE_SANS(color), button.label);
    }
    ui_tooltip(ui, rect, button.tip);
    return touch.clicked;
}

bool widget_button(Ui *ui, Rect rect, const char *label)
{
    return widget_button_with(ui, rect, (Button){.label = label});
}

bool widget_toggle(Ui *ui, Rect rect, const char *label, bool on)
{
    return widget_button_with(ui, rect, (Button){.label = label, .on = on});
}

bool widget_checkbox(Ui *ui, Rect rect, const char *label, bool on)
{
    ui_name(ui, rect, label, on);
    ui_stop(ui, rect, STOP_BUTTON, label);
    const Touch touch = ui_sense(ui, rect, NULL);
    const Rect box = rect_centred(rect_cut_left(&rect, 16, 8), 16, 16);
    draw_face(ui, box, &(Button){.on = on}, touch);
    if (on) {
        const Point foot = {box.x + 7, box.y + 11.5F};
        canvas_line(ui->canvas, (Point){box.x + 4, box.y + 8.5F}, foot, 1.6F, COLOR_ACCENT);
        canvas_line(ui->canvas, foot, (Point){box.x + 12, box.y + 5}, 1.6F, COLOR_ACCENT);
    }
    label_draw(ui, rect, ALIGN_LEFT, STYLE_BODY, label);
    return touch.clicked;
}

float widget_width(Ui *ui, const char *label)
{
    return ceilf(label_width(ui, STYLE_BODY, label)) + 2 * THEME_PADDING;
}

int widget_tabs(Ui *ui, Rect rect, const char *const *labels, int current)
{
    int count = 0;
    while (labels[count]) {
        count++;
    }
    int clicked = -1;
    for (int i = 0; i < count; i++) {
        if (widget_toggle(ui, rect_column(rect, i, count, 4), labels[i], i == current)) {
            clicked = i;
        }
    }
    return clicked;
}

static bool step_button(Ui *ui, Rect rect, const char *name, char sign)
{
    char full_name[64];
    text_format(full_name, sizeof full_name, "%s%c", name, sign);
    return widget_button_with(ui, rect,
                              (Button){.label = sign == '+' ? "+" : "−", .name = full_name});
}

int widget_stepper(Ui *ui, Rect rect, const char *name, const char *value)
{
    const float notches = ui_wheel(ui, rect);
    const bool down = step_button(ui, rect_cut_left(&rect, rect.height, 2), name, '-');
    const bool up = step_button(ui, rect_cut_right(&rect, rect.height, 2), name, '+');
    label_draw(ui, rect, ALIGN_CENTRE, STYLE_MONO(COLOR_BRIGHT), value);
    return (up || notches > 0) - (down || notches < 0);
}

void widget_progress(Ui *ui, Rect rect, double fraction_done)
{
    canvas_fill(ui->canvas, rect, rect.height / 2, COLOR_WELL);
    rect.width *= (float)CLAMP(fraction_done, 0, 1);
    canvas_fill(ui->canvas, rect, rect.height / 2, COLOR_ACCENT);
}

void widget_popup(Ui *ui, Rect rect, float radius)
{
    const Rect shadow = {rect.x, rect.y + radius / 2, rect.width, rect.height};
    canvas_glow(ui->canvas, shadow, radius, 2 * radius, COLOR_SHADOW);
    canvas_fill(ui->canvas, rect, radius, COLOR_POPUP);
    canvas_outline(ui->canvas, rect, radius, 1, color_mix(COLOR_EDGE, COLOR_DIM, 0.15F));
}

Rect widget_dialog(Ui *ui, Layer layer, const char *title, float width, float height)
{
    ui_layer(ui, layer);
    canvas_fill(ui->canvas, ui->window, 0, COLOR_SHADOW);
    const Rect room = rect_inset(ui->window, THEME_PADDING, THEME_PADDING);
    const Rect box =
        rect_overlap(room, rect_centred(room, width + 2 * DIALOG_PADDING,
                                        height + DIALOG_TITLE_HEIGHT + 2 * DIALOG_PADDING));
    widget_popup(ui, box, 10);
    Rect inside = rect_inset(box, DIALOG_PADDING, DIALOG_PADDING);
    label_draw(ui, rect_cut_top(&inside, 20, DIALOG_TITLE_HEIGHT - 20), ALIGN_LEFT,
               (TextStyle){FACE_BOLD, 16, COLOR_BRIGHT}, title);
    return inside;
}
