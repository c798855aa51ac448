#include "ui/bench/knobs.h"

#include <math.h>
#include <string.h>

#include "base/text.h"
#include "ui/bench/signal_menus.h"

#define ROW_HEIGHT 24.0F
#define ROW_GAP 4.0F
#define LEAST_WIDTH 176.0F
#define CAPTION_WIDTH 52.0F

typedef struct {
    Shell *shell;
    const Device *device;
    const Setting *setting;
    SettingValue value;
    const char *text; /* The value, as it would be typed. */
    char name[48];
} Control;

static int column_count(float width)
{
    return MAX((int)(width / LEAST_WIDTH), 1);
}

float knobs_height(const Device *device, float width)
{
    const float rows = ceilf((float)device->ops->setting_count / (float)column_count(width));
    return rows * (ROW_HEIGHT + ROW_GAP);
}

static void send(const Control *control, const char *value)
{
    shell_command(control->shell, "%s %s %s=%s", signal_menus_set_verb(control->device),
                  control->device->ops->name, control->setting->name,
                  shell_quoted(control->shell, value));
}

static double next_in_series(const double *series, size_t count, double value, int direction)
{
    for (size_t i = 0; i < count; i++) {
        const double next = series[direction > 0 ? i : count - 1 - i];
        if ((next - value) * direction > fabs(value) * 1e-9) {
            return next;
        }
    }
    return value;
}

static double next_number(const Setting *setting, double value, int direction)
{
    static const double bauds[] = {45.45, 50, 75, 100, 110, 150, 300, 600};
    static const double decades[] = {0.5, 1, 2, 5, 10, 20};
    const char *unit = setting->unit ? setting->unit : "";
    if (strcmp(unit, "Bd") == 0) {
        return next_in_series(bauds, COUNT_OF(bauds), value, direction);
    }
    if (setting->lowest > 0 && setting->highest > 1000 * setting->lowest) {
        const double decade = pow(10, floor(log10(value)));
        return decade * next_in_series(decades, COUNT_OF(decades), value / decade, direction);
    }
    const double step = strcmp(unit, "V") == 0 ? 0.25 : strcmp(unit, "Hz") == 0 ? 25 : 1;
    return step * (direction > 0 ? floor(value / step) + 1 : ceil(value / step) - 1) + 0.0;
}

static void step(const Control *control, int direction)
{
    const Setting *setting = control->setting;
    char text[32];
    if (setting->kind == SETTING_ADDRESS) {
        const double stride = setting->step > 0 ? setting->step : setting->lowest;
        const double next = control->value.address + direction * stride;
        const bool is_within = next >= setting->lowest && next <= setting->highest;
        text_format(text, sizeof text, "%04X", is_within ? (unsigned)next : control->value.address);
        if (setting->may_be_auto && next < setting->lowest) {
            text_copy(text, sizeof text, "auto");
        }
    } else {
        const double next = next_number(setting, control->value.number, direction);
        text_format(text, sizeof text, "%.12g", CLAMP(next, setting->lowest, setting->highest));
    }
    send(control, text);
}

/* What is typed counts on Enter, or when the keyboard goes elsewhere. */
static void draw_field(const Control *control, Knob *knob, Rect rect)
{
    Ui *ui = shell_ui(control->shell);
    for (int direction = -1; direction <= 1 && control->setting->kind != SETTING_TIME;
         direction += 2) {
        char name[sizeof control->name + 1];
        text_format(name, sizeof name, "%s%c", control->name, direction < 0 ? '-' : '+');
        const Rect place = (direction < 0 ? rect_cut_left : rect_cut_right)(&rect, 20, 2);
        if (widget_button_with(ui, place, (Button){direction < 0 ? "−" : "+", .name = name})) {
            step(control, direction);
        }
    }
    const bool had_focus = ui_has_focus(ui, &knob->field);
    if (!had_focus && !knob->edited) {
        field_set(&knob->field, control->text);
    }
    const FieldEvent event = field_edit(ui, rect, &knob->field, control->name, NULL);
    if (!had_focus && ui_has_focus(ui, &knob->field)) {
        field_set(&knob->field, control->text);
    }
    if (event == FIELD_ENTERED) {
        ui_focus(ui, NULL);
    }
    knob->edited = event == FIELD_EDITED || (knob->edited && event != FIELD_CANCELLED);
    if (knob->edited && !ui_has_focus(ui, &knob->field)) {
        knob->edited = false;
        send(control, knob->field.text);
    }
    const char *unit = control->setting->unit;
    const float room = rect.width - 18 - label_width(ui, STYLE_MONO(0), knob->field.text);
    if (unit && label_width(ui, STYLE_NOTE, unit) <= room) {
        label_draw(ui, rect_inset(rect, 6, 0), ALIGN_RIGHT, STYLE_SMALL(COLOR_FAINT), unit);
    }
}

static size_t list_values(const Control *control, MenuItem items[SIGNALS_MAX + 1])
{
    const Bench *bench = control->device->bench;
    const Signals *signals = &control->device->sim->signals;
    const Setting *setting = control->setting;
    size_t count = 0;
    if (setting->kind == SETTING_CHOICE) {
        for (; setting->choices[count] && count < SIGNALS_MAX; count++) {
            items[count] = (MenuItem){.label = setting->choices[count]};
        }
        return count;
    }
    items[count++] = (MenuItem){.label = "none"};
    SignalMask offered = signal_menus_live(bench) & ~device_own_signals(control->device);
    if (setting->kind == SETTING_OUTPUT) {
        offered = SIGNALS_PORTS | signal_bit(SIGNAL_NMI) | signal_bit(SIGNAL_IRQ) |
                  signal_bit(SIGNAL_TTY_RX);
    }
    while (offered) {
        const SignalId signal = signal_take(&offered);
        items[count++] =
            (MenuItem){.label = signals->names[signal], .group = signal_menus_group(bench, signal)};
    }
    return count;
}

static void draw_menu(const Control *control, Rect rect)
{
    MenuItem items[SIGNALS_MAX + 1];
    const size_t count = list_values(control, items);
    for (size_t i = 0; i < count; i++) {
        items[i].checked = strcmp(items[i].label, control->text) == 0;
    }
    const int chosen = menu_button(
        shell_ui(control->shell), rect,
        &(Menu){.name = control->name, .label = control->text, .items = items, .count = count});
    if (chosen >= 0) {
        send(control, items[chosen].label);
    }
}

static void file_chosen(Shell *shell, const FileChoice *choice)
{
    const DeviceOps *ops = choice->context;
    shell_command(shell, "attach %s file=%s", ops->name, shell_quoted(shell, choice->path));
}

static void draw_file(const Control *control, Rect rect)
{
    Ui *ui = shell_ui(control->shell);
    const char *file = control->device->settings.file;
    if (file[0] && widget_button_with(ui, rect_cut_right(&rect, 20, 2),
                                      (Button){"×", "no file", .tip = "Take the file away"})) {
        send(control, "none");
    }
    const char *chooser = control->setting->chooser;
    if (file[0] &&
        widget_button_with(ui, rect_cut_right(&rect, 20, 2),
                           chooser ? (Button){"↻", "reread", .tip = "Read the file again"}
                                   : (Button){"▶", "replay", .tip = "Play it from its start"})) {
        shell_command(control->shell, "attach %s", control->device->ops->name);
    }
    if (widget_button_with(
            ui, rect, (Button){file[0] ? path_name(file) : "Choose…", .name = control->name})) {
        shell_choose_file(control->shell,
                          &(FileRequest){.title = chooser ? chooser : "Play an audio file",
                                         .chosen = file_chosen,
                                         .context = (void *)control->device->ops});
    }
}

static void folder_chosen(Shell *shell, const FileChoice *choice)
{
    const DeviceOps *ops = choice->context;
    shell_command(shell, "attach %s folder=%s", ops->name, shell_quoted(shell, choice->path));
}

static void draw_folder(const Control *control, Rect rect)
{
    Ui *ui = shell_ui(control->shell);
    const char *folder = control->device->settings.file;
    if (folder[0] &&
        widget_button_with(ui, rect_cut_right(&rect, 20, 2),
                           (Button){"×", "no folder", .tip = "Take the folder away"})) {
        send(control, "none");
    }
    const Button choose = {folder[0] ? path_name(folder) : "Choose…", control->name,
                           .tip = folder[0] ? folder : NULL};
    if (widget_button_with(ui, rect, choose)) {
        shell_choose_file(control->shell, &(FileRequest){.title = "Choose a folder",
                                                         .wants_folder = true,
                                                         .chosen = folder_chosen,
                                                         .context = (void *)control->device->ops});
    }
}

static void draw_control(const Control *control, Knob *knob, Rect rect)
{
    Ui *ui = shell_ui(control->shell);
    const Rect caption = rect_cut_left(&rect, CAPTION_WIDTH, 0);
    label_draw(ui, caption, ALIGN_LEFT, STYLE_NOTE, control->setting->name);
    ui_tooltip(ui, caption, control->setting->help);
    switch (control->setting->kind) {
    case SETTING_SWITCH:
        if (widget_button_with(ui, rect,
                               (Button){control->text, control->name, .on = control->value.on})) {
            send(control, control->value.on ? "off" : "on");
        }
        break;
    case SETTING_CHOICE:
    case SETTING_INPUT:
    case SETTING_OUTPUT:
        draw_menu(control, rect);
        break;
    case SETTING_FOLDER:
        draw_folder(control, rect);
        break;
    case SETTING_FILE:
        draw_file(control, rect);
        break;
    default:
        draw_field(control, knob, rect);
    }
}

void knobs_draw(Knobs *knobs, Shell *shell, Rect rect, const Device *device)
{
    const DeviceOps *ops = device->ops;
    const int columns = column_count(rect.width);
    Buffer text = {0};
    Rect row = rect;
    for (size_t i = 0; i < ops->setting_count; i++) {
        const int column = (int)i % columns;
        if (column == 0) {
            rect_cut_top(&rect, ROW_GAP, 0);
            row = rect_cut_top(&rect, ROW_HEIGHT, 0);
        }
        buffer_truncate(&text, 0);
        setting_format(ops->settings, i, &device->settings, &device->sim->signals, &text);
        Control control = {shell, device, &ops->settings[i], device->settings.values[i],
                           .text = buffer_text(&text)};
        text_format(control.name, sizeof control.name, "%s %s", ops->name, ops->settings[i].name);
        draw_control(&control, &knobs->knobs[i], rect_column(row, column, columns, THEME_PADDING));
    }
    buffer_free(&text);
}
