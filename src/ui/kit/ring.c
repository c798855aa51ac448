#include "ui/kit/ring.h"

#include <string.h>

#include "ui/kit/theme.h"

#define NUDGE 8.0F
#define FINE_NUDGE 2.0F
#define PAGE_NOTCHES 1.0F

Point ring_point(const Stop *stop)
{
    const Rect seen = rect_overlap(stop->rect, stop->clip);
    return rect_centre(seen.width > 0 && seen.height > 0 ? seen : stop->rect);
}

static bool is_key(const Input *input, SDL_Keycode key, unsigned modifiers)
{
    return input->kind == INPUT_KEY && input->key == key &&
           (input->modifiers & ~(unsigned)INPUT_SHIFT) == modifiers;
}

static bool is_page_key(const Input *input)
{
    return is_key(input, SDLK_PAGEUP, 0) || is_key(input, SDLK_PAGEDOWN, 0);
}

static bool is_modifier(SDL_Keycode key)
{
    return key == SDLK_UNKNOWN || (key >= SDLK_LCTRL && key <= SDLK_RGUI);
}

static void ask_move(FocusRing *ring, RingMove move, Input *input)
{
    ring->move = move;
    ring->way = (Point){input->modifiers & INPUT_SHIFT ? -1 : 1, 0};
    input->kind = INPUT_NONE;
}

static void act(FocusRing *ring, Input *input, InputKind kind, Point point)
{
    *input = (Input){.kind = kind, .pointer = point, .clicks = 1, .modifiers = input->modifiers};
    ring->acting = true;
}

static void act_later(FocusRing *ring, InputKind kind, Point point, unsigned modifiers)
{
    ring->waiting[ring->waiting_count++] =
        (Input){.kind = kind, .pointer = point, .clicks = 1, .modifiers = modifiers};
}

static void press(FocusRing *ring, const Stop *stop, Input *input, InputKind kind)
{
    ring->pressed = true;
    ring->nudging = false;
    ring->target = *stop;
    act(ring, input, kind, ring_point(stop));
}

static void nudge(FocusRing *ring, const Stop *stop, Input *input, Point way)
{
    const float length = input->modifiers & INPUT_SHIFT ? FINE_NUDGE : NUDGE;
    input->modifiers = 0;
    press(ring, stop, input, INPUT_PRESS);
    ring->nudging = true;
    const Point to = {input->pointer.x + way.x * length, input->pointer.y + way.y * length};
    act_later(ring, INPUT_MOVE, to, 0);
    act_later(ring, INPUT_RELEASE, to, 0);
}

static void follow_arrow(FocusRing *ring, const Stop *stop, Input *input)
{
    const Point way = {(float)(is_key(input, SDLK_RIGHT, 0) - is_key(input, SDLK_LEFT, 0)),
                       (float)(is_key(input, SDLK_DOWN, 0) - is_key(input, SDLK_UP, 0))};
    if (way.x == 0 && way.y == 0) {
        return;
    }
    if (stop->kind == STOP_HANDLE && !ring->holding) {
        nudge(ring, stop, input, way);
    } else {
        ask_move(ring, RING_TO_BESIDE, input);
        ring->way = way;
    }
}

static void follow_key(FocusRing *ring, const Stop *stop, Input *input)
{
    const bool is_space = is_key(input, SDLK_SPACE, 0);
    if (is_space || is_key(input, SDLK_RETURN, 0)) {
        if (input->repeated || ring->holding || stop->kind == STOP_HANDLE) {
            input->kind = INPUT_NONE;
            return;
        }
        press(ring, stop, input, INPUT_PRESS);
        ring->holding = is_space;
        if (!is_space) {
            act_later(ring, INPUT_RELEASE, input->pointer, input->modifiers);
        }
    } else if (is_key(input, SDLK_APPLICATION, 0) || is_key(input, SDLK_RETURN, INPUT_ALT)) {
        press(ring, stop, input, INPUT_CONTEXT);
    } else if (is_page_key(input)) {
        const float notches = input->key == SDLK_PAGEUP ? PAGE_NOTCHES : -PAGE_NOTCHES;
        act(ring, input, INPUT_WHEEL, ring_point(stop));
        input->wheel.y = notches;
    } else {
        follow_arrow(ring, stop, input);
    }
}

/* True if the event is dealt with. */
static bool follow_held_space(FocusRing *ring, const RingPlace *place, Input *input)
{
    const bool is_space =
        input->kind == INPUT_TEXT ? input->text[0] == ' ' : input->key == SDLK_SPACE;
    if (input->kind == INPUT_BLUR) {
        ring->nudging = true; /* It is let go where it began, and is no click. */
        act(ring, input, INPUT_RELEASE, ring_point(&ring->target));
    } else if (input->kind == INPUT_KEY_UP && is_space) {
        act(ring, input, INPUT_RELEASE, ring_point(place ? &place->stop : &ring->target));
    } else if ((input->kind == INPUT_TEXT || input->kind == INPUT_KEY) && is_space) {
        input->kind = INPUT_NONE;
        return true;
    } else {
        return false;
    }
    ring->holding = false;
    return true;
}

static void follow_pointer(FocusRing *ring, const Input *input)
{
    if (input->kind == INPUT_PRESS || input->kind == INPUT_CONTEXT) {
        ring->shown = ring->passing = ring->pressed = ring->holding = false;
        ring->follows_click = true;
    }
    ring->points &= ring->shown && input->kind != INPUT_MOVE;
}

static void follow_keys(FocusRing *ring, const RingPlace *place, Input *input, bool in_dialog,
                        const void *focus)
{
    const bool is_on_control = ring->shown && place->placed && place->stop.kind != STOP_OWNER;
    const bool was_passing = ring->passing;
    if (input->kind == INPUT_KEY && !is_modifier(input->key)) {
        ring->passing = input->key == SDLK_ESCAPE && (focus || ring->shown);
    }
    if (is_key(input, SDLK_F6, INPUT_CTRL)) {
        ask_move(ring, RING_TO_NEXT_PANE, input);
    } else if (is_key(input, SDLK_TAB, 0) && (is_on_control || was_passing)) {
        ask_move(ring, RING_TO_NEXT, input);
    } else if (!is_on_control) {
        return;
    } else if (input->kind == INPUT_TEXT && strcmp(input->text, " ") == 0) {
        input->kind = INPUT_NONE;
    } else if (input->kind == INPUT_TEXT) {
        /* Someone who types at the machine means the next Enter for it too. */
        ring->shown = in_dialog;
    } else if (is_key(input, SDLK_ESCAPE, 0) && !in_dialog) {
        ring->shown = false;
        input->kind = INPUT_NONE;
    } else if (place->stop.kind != STOP_KEYED || is_page_key(input)) {
        follow_key(ring, &place->stop, input);
    }
}

void ring_begin(FocusRing *ring, const RingPlace *place, Input *input, bool in_dialog,
                const void *focus)
{
    ring->stops.count = 0;
    ring->scrolled = 0;
    ring->scroll_depth = 0;
    ring->move = RING_STAYS;
    ring->acting = input && input->kind == INPUT_NONE && ring->waiting_count > 0;
    if (ring->acting) {
        *input = ring->waiting[0];
        ring->waiting[0] = ring->waiting[1];
        ring->waiting_count--;
    } else if (input && input->kind != INPUT_NONE) {
        ring->waiting_count = 0;
        follow_pointer(ring, input);
        if (!(ring->holding && follow_held_space(ring, place, input)) && place) {
            follow_keys(ring, place, input, in_dialog, focus);
        }
    }
    ring->listing =
        place && (ring->shown || ring->move != RING_STAYS || (input && is_key(input, SDLK_TAB, 0)));
}

static const Stop *stop_of_owner(const Stops *stops, const void *owner)
{
    for (size_t i = 0; owner && i < stops->count; i++) {
        if (stops->all[i].owner == owner) {
            return &stops->all[i];
        }
    }
    return NULL;
}

/* The smallest, where several lie there. */
static const Stop *stop_under(const Stops *stops, Point point)
{
    const Stop *found = NULL;
    for (const Stop *stop = stops->all; stop && stop < stops->all + stops->count; stop++) {
        if (rect_contains(rect_overlap(stop->rect, stop->clip), point) &&
            (!found ||
             stop->rect.width * stop->rect.height < found->rect.width * found->rect.height)) {
            found = stop;
        }
    }
    return found;
}

static const Stop *destination(const FocusRing *ring, const Stop *from)
{
    switch (ring->move) {
    case RING_TO_NEXT:
        return stops_next(&ring->stops, from, (int)ring->way.x);
    case RING_TO_NEXT_PANE:
        return stops_next_pane(&ring->stops, from, (int)ring->way.x);
    case RING_TO_BESIDE:
        return from ? stops_beside(&ring->stops, from, ring->way) : NULL;
    case RING_STAYS:
        break;
    }
    return NULL;
}

bool ring_end(FocusRing *ring, RingPlace *place, const Input *input, const void *focus,
              Point clicked)
{
    ring->arrived = false;
    if (!ring->listing || ring->stops.count == 0) {
        return false;
    }
    if (is_key(input, SDLK_TAB, 0)) {
        ask_move(ring, RING_TO_NEXT, &(Input){.modifiers = input->modifiers});
    }
    if (ring->move != RING_STAYS) {
        stops_arrange(&ring->stops);
    }
    const Stop *from = stop_of_owner(&ring->stops, focus);
    if (!from && ring->follows_click) {
        from = stop_under(&ring->stops, clicked);
    } else if (!from && place->placed) {
        from = stops_find(&ring->stops, &place->stop);
        /* When its pane has gone, Enter must not press whatever happens to be near. */
        if (ring->move == RING_STAYS && from->group != place->stop.group) {
            place->placed = false;
            return false;
        }
    }
    const Stop *to = destination(ring, from);
    if (to || from) {
        *place = (RingPlace){true, to ? *to : *from};
    }
    if (to) {
        ring->shown = ring->arrived = ring->points = ring->passing = true;
        ring->follows_click = false;
    }
    if (to && ring->holding) {
        act_later(ring, INPUT_MOVE, ring_point(to), 0);
    }
    return to != NULL;
}

/* In two tones, of which one stands out on any ground: a card, the circuit board, a screen. */
void ring_draw(const Stop *stop, Canvas *canvas)
{
    const Rect seen = rect_overlap(stop->rect, stop->clip);
    if (seen.width > 0 && seen.height > 0) {
        const Rect inner = rect_overlap(rect_inset(seen, -1, -1), rect_inset(canvas->clip, 2, 2));
        canvas_outline(canvas, rect_inset(inner, -3, -3), THEME_CONTROL_RADIUS + 4, 5, COLOR_WELL);
        canvas_outline(canvas, rect_inset(inner, -2, -2), THEME_CONTROL_RADIUS + 3, 3,
                       COLOR_CHANNEL_2);
    }
}
