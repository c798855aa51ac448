#include "ui/circuit/cables.h"

#include <math.h>

#include "base/text.h"
#include "instruments/scope/clips.h"
#include "ui/bench/signal_menus.h"

#define LEAST_DRAG 4.0F
#define PLUG_MM 5.0F

enum { MOST_CABLES = 160, CURVE_STEPS = 18 };

typedef struct {
    CableEnd from, to; /* `from` is the signal, and `to` the jack or the signal that takes it. */
} Cable;

typedef struct {
    Cable cables[MOST_CABLES];
    size_t count;
} CableList;

static bool is_somewhere(const CableEnd *end)
{
    return end->pin || end->jack.device;
}

static bool is_kind(const CableEnd *end, JackKind kind)
{
    return end->jack.device && end->jack.kind == kind;
}

static bool is_same(const CableEnd *a, const CableEnd *b)
{
    if (a->pin || b->pin) {
        return a->pin && b->pin && a->pin->net.kind == b->pin->net.kind &&
               a->pin->net.index == b->pin->net.index;
    }
    return a->jack.device == b->jack.device && a->jack.kind == b->jack.kind &&
           a->jack.setting == b->jack.setting &&
           (a->jack.kind != JACK_SIGNAL || a->jack.signal == b->jack.signal);
}

static const Bench *bench_of(const CableScene *scene)
{
    return &shell_lab(scene->shell)->bench;
}

static CableEnd end_of_signal(const CableScene *scene, SignalId signal)
{
    const Jack *jack = rack_jack_of(scene->rack, signal);
    const int point = clips_point_of(bench_of(scene), signal);
    if (jack) {
        return (CableEnd){.jack = *jack};
    }
    return (CableEnd){.pin = pins_find(scene->pins, point == NO_POINT
                                                        ? (Net){NET_SIGNAL, signal}
                                                        : (Net){NET_POINT, (uint8_t)point})};
}

static void add_cable(CableList *list, CableEnd from, CableEnd to)
{
    if (is_somewhere(&from) && is_somewhere(&to) && list->count < MOST_CABLES) {
        list->cables[list->count++] = (Cable){from, to};
    }
}

static void list_cables(CableList *list, const CableScene *scene)
{
    list->count = 0;
    const Rack *rack = scene->rack;
    for (size_t i = 0; i < rack->count; i++) {
        for (SignalMask left = rack->jacks[i].harness; left;) {
            add_cable(list, end_of_signal(scene, signal_take(&left)),
                      (CableEnd){.jack = rack->jacks[i]});
        }
    }
    const Wiring *wiring = &bench_of(scene)->wiring;
    for (size_t i = 0; i < wiring->count; i++) {
        add_cable(list, end_of_signal(scene, wiring->wires[i].from),
                  end_of_signal(scene, wiring->wires[i].to));
    }
    for (size_t i = 0; i < rack->count; i++) {
        if (rack->jacks[i].kind == JACK_SETTING && rack->jacks[i].signal != NO_SIGNAL) {
            add_cable(list, end_of_signal(scene, rack->jacks[i].signal),
                      (CableEnd){.jack = rack->jacks[i]});
        }
    }
}

/* What is pushed on to a contact from outside. That of a contact on the back lies between two. */
static Rect plug_of(const CableScene *scene, const Pin *pin)
{
    const float girth = pin_is_finger(pin) ? 2.6F : 1.3F;
    return view_rect(scene->view, (Rect){0.9F - PLUG_MM, pin->place.y - girth / 2, PLUG_MM, girth});
}

static bool has_plug(const CableEnd *end)
{
    return end->pin && end->pin->part->kind == PART_CONNECTOR;
}

static Point place_of(const CableScene *scene, const CableEnd *end)
{
    if (has_plug(end)) {
        const Rect plug = plug_of(scene, end->pin);
        return (Point){plug.x, rect_centre(plug).y};
    }
    return end->pin ? view_point(scene->view, end->pin->place) : end->jack.place;
}

/* The colours of a ribbon cable, by signal; the scope's leads have those of their traces. */
static Color color_of(const Cable *cable)
{
    static const Color colors[] = {0xFFA8683AU, 0xFFE5483CU, 0xFFF08C28U, 0xFFEED43CU, 0xFF44B45CU,
                                   0xFF4C84E8U, 0xFFA468DCU, 0xFFA4A8AEU, 0xFFECECE8U};
    const size_t channel = cable->to.jack.device ? jack_channel(&cable->to.jack) : 0;
    if (channel) {
        return channel == 1 ? 0xFF7DFCB0U : 0xFF5CC2FFU;
    }
    return colors[(cable->from.pin ? cable->from.pin->net.index : cable->from.jack.signal) %
                  COUNT_OF(colors)];
}

/* A wire leaves a jack to the right and a contact to the left, and sags in between. */
static void draw_wire(Canvas *canvas, const Point ends[2], const float sides[2], float width,
                      Color color)
{
    const float length = hypotf(ends[1].x - ends[0].x, ends[1].y - ends[0].y);
    const float stiff = sides[0] == sides[1] ? MIN(14 + 0.06F * length, 34)
                                             : CLAMP(0.55F * fabsf(ends[1].x - ends[0].x), 18, 130);
    const float sag = MIN(0.08F * length, 24);
    const Point pulls[2] = {{ends[0].x + sides[0] * stiff, ends[0].y + sag},
                            {ends[1].x + sides[1] * stiff, ends[1].y + sag}};
    Point points[CURVE_STEPS + 1];
    for (int i = 0; i <= CURVE_STEPS; i++) {
        const float t = (float)i / CURVE_STEPS;
        const float s = 1 - t;
        const float weights[] = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
        points[i] = (Point){weights[0] * ends[0].x + weights[1] * pulls[0].x +
                                weights[2] * pulls[1].x + weights[3] * ends[1].x,
                            weights[0] * ends[0].y + weights[1] * pulls[0].y +
                                weights[2] * pulls[1].y + weights[3] * ends[1].y};
    }
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < CURVE_STEPS; i++) {
            canvas_line(canvas, points[i], points[i + 1], pass ? width : width + 1.5F,
                        pass ? color : color_mix(color, 0xFF000000U, 0.7F));
        }
    }
}

static void draw_end(const CableScene *scene, const CableEnd *end, Point place, Color color)
{
    Ui *ui = shell_ui(scene->shell);
    if (has_plug(end)) {
        const Rect plug = plug_of(scene, end->pin);
        canvas_gradient(ui->canvas, plug, plug.height / 4, color,
                        color_mix(color, 0xFF000000U, 0.5F));
        return;
    }
    canvas_disc(ui->canvas, place, 4.6F, color_mix(color, 0xFF000000U, 0.7F));
    canvas_disc(ui->canvas, place, 3.6F, color);
}

/* An end that is nowhere is in the hand. */
static void draw_cable(const CableScene *scene, const Cable *cable, Color color)
{
    Ui *ui = shell_ui(scene->shell);
    const CableEnd *both[2] = {&cable->from, &cable->to};
    Point places[2];
    float sides[2];
    for (size_t i = 0; i < 2; i++) {
        places[i] = is_somewhere(both[i]) ? place_of(scene, both[i]) : ui->pointer;
        sides[i] = both[i]->jack.device ? 1.0F : both[i]->pin ? -1.0F : 0;
        if (both[i]->pin && !rect_contains(rect_inset(scene->view->port, -4, 0), places[i])) {
            return; /* It would cross the board and lead nowhere. */
        }
    }
    draw_wire(ui->canvas, places, sides, is_kind(&cable->to, JACK_HARNESS) ? 1.8F : 2.6F, color);
    for (size_t i = 0; i < 2; i++) {
        draw_end(scene, both[i], places[i], color);
    }
}

static const char *name_of(const CableScene *scene, const CableEnd *end)
{
    if (end->pin && end->pin->net.kind == NET_POINT) {
        return scene->pins->hardware->point_names[end->pin->net.index];
    }
    return bench_of(scene)
        ->board->sim->signals.names[end->pin ? end->pin->net.index : end->jack.signal];
}

static void write_setting(Buffer *line, const Jack *jack, const char *signal)
{
    const DeviceOps *ops = jack->device->ops;
    if (jack_channel(jack)) {
        buffer_printf(line, "probe %zu %s;", jack_channel(jack), signal);
    } else {
        buffer_printf(line, "%s %s %s=%s;", signal_menus_set_verb(jack->device), ops->name,
                      ops->settings[jack->setting].name, signal);
    }
}

/* 1 for what only gives a signal, -1 for what only takes one, and 0 for a port pin. */
static int direction_of(const CableEnd *end)
{
    if (!end->pin) {
        return is_kind(end, JACK_SIGNAL) &&
                       device_own_outputs(end->jack.device) & signal_bit(end->jack.signal)
                   ? 1
                   : -1;
    }
    const SignalMask inputs = signal_bit(SIGNAL_NMI) | signal_bit(SIGNAL_IRQ) |
                              signal_bit(SIGNAL_TTY_RX) | signal_bit(SIGNAL_TAPE_IN);
    const SignalMask signal =
        end->pin->net.kind == NET_SIGNAL ? signal_bit(end->pin->net.index) : 0;
    return signal & SIGNALS_PORTS ? 0 : signal & inputs ? -1 : 1;
}

static Cable cable_between(const CableEnd *one, const CableEnd *other)
{
    const bool turned = is_kind(one, JACK_SETTING) ||
                        (!is_kind(other, JACK_SETTING) && direction_of(one) < direction_of(other));
    return turned ? (Cable){*other, *one} : (Cable){*one, *other};
}

/* NULL if it can be laid. */
static const char *objection_to(const Cable *cable)
{
    if (is_kind(&cable->from, JACK_HARNESS) || is_kind(&cable->to, JACK_HARNESS)) {
        return "That instrument's wires are fixed.";
    }
    if (is_kind(&cable->from, JACK_SETTING)) {
        return "A wire from that jack must end on a contact of the board, or at an instrument's "
               "output.";
    }
    const bool is_inner = (cable->from.pin && cable->from.pin->net.kind == NET_POINT) ||
                          (cable->to.pin && cable->to.pin->net.kind == NET_POINT);
    return is_inner && !(cable->to.jack.device && jack_channel(&cable->to.jack))
               ? "Only the scope can be joined to that line. Other instruments go on the user's "
                 "ports, PA0-PB7."
               : NULL;
}

static void let_go(const Cables *cables, const CableScene *scene, const Cable *held,
                   const CableEnd *target)
{
    if (is_somewhere(target) &&
        (is_same(target, &cables->anchor) || (held && is_same(target, &cables->taken)))) {
        return;
    }
    const Cable wanted = cable_between(&cables->anchor, target);
    if (is_somewhere(target) && objection_to(&wanted)) {
        shell_warning(scene->shell, "%s", objection_to(&wanted));
        return;
    }
    Buffer line = {0};
    if (held && !is_kind(&held->to, JACK_SETTING)) {
        buffer_printf(&line, "unwire %s %s;", name_of(scene, &held->from),
                      name_of(scene, &held->to));
    }
    if (is_somewhere(target) && is_kind(&wanted.to, JACK_SETTING)) {
        write_setting(&line, &wanted.to.jack, name_of(scene, &wanted.from));
    } else if (is_somewhere(target)) {
        buffer_printf(&line, "wire %s %s;", name_of(scene, &wanted.from),
                      name_of(scene, &wanted.to));
    }
    /* A jack that has got another signal has let go of the old one by that. */
    if (held && is_kind(&held->to, JACK_SETTING) &&
        !(is_somewhere(target) && is_same(&held->to, &cables->anchor))) {
        write_setting(&line, &held->to.jack, "none");
    }
    if (line.size > 0) {
        shell_command(scene->shell, "%.*s", (int)line.size - 1, buffer_text(&line));
    }
    buffer_free(&line);
}

static CableEnd end_at(const CableScene *scene, Point point)
{
    const Jack *jack = rack_jack_at(scene->rack, point);
    if (jack) {
        return (CableEnd){.jack = *jack};
    }
    const Pin *pin = pins_at(scene->pins, scene->view, point);
    const float edge = scene->view->origin.x;
    if (!pin && point.x <= edge && point.x > edge - PLUG_MM * scene->view->scale) {
        pin = pins_at(scene->pins, scene->view, (Point){edge + 1, point.y});
    }
    return (CableEnd){.pin = pin && net_is_line(pin->net) ? pin : NULL};
}

/* A plug, or a jack that takes only one wire, gives up its wire. Anything else starts a new one. */
static bool take_hold(Cables *cables, const CableScene *scene, const CableList *list, Point point)
{
    const CableEnd end = end_at(scene, point);
    *cables = (Cables){.anchor = end, .grip = point};
    for (size_t i = list->count; i-- > 0;) {
        const CableEnd *both[2] = {&list->cables[i].from, &list->cables[i].to};
        for (size_t side = 0; side < 2 && !is_kind(both[1], JACK_HARNESS); side++) {
            const bool at_plug =
                has_plug(both[side]) && rect_contains(scene->view->port, point) &&
                rect_contains(rect_inset(plug_of(scene, both[side]->pin), -2, -1.5F), point);
            if (at_plug || (side == 1 && end.jack.device && is_same(&end, both[side]))) {
                cables->anchor = *both[1 - side];
                cables->taken = *both[side];
                return true;
            }
        }
    }
    return is_somewhere(&end) && !is_kind(&end, JACK_HARNESS);
}

static const Cable *find_held(const Cables *cables, const CableList *list)
{
    for (size_t i = 0; i < list->count && is_somewhere(&cables->taken); i++) {
        const Cable *cable = &list->cables[i];
        if ((is_same(&cable->from, &cables->anchor) && is_same(&cable->to, &cables->taken)) ||
            (is_same(&cable->to, &cables->anchor) && is_same(&cable->from, &cables->taken))) {
            return cable;
        }
    }
    return NULL;
}

/* A wire that is dragged from its jack stays in it and gets a new source, unless it is taken to
 * another instrument's input. */
static Cables as_aimed(Cables cables, const CableEnd *target)
{
    const bool aims_at_input = target->jack.device && direction_of(target) < 0;
    if (cables.taken.jack.device && !aims_at_input) {
        const CableEnd jack = cables.taken;
        cables.taken = cables.anchor;
        cables.anchor = jack;
    }
    return cables;
}

const Pin *cables_show(Cables *cables, const CableScene *scene)
{
    Ui *ui = shell_ui(scene->shell);
    CableList list;
    list_cables(&list, scene);
    const bool takes_hold =
        ui->input.kind == INPUT_PRESS && take_hold(cables, scene, &list, ui->pointer);
    const Touch touch = ui_drag(ui, takes_hold ? ui->canvas->clip : (Rect){0}, NULL, cables);
    const bool has_moved =
        hypotf(ui->pointer.x - cables->grip.x, ui->pointer.y - cables->grip.y) > LEAST_DRAG;
    cables->is_dragged = (touch.held || touch.released) && (cables->is_dragged || has_moved);
    const Cable *held = cables->is_dragged ? find_held(cables, &list) : NULL;
    for (size_t i = 0; ui->drawing && i < list.count; i++) {
        if (&list.cables[i] != held) {
            draw_cable(scene, &list.cables[i], color_of(&list.cables[i]));
        }
    }
    if (cables->is_dragged) {
        const CableEnd target = end_at(scene, ui->pointer);
        const Cables aimed = as_aimed(*cables, &target);
        draw_cable(scene, &(Cable){aimed.anchor, target}, held ? color_of(held) : 0xFFF2B544U);
        if (touch.released) {
            let_go(&aimed, scene, held, &target);
        }
        return NULL;
    }
    return touch.released && !is_somewhere(&cables->taken) ? cables->anchor.pin : NULL;
}
