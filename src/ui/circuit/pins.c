#include "ui/circuit/pins.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/text.h"

#define MARK_MM 0.86F
#define LARGEST_MARK 9.0F
#define REACH_MM 1.5F
#define FINGER_MARK_MM 3.4F /* From the middle of a finger, clear of its name. */

#define COLOR_HIGH 0xFFFFE95CU
#define COLOR_LOW 0xFF0A1420U
#define COLOR_RIM 0xFF8FC8FFU

bool pin_is_finger(const Pin *pin)
{
    return pin->part->kind == PART_CONNECTOR && pin->index < part_pin_count(pin->part) / 2;
}

void pins_list(Pins *pins, const Board *board)
{
    const Hardware *hardware = board_hardware(board);
    if (pins->hardware == hardware) {
        return;
    }
    pins->hardware = hardware;
    pins->count = 0;
    size_t capacity = 0;
    for (const Part *part = hardware->parts; part < hardware->parts + hardware->part_count;
         part++) {
        for (size_t index = 0; part->pins && index < part_pin_count(part); index++) {
            char name[PART_PIN_TEXT_SIZE];
            part_pin_name(part, index, name);
            const PartPlace place = part_pin_place(part, index);
            Pin pin = {part, index, net_named(board, name), {place.x, place.y}};
            pin.place.x += pin_is_finger(&pin) ? FINGER_MARK_MM : 0;
            pins->pins = memory_grow(pins->pins, &capacity, pins->count + 1, sizeof(Pin));
            pins->pins[pins->count++] = pin;
        }
    }
}

void pins_free(Pins *pins)
{
    free(pins->pins);
    *pins = (Pins){0};
}

const Pin *pins_at(const Pins *pins, const View *view, Point point)
{
    const Point at = view_to_board(view, point);
    const Pin *nearest = NULL;
    float least = REACH_MM * REACH_MM;
    for (size_t i = 0; i < pins->count && rect_contains(view->port, point); i++) {
        const Pin *pin = &pins->pins[i];
        Point away = {at.x - pin->place.x, at.y - pin->place.y};
        if (pin_is_finger(pin) && away.x < 0 && at.x > 0) {
            away = (Point){0, 0.75F * away.y}; /* All of a finger counts. */
        }
        if (away.x * away.x + away.y * away.y < least) {
            least = away.x * away.x + away.y * away.y;
            nearest = pin;
        }
    }
    return nearest;
}

static bool is_on(const Pin *pin, Net net)
{
    return pin->net.kind == net.kind && pin->net.index == net.index;
}

const Pin *pins_find(const Pins *pins, Net net)
{
    const Pin *found = NULL;
    for (size_t i = 0; i < pins->count; i++) {
        const Pin *pin = &pins->pins[i];
        if (is_on(pin, net) && (!found || pin->part->kind == PART_CONNECTOR)) {
            found = pin;
        }
    }
    return found;
}

void level_mark_draw(Canvas *canvas, Point centre, float radius, Level level)
{
    const float rim = MAX(0.2F * radius, 0.7F);
    canvas_disc(canvas, centre, radius, level == LEVEL_HIGH ? COLOR_LOW : COLOR_RIM);
    canvas_disc(canvas, centre, radius - rim, level == LEVEL_HIGH ? COLOR_HIGH : COLOR_LOW);
    if (level == LEVEL_CHANGING) {
        const float reach = 0.42F * radius;
        canvas_line(canvas, (Point){centre.x - reach, centre.y + reach},
                    (Point){centre.x + reach, centre.y - reach}, 0.5F * radius, COLOR_HIGH);
    } else if (radius >= 6.5F) {
        const TextStyle style = {FACE_BOLD, 11, level == LEVEL_HIGH ? COLOR_LOW : COLOR_RIM};
        canvas_text(canvas, (Point){centre.x - 3.8F, centre.y}, style,
                    level == LEVEL_HIGH ? "1" : "0", 1);
    }
}

static void name_for_tests(Ui *ui, const Pin *pin, Rect rect, Level level)
{
    char name[PART_PIN_TEXT_SIZE];
    char full_name[2 * PART_PIN_TEXT_SIZE];
    part_pin_name(pin->part, pin->index, name);
    text_format(full_name, sizeof full_name, "%s %s", pin->part->name, name);
    ui_name(ui, rect, full_name, level == LEVEL_HIGH);
}

void pins_draw(const Pins *pins, Ui *ui, const View *view, const BusWatch *watch,
               const Pin *pointed_at)
{
    const float radius = CLAMP(MARK_MM * view->scale, 1.6F, LARGEST_MARK);
    const Rect in_sight = rect_inset(view->port, -radius, -radius);
    for (size_t i = 0; (ui->drawing || ui->ring.listing) && i < pins->count; i++) {
        const Pin *pin = &pins->pins[i];
        const Point centre = view_point(view, pin->place);
        if (!net_is_line(pin->net) || !rect_contains(in_sight, centre)) {
            continue;
        }
        const Rect rect = rect_inset((Rect){centre.x, centre.y, 0, 0}, -radius, -radius);
        ui_stop(ui, rect, STOP_SPOT, "pin");
        if (pointed_at && is_on(pin, pointed_at->net)) {
            canvas_disc(ui->canvas, centre, radius + 4, COLOR_LOW);
            canvas_disc(ui->canvas, centre, radius + 2.8F, 0xFFFFFFFFU);
        }
        const Level level = bus_watch_level(watch, pin->net);
        level_mark_draw(ui->canvas, centre, radius, level);
        if (ui->map) {
            name_for_tests(ui, pin, rect, level);
        }
    }
}
