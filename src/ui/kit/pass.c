#include "ui/kit/pass.h"

#include <stdlib.h>

#include "ui/kit/label.h"
#include "ui/kit/menu.h"
#include "ui/kit/widgets.h"

#define TIP_WIDTH 320.0F

static const Point NOWHERE = {-1e6F, -1e6F};

static void follow_pointer(Ui *ui)
{
    switch (ui->input.kind) {
    case INPUT_PRESS:
        ui->button_down = true;
        ui->press_point = ui->input.pointer;
        ui->press_layer = ui->input_layer;
        ui->dragged = NULL;
        ui->pointer = ui->input.pointer;
        break;
    case INPUT_RELEASE:
    case INPUT_MOVE:
    case INPUT_CONTEXT:
        ui->pointer = ui->input.pointer;
        break;
    case INPUT_LEAVE:
        ui->pointer = ui->button_down ? ui->pointer : NOWHERE;
        break;
    default:
        break;
    }
}

/* NULL while a menu has the keys. */
static RingPlace *ring_place(Ui *ui)
{
    return ui->input_layer < LAYER_MENU ? &ui->ring_places[ui->input_layer] : NULL;
}

void ui_begin(Ui *ui, Canvas *canvas, const Input *input, double seconds)
{
    if (!ui->canvas) {
        ui->pointer = NOWHERE;
    }
    ui->canvas = canvas;
    ui->window = canvas->clip;
    ui->seconds = seconds;
    ui->drawing = canvas->recording;
    ui->input = input ? *input : (Input){0};
    ui->group = "window";
    ui->complaint = NULL;
    ui->layer = ui->highest_layer = LAYER_PANES;
    ui->next_cover = (Rect){0};
    ui->above_cover = ui->focus_seen = false;
    ui->tip[0] = '\0';
    ring_begin(&ui->ring, ring_place(ui), input ? &ui->input : NULL, ui->input_layer != LAYER_PANES,
               ui->focus);
    follow_pointer(ui);
    ui->focus_claimed = ui->input.kind != INPUT_PRESS || ui->input_layer != LAYER_PANES;
    if (ui->input.kind != INPUT_NONE) {
        /* After a click or a key the tip stays away until the pointer moves again. */
        ui->still_since_seconds = ui->input.kind == INPUT_MOVE ? seconds : seconds + 1e9;
    }
    if (ui->input.kind == INPUT_RELEASE) {
        if (!ui->button_down) {
            ui->press_point = NOWHERE;
        }
        ui->button_down = false;
    }
}

static void draw_tip(Ui *ui)
{
    const TextStyle style = STYLE_SMALL(COLOR_BRIGHT);
    const float natural_width = label_width(ui, style, ui->tip) + 1;
    const float width = MIN(natural_width, TIP_WIDTH);
    Rect box = {0, rect_bottom(ui->tip_anchor) + 6, width + 16,
                label_wrapped_height(ui, width, style, ui->tip) + 10};
    if (ui->tip_anchor.height > 64) {
        box.y = ui->pointer.y + 22;
    }
    box.x = CLAMP(ui->pointer.x - box.width / 2, 4, ui->window.width - box.width - 4);
    if (rect_bottom(box) > ui->window.height - 4) {
        box.y = MAX(ui->tip_anchor.y, ui->pointer.y - 40) - box.height - 6;
    }
    widget_popup(ui, box, THEME_CONTROL_RADIUS);
    label_wrapped(ui, rect_inset(box, 8, 5), style, ui->tip);
}

static void list_ring(Ui *ui, const Stop *at)
{
    ui->group = "focus";
    const Layer outer = ui->layer;
    ui->layer = ui->input_layer;
    ui_name(ui, rect_overlap(at->rect, at->clip), "ring", true);
    for (size_t i = 0; i < ui->ring.stops.count; i++) {
        const Stop *stop = &ui->ring.stops.all[i];
        ui_name(ui, rect_overlap(stop->rect, stop->clip), "stop", stop->kind != STOP_DISABLED);
    }
    ui->layer = outer;
}

static void finish_ring(Ui *ui)
{
    FocusRing *ring = &ui->ring;
    RingPlace *place = ring_place(ui);
    if (ring_end(ring, place, &ui->input, ui->focus, ui->press_point)) {
        ui->focus = place->stop.owner;
        ui->focus_seen = ui->focus_claimed = true;
        ui->still_since_seconds = ui->seconds;
    }
    if (!ring->shown || !place || !place->placed || ui->highest_layer != ui->input_layer) {
        return;
    }
    if (ring->points && !ui->button_down) {
        ui->pointer = place->stop.kind == STOP_OWNER ? NOWHERE : ring_point(&place->stop);
    }
    ring_draw(&place->stop, ui->canvas);
    if (ui->map) {
        list_ring(ui, &place->stop);
    }
}

void ui_end(Ui *ui)
{
    canvas_unclip(ui->canvas, ui->window);
    menu_show_open(ui);
    finish_ring(ui);
    if (ui->tip[0] && ui->drawing) {
        draw_tip(ui);
    }
    if (!ui->focus_seen || !ui->focus_claimed) {
        ui->focus = NULL;
    }
    if (!ui->button_down) {
        ui->dragged = NULL;
    }
    for (int layer = (int)ui->highest_layer + 1; layer < LAYER_MENU; layer++) {
        ui->ring_places[layer].placed = false;
    }
    ui->input_layer = ui->highest_layer;
    ui->cover = ui->next_cover;
}

bool ui_wants_pass(const Ui *ui)
{
    return ui->ring.acting || ui->ring.waiting_count > 0;
}

void ui_free(Ui *ui)
{
    free(ui->ring.stops.all);
    ui->ring.stops = (Stops){0};
    menu_close(ui);
}
