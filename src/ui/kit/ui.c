#include "ui/kit/ui.h"

#include <SDL_clipboard.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"

#define TIP_DELAY_SECONDS 0.6
#define LEAST_SWIPE 10.0F /* A tap moves less. */

Layer ui_layer(Ui *ui, Layer layer)
{
    const Layer previous = ui->layer;
    ui->layer = layer;
    ui->highest_layer = MAX(ui->highest_layer, layer);
    return previous;
}

void ui_cover(Ui *ui, Rect rect)
{
    ui->next_cover = rect;
    ui->above_cover = true;
}

bool ui_is_live(const Ui *ui)
{
    return ui->layer == ui->input_layer;
}

static bool reaches(const Ui *ui, Rect rect, Point point)
{
    const bool by_keys = ui->ring.acting || ui->ring.holding;
    const bool covered =
        ui->layer == LAYER_PANES && !by_keys && !ui->above_cover && rect_contains(ui->cover, point);
    return ui_is_live(ui) && !covered && rect_contains(rect, point) &&
           rect_contains(ui->canvas->clip, point);
}

void ui_name(Ui *ui, Rect rect, const char *name, bool on)
{
    if (!ui->map || !name || !ui_is_live(ui)) {
        return;
    }
    const Box box = canvas_pixels(ui->canvas, rect_overlap(rect, ui->canvas->clip));
    if (!box_is_empty(box)) {
        buffer_printf(ui->map, "%s %d %d %d %d %s/%s\n", on ? "on" : "off", box.left, box.top,
                      box.right - box.left, box.bottom - box.top, ui->group, name);
    }
}

static uint64_t hash_of(const char *text)
{
    return text ? damage_hash(1, text, strlen(text)) : 0;
}

static void add_stop(Ui *ui, Rect rect, StopKind kind, const char *name, const void *owner)
{
    FocusRing *ring = &ui->ring;
    const Rect seen = rect_overlap(rect, ui->canvas->clip);
    const bool in_scroll = ring->scroll_depth > 0;
    if (seen.width > 0 && rect.height > 0 && (seen.height > 0 || in_scroll)) {
        Stops *stops = &ring->stops;
        stops->all = memory_grow(stops->all, &stops->capacity, stops->count + 1, sizeof(Stop));
        stops->all[stops->count++] = (Stop){kind,           rect,      ui->canvas->clip,
                                            ring->scrolled, in_scroll, hash_of(ui->group),
                                            hash_of(name),  owner};
    }
}

bool ui_stop(Ui *ui, Rect rect, StopKind kind, const char *name)
{
    if (!ui->ring.listing || !ui_is_live(ui)) {
        return false;
    }
    add_stop(ui, rect, kind, name, NULL);
    const RingPlace *place = &ui->ring_places[ui->layer];
    return ui->ring.shown && place->placed && stop_is_at(&place->stop, rect, ui->ring.scrolled);
}

bool ui_stop_for(Ui *ui, Rect rect, const void *owner)
{
    if (!ui->ring.listing || !ui_is_live(ui)) {
        return false;
    }
    add_stop(ui, rect, STOP_OWNER, NULL, owner);
    return ui->ring.arrived && ui->focus == owner;
}

void ui_hide_ring(Ui *ui)
{
    ui->ring.shown = false;
}

/* A key presses the control with the ring, and nothing else that lies at the same place. */
static bool is_meant(const Ui *ui, Rect rect)
{
    return !ui->ring.pressed || ui->ring.target.kind == STOP_SPOT ||
           stop_is_at(&ui->ring.target, rect, ui->ring.scrolled);
}

static Touch touch_of(const Ui *ui, Rect rect, bool gripped)
{
    const bool over = reaches(ui, rect, ui->pointer);
    const InputKind kind = ui->input.kind;
    const bool nudged = ui->ring.pressed && ui->ring.nudging;
    return (Touch){
        .hovered = over && (gripped || !ui->button_down),
        .pressed = gripped && kind == INPUT_PRESS,
        .held = gripped && ui->button_down,
        .released = gripped && kind == INPUT_RELEASE,
        .clicked = gripped && over && kind == INPUT_RELEASE && !nudged,
        .double_clicked = gripped && kind == INPUT_PRESS && ui->input.clicks == 2,
        .context = over && kind == INPUT_CONTEXT && is_meant(ui, rect),
    };
}

static bool pressed_on(const Ui *ui, Rect rect)
{
    return !ui->dragged && ui->press_layer == ui->layer && reaches(ui, rect, ui->press_point) &&
           is_meant(ui, rect);
}

Touch ui_sense(Ui *ui, Rect rect, const char *name)
{
    ui_name(ui, rect, name, false);
    return touch_of(ui, rect, pressed_on(ui, rect));
}

Touch ui_touch(Ui *ui, Rect rect, const char *name)
{
    ui_stop(ui, rect, STOP_CELL, name);
    return ui_sense(ui, rect, name);
}

Touch ui_drag(Ui *ui, Rect rect, const char *name, const void *owner)
{
    ui_stop(ui, rect, STOP_HANDLE, name);
    ui_name(ui, rect, name, false);
    if (ui->input.kind == INPUT_PRESS && pressed_on(ui, rect)) {
        ui->dragged = owner;
    }
    return touch_of(ui, rect, ui->dragged == owner);
}

float ui_wheel(Ui *ui, Rect rect)
{
    if (ui->input.kind != INPUT_WHEEL || !reaches(ui, rect, ui->pointer)) {
        return 0;
    }
    ui->input.kind = INPUT_NONE;
    return ui->input.wheel.y;
}

float ui_swipe(Ui *ui, Rect rect, const void *owner)
{
    if (ui->input.kind != INPUT_MOVE || !ui->input.by_finger || !ui->button_down) {
        return 0;
    }
    if (pressed_on(ui, rect) && fabsf(ui->pointer.y - ui->press_point.y) > LEAST_SWIPE) {
        ui->dragged = owner;
        ui->grip = ui->press_point.y;
    }
    const float pushed = ui->dragged == owner ? ui->pointer.y - ui->grip : 0;
    ui->grip += pushed;
    return pushed;
}

void ui_tooltip(Ui *ui, Rect rect, const char *text)
{
    if (text && !ui->button_down && ui->seconds - ui->still_since_seconds > TIP_DELAY_SECONDS &&
        reaches(ui, rect, ui->pointer)) {
        text_copy(ui->tip, sizeof ui->tip, text);
        ui->tip_anchor = rect;
    }
}

void ui_focus(Ui *ui, const void *owner)
{
    /* A key that hands the keyboard back to the machine hands back Enter and Space as well. */
    if (!owner && !ui->ring.acting && ui->layer == LAYER_PANES) {
        ui_hide_ring(ui);
    }
    ui->focus = owner;
    ui->focus_seen = ui->focus_claimed = true;
}

void ui_offer_focus(Ui *ui, const void *owner)
{
    const RingPlace *place = &ui->ring_places[MIN(ui->layer, LAYER_MENU - 1)];
    if (!ui->ring.shown || !place->placed || place->stop.owner == owner) {
        ui_focus(ui, owner);
    }
}

bool ui_take_menu_key(Ui *ui)
{
    return ui_take_key(ui, SDLK_APPLICATION, 0) || ui_take_key(ui, SDLK_RETURN, INPUT_ALT);
}

bool ui_has_focus(Ui *ui, const void *owner)
{
    ui->focus_seen |= ui->focus == owner;
    return ui->focus == owner && ui_is_live(ui);
}

bool ui_take_key(Ui *ui, SDL_Keycode key, unsigned modifiers)
{
    if (ui->input.kind != INPUT_KEY || ui->input.key != key || ui->input.modifiers != modifiers ||
        !ui_is_live(ui)) {
        return false;
    }
    ui->input.kind = INPUT_NONE;
    return true;
}

const char *ui_take_text(Ui *ui)
{
    if (ui->input.kind != INPUT_TEXT || !ui_is_live(ui)) {
        return NULL;
    }
    ui->input.kind = INPUT_NONE;
    return ui->input.text;
}

void ui_copy(const char *text)
{
    SDL_SetClipboardText(text);
}

bool ui_paste(Ui *ui, Buffer *text)
{
    char *clipboard = SDL_GetClipboardText();
    const bool has_text = clipboard && clipboard[0];
    if (has_text) {
        buffer_append_text(text, clipboard);
    } else {
        /* X11 hands a long text over in pieces, which SDL reports as no text. */
        ui->complaint = "Nothing was pasted: the clipboard is empty, or its text is too long for "
                        "the desktop to hand over. Paste a long text in parts.";
    }
    SDL_free(clipboard);
    return has_text;
}

bool ui_take_paste(Ui *ui, Buffer *text)
{
    if (ui->input.kind == INPUT_DROP && ui_is_live(ui)) {
        ui->input.kind = INPUT_NONE;
        buffer_append_text(text, ui->input.dropped);
        return true;
    }
    return (ui_take_key(ui, SDLK_v, INPUT_CTRL) ||
            ui_take_key(ui, SDLK_v, INPUT_CTRL | INPUT_SHIFT) ||
            ui_take_key(ui, SDLK_INSERT, INPUT_SHIFT)) &&
           ui_paste(ui, text);
}
