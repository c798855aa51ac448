#include "ui/circuit/rack.h"

#include "base/text.h"
#include "instruments/scope/clips.h"
#include "instruments/scope/scope.h"
#include "ui/bench/command_menu.h"

#define TITLE_HEIGHT 21.0F
#define ROW_HEIGHT 19.0F
#define UNIT_PADDING 3.0F
#define JACK_RADIUS 5.5F

size_t jack_channel(const Jack *jack)
{
    const bool is_channel =
        jack->kind == JACK_SETTING && jack->device->ops == &scope_ops && jack->setting <= KNOB_CH2;
    return is_channel ? jack->setting + 1 : 0;
}

static void add_jack(Rack *rack, Jack jack)
{
    if (rack->count < RACK_JACKS) {
        rack->jacks[rack->count++] = jack;
    }
}

static void list_jacks(Rack *rack, const Device *device)
{
    const DeviceOps *ops = device->ops;
    const size_t first = rack->count;
    SignalMask harness =
        (device_inputs(device, &device->settings) | device_outputs(device, &device->settings)) &
        board_signals(device->board);
    for (size_t i = 0; i < ops->setting_count; i++) {
        if (ops->settings[i].kind != SETTING_INPUT && ops->settings[i].kind != SETTING_OUTPUT) {
            continue;
        }
        const Jack jack = {JACK_SETTING, device, i, .signal = device->settings.values[i].signal};
        harness &= ~setting_signals(device->settings.values[i]);
        if (ops != &scope_ops || jack_channel(&jack) || jack.signal != NO_SIGNAL) {
            add_jack(rack, jack);
        }
    }
    for (SignalMask own = device_own_signals(device); own;) {
        add_jack(rack, (Jack){JACK_SIGNAL, device, .signal = signal_take(&own)});
    }
    if (harness || (rack->count == first && ops->presence == DEVICE_OPTIONAL)) {
        add_jack(rack, (Jack){JACK_HARNESS, device, .signal = NO_SIGNAL, .harness = harness});
    }
}

static void describe(const Jack *jack, char *name, char *joined, size_t size)
{
    const Device *device = jack->device;
    const char *const *names = device->sim->signals.names;
    joined[0] = '\0';
    if (jack->kind == JACK_SETTING) {
        text_copy(name, size, device->ops->settings[jack->setting].name);
        text_copy(joined, size,
                  jack->signal == NO_SIGNAL ? "" : clips_name_of(device->bench, jack->signal));
    } else if (jack->kind == JACK_SIGNAL) {
        text_copy(name, size,
                  device_own_outputs(device) & signal_bit(jack->signal) ? "gives" : "takes");
        text_copy(joined, size, names[jack->signal]);
    } else {
        const int count = __builtin_popcountll(jack->harness);
        text_copy(name, size, "fixed");
        SignalMask first = jack->harness;
        text_format(joined, size, "%d wires", count);
        if (count == 1) {
            text_copy(joined, size, names[signal_take(&first)]);
        }
    }
}

static void draw_jack(Ui *ui, const Jack *jack)
{
    char name[32];
    char joined[32];
    describe(jack, name, joined, sizeof name);
    Rect row = rect_inset(jack->row, 8, 0);
    rect_cut_right(&row, 2 * JACK_RADIUS, 5);
    rect_cut_left(&row, label_draw(ui, row, ALIGN_LEFT, STYLE_NOTE, name), 4);
    label_draw(ui, row, ALIGN_RIGHT, STYLE_SMALL(COLOR_TEXT), joined);
    const Rect socket =
        rect_inset((Rect){jack->place.x, jack->place.y, 0, 0}, -JACK_RADIUS, -JACK_RADIUS);
    canvas_gradient(ui->canvas, socket, jack->kind == JACK_HARNESS ? 2 : JACK_RADIUS, 0xFFD9DDE0U,
                    0xFF70767BU);
    canvas_disc(ui->canvas, jack->place, JACK_RADIUS - 2.2F, 0xFF08090AU);
    if (ui->map) {
        char full_name[64];
        text_format(full_name, sizeof full_name, "%s %s", jack->device->ops->name, name);
        ui_name(ui, socket, full_name, jack->kind != JACK_SETTING || jack->signal != NO_SIGNAL);
    }
    ui_tooltip(ui, jack->row,
               jack->kind == JACK_HARNESS
                   ? "These wires stay while the instrument is attached"
                   : "Drag a wire from here to a contact of the board, or away to pull it off");
}

/* Returns how many of `jacks` are the instrument's. */
static size_t show_unit(Shell *shell, Jack *jacks, size_t most, Rect *rest)
{
    Ui *ui = shell_ui(shell);
    const Device *device = jacks[0].device;
    size_t count = 1;
    while (count < most && jacks[count].device == device) {
        count++;
    }
    Rect unit = rect_cut_top(rest, TITLE_HEIGHT + (float)count * ROW_HEIGHT + UNIT_PADDING, 5);
    canvas_fill(ui->canvas, unit, THEME_CONTROL_RADIUS, COLOR_CONTROL);
    Rect title = rect_cut_top(&unit, TITLE_HEIGHT, 0);
    if (device->ops->presence == DEVICE_OPTIONAL) {
        char name[48];
        text_format(name, sizeof name, "Detach %s", device->ops->name);
        if (widget_button_with(ui, rect_cut_right(&title, TITLE_HEIGHT + 4, 0),
                               (Button){"×", name, "Take it off the bench", .flat = true})) {
            shell_command(shell, "detach %s", device->ops->name);
        }
    }
    rect_cut_left(&title, 8, 0);
    label_draw(ui, title, ALIGN_LEFT, STYLE_CAPTION(COLOR_BRIGHT), device->ops->title);
    for (size_t i = 0; i < count; i++) {
        jacks[i].row = rect_cut_top(&unit, ROW_HEIGHT, 0);
        jacks[i].place = (Point){rect_right(unit) - 7 - JACK_RADIUS, rect_centre(jacks[i].row).y};
        ui_stop(ui, jacks[i].row, STOP_SPOT, "jack");
        if (ui->drawing) {
            draw_jack(ui, &jacks[i]);
        }
    }
    return count;
}

static void show_adding(Shell *shell, Rect rect)
{
    const Bench *bench = &shell_lab(shell)->bench;
    const bool open = widget_button_with(
        shell_ui(shell), rect,
        (Button){"Add an instrument", .tip = "Put another instrument on the bench"});
    if (!open && !command_menu_may_be_open(shell)) {
        return;
    }
    CommandMenu menu = {0};
    for (size_t i = 0; i < bench->device_count; i++) {
        const DeviceOps *ops = bench->devices[i]->ops;
        if (!bench->devices[i]->attached && ops != &clips_ops) {
            command_menu_add(&menu, (MenuItem){.label = ops->title, .detail = ops->summary},
                             "attach %s", ops->name);
        }
    }
    command_menu_show(&menu, shell, rect, open, "Instruments");
}

void rack_show(Rack *rack, Shell *shell, Rect rect, Scroll *scroll)
{
    Ui *ui = shell_ui(shell);
    const Bench *bench = &shell_lab(shell)->bench;
    show_adding(shell, rect_cut_bottom(&rect, THEME_CONTROL_HEIGHT, THEME_GAP));
    rack->rect = rect;
    rack->count = 0;
    float height = 0;
    for (size_t i = 0; i < bench->device_count; i++) {
        const size_t before = rack->count;
        if (bench->devices[i]->attached && bench->devices[i]->ops != &clips_ops) {
            list_jacks(rack, bench->devices[i]);
        }
        height += rack->count > before ? TITLE_HEIGHT + UNIT_PADDING + 5 : 0;
    }
    height += (float)rack->count * ROW_HEIGHT;
    Rect rest = scroll_begin(ui, scroll, rect, height);
    /* The application connector is at the bottom, so the instruments stand there too. */
    rack->spare = (Rect){rect.x, rect.y, rect.width, MAX(rect.height - height, 0)};
    rest.y += rack->spare.height;
    for (size_t at = 0; at < rack->count;) {
        at += show_unit(shell, rack->jacks + at, rack->count - at, &rest);
    }
    scroll_end(ui, scroll);
}

const Jack *rack_jack_at(const Rack *rack, Point point)
{
    for (size_t i = 0; i < rack->count && rect_contains(rack->rect, point); i++) {
        if (rect_contains(rack->jacks[i].row, point)) {
            return &rack->jacks[i];
        }
    }
    return NULL;
}

const Jack *rack_jack_of(const Rack *rack, SignalId signal)
{
    for (size_t i = 0; i < rack->count; i++) {
        if (rack->jacks[i].kind == JACK_SIGNAL && rack->jacks[i].signal == signal) {
            return &rack->jacks[i];
        }
    }
    return NULL;
}
