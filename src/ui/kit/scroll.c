#include "ui/kit/scroll.h"

#define UNITS_PER_NOTCH 54.0F
#define SHORTEST_THUMB 24.0F
#define UNITS_PER_ARROW 20.0F

/* In either theme it may lie on paper or on a dark screen. */
#define COLOR_THUMB 0xFF7C828DU

static Rect track_of(const Scroll *scroll)
{
    Rect view = scroll->view;
    return rect_inset(rect_cut_right(&view, SCROLL_BAR_WIDTH, 0), 0, 3);
}

static Rect thumb_of(const Scroll *scroll)
{
    Rect thumb = track_of(scroll);
    const float track_height = thumb.height;
    const float share = scroll->view.height / (scroll->view.height + scroll->limit);
    thumb.height = MIN(track_height, MAX(SHORTEST_THUMB, track_height * share));
    thumb.y += (track_height - thumb.height) * scroll->offset / scroll->limit;
    return thumb;
}

static void follow_keys(Ui *ui, Scroll *scroll)
{
    const int lines = ui_take_key(ui, SDLK_DOWN, 0) - ui_take_key(ui, SDLK_UP, 0);

    const int ends = ui_take_key(ui, SDLK_END, 0) - ui_take_key(ui, SDLK_HOME, 0);
    scroll->offset += (float)lines * UNITS_PER_ARROW + (float)ends * scroll->limit;
    scroll->offset = CLAMP(scroll->offset, 0, scroll->limit);
}

/* With room to spare, so that a list which shows only what can be seen has a next row to go to. */
static void reveal_ring(Ui *ui, Scroll *scroll)
{
    Stops *stops = &ui->ring.stops;
    const Stop *ring = &ui->ring_places[MIN(ui->layer, LAYER_MENU - 1)].stop;
    const float before = scroll->offset;
    for (size_t i = scroll->first_stop; i < stops->count; i++) {
        const Rect rect = stops->all[i].rect;
        if (stop_is_at(ring, rect, stops->all[i].scrolled) && rect.height < scroll->view.height) {
            const float spare = MIN(rect.height, (scroll->view.height - rect.height) / 2);
            scroll_reveal(scroll, rect.y - scroll->view.y + before - spare,
                          rect.height + 2 * spare);
            scroll->offset = CLAMP(scroll->offset, 0, scroll->limit);
        }
    }
    for (size_t i = scroll->first_stop; i < stops->count; i++) {
        stops->all[i].rect.y -= scroll->offset - before;
        stops->all[i].scrolled += scroll->offset - before;
    }
}

static void follow_bar(Ui *ui, Scroll *scroll)
{
    const Rect track = track_of(scroll);
    if (ui_stop(ui, track, STOP_KEYED, NULL)) {
        follow_keys(ui, scroll);
    }
    const Rect thumb = thumb_of(scroll);
    const Touch touch = ui_drag(ui, track, "scroll bar", scroll);
    if (touch.pressed) {
        ui->grip = rect_contains(thumb, ui->pointer) ? ui->pointer.y - thumb.y : thumb.height / 2;
    }
    if (touch.held && track.height > thumb.height) {
        scroll->offset =
            (ui->pointer.y - ui->grip - track.y) / (track.height - thumb.height) * scroll->limit;
    }
}

Rect scroll_begin(Ui *ui, Scroll *scroll, Rect view, float content_height)
{
    const bool was_at_end = scroll->offset >= scroll->limit - 1;
    scroll->view = view;
    scroll->limit = MAX(0, content_height - view.height);
    if (scroll->follows_end && was_at_end) {
        scroll->offset = scroll->limit;
    }
    if (scroll->limit > 0) {
        /* The page keys turn the wheel too. */
        const float notch =
            ui->ring.acting ? 0.9F * view.height : MIN(UNITS_PER_NOTCH, view.height / 2);
        scroll->offset -= ui_wheel(ui, view) * notch;
        follow_bar(ui, scroll);
        rect_cut_right(&view, SCROLL_BAR_WIDTH, 0);
        scroll->offset -= ui_swipe(ui, view, &scroll->view);
    }
    scroll->offset = CLAMP(scroll->offset, 0, scroll->limit);
    scroll->outer_clip = canvas_clip(ui->canvas, view);
    scroll->first_stop = ui->ring.stops.count;
    scroll->outer_scrolled = ui->ring.scrolled;
    ui->ring.scrolled += scroll->offset;
    ui->ring.scroll_depth++;
    return (Rect){view.x, view.y - scroll->offset, view.width, content_height};
}

void scroll_end(Ui *ui, Scroll *scroll)
{
    canvas_unclip(ui->canvas, scroll->outer_clip);
    ui->ring.scrolled = scroll->outer_scrolled;
    ui->ring.scroll_depth--;
    if (ui->ring.arrived) {
        reveal_ring(ui, scroll);
    }
    if (scroll->limit > 0) {
        const bool lively = ui->dragged == scroll || ui_sense(ui, track_of(scroll), NULL).hovered;
        canvas_fill(ui->canvas, rect_inset(thumb_of(scroll), 3, 0), 3,
                    color_fade(COLOR_THUMB, lively ? 1 : 0.75F));
    }
}

void scroll_reveal(Scroll *scroll, float top, float height)
{
    scroll->offset = MIN(MAX(scroll->offset, top + height - scroll->view.height), top);
}

RowRange scroll_rows(const Scroll *scroll, float row_height, size_t row_count)
{
    const float top = MAX(scroll->offset, 0);
    const size_t first = (size_t)(top / row_height);
    const size_t end = (size_t)((top + scroll->view.height) / row_height) + 1;
    return (RowRange){MIN(first, row_count), MIN(end, row_count)};
}
