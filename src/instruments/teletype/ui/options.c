#include "instruments/teletype/ui/options.h"

#include <string.h>

#include "base/text.h"
#include "instruments/teletype/serial_link.h"

#define LABEL_WIDTH 150.0F
#define ROW_GAP 8.0F
#define DIALOG_WIDTH 520.0F
#define USUAL_TCP_PORT "tcp:6502"

enum { KEY_SIZE = 48, MOST_CHOICES = 6, MOST_DEVICES = 16 };

/* Choices and switches take their values from the device's table, in its order. */
typedef struct {
    TeletypeSetting setting;
    const char *title;
    const char *labels[MOST_CHOICES + 1];
    const char *values[MOST_CHOICES];
} Row;

static const Row rows[] = {
    {TELETYPE_MODE, "Show as", .labels = {"Paper", "ANSI 80 × 24", "CT-64 64 × 16"}},
    {TELETYPE_CHARSET, "Characters", .labels = {"ASCII", "Code page 437"}},
    {TELETYPE_UPPERCASE, "Make capitals of", .labels = {"Keys", "Keys and pastes", "Nothing"}},
    {TELETYPE_BACKSPACE, "Backspace sends", .labels = {"BS (08)", "RUBOUT (7F)", "_ (5F)"}},
    {TELETYPE_CR_NEWLINE, "CR alone", {"Overprints", "Starts a new line"}, {"off", "on"}},
    {TELETYPE_LF_NEWLINE, "LF alone", {"Keeps the column", "Starts a new line"}, {"off", "on"}},
    {TELETYPE_HANDSHAKE, "After a reset", {"Tell the speed", "Wait for a key"}, {"on", "off"}},
    {TELETYPE_PACE, "Send text", .labels = {"When awaited", "At any look", "By delays alone"}},
    {TELETYPE_CHAR_DELAY,
     "Character delay, ms",
     {"0", "2", "5", "20", "50", "200"},
     {"0s", "2ms", "5ms", "20ms", "50ms", "200ms"}},
    {TELETYPE_LINE_DELAY,
     "Line delay, s",
     {"0", "0.1", "0.3", "1", "2", "5"},
     {"0s", "100ms", "300ms", "1s", "2s", "5s"}},
};

static const char *preference_key(size_t setting, char key[KEY_SIZE])
{
    text_format(key, KEY_SIZE, "teletype.%s", teletype_ops.settings[setting].name);
    return key;
}

static void set(Shell *shell, size_t setting, const char *value)
{
    char assignment[2 * KEY_SIZE];
    text_format(assignment, sizeof assignment, "%s=%s", teletype_ops.settings[setting].name, value);
    shell_command(shell, "set teletype %s", shell_quoted(shell, assignment));
}

/* A value that this version does not know is passed over. */
void teletype_restore_options(Shell *shell)
{
    Lab *lab = shell_lab(shell);
    Device *device = &lab_teletype(lab)->device;
    Settings settings = device->settings;
    Error unknown;
    for (size_t i = 0; i < TELETYPE_SETTING_COUNT; i++) {
        char key[KEY_SIZE];
        const char *value = preferences_text(shell_preferences(shell), preference_key(i, key), "");
        setting_parse(teletype_ops.settings, i, value, &lab->sim.signals, &settings, &unknown);
    }
    bench_attach(device, &settings, NULL, &unknown);
}

void teletype_set_option(Shell *shell, TeletypeSetting setting, const char *value)
{
    char key[KEY_SIZE];
    preferences_set_text(shell_preferences(shell), preference_key(setting, key), value);
    set(shell, setting, value);
}

static Rect begin_row(Ui *ui, Rect *room, const char *title)
{
    Rect row = rect_cut_top(room, THEME_CONTROL_HEIGHT, ROW_GAP);
    label_draw(ui, rect_cut_left(&row, LABEL_WIDTH, 0), ALIGN_LEFT, STYLE_BODY, title);
    return row;
}

static void show_row(Shell *shell, Rect *room, const Row *row)
{
    Ui *ui = shell_ui(shell);
    Lab *lab = shell_lab(shell);
    const char *const *values =
        row->values[0] ? row->values : teletype_ops.settings[row->setting].choices;
    Buffer present = {0};
    setting_format(teletype_ops.settings, row->setting, &lab_teletype(lab)->device.settings,
                   &lab->sim.signals, &present);
    int current = -1;
    for (int i = 0; row->labels[i]; i++) {
        current = strcmp(values[i], buffer_text(&present)) == 0 ? i : current;
    }
    buffer_free(&present);
    const int chosen = widget_tabs(ui, begin_row(ui, room, row->title), row->labels, current);
    if (chosen >= 0) {
        teletype_set_option(shell, row->setting, values[chosen]);
    }
}

/* Never remembered: a port opens only when it is asked for. */
static void show_port(Shell *shell, Rect *room)
{
    static const char *const labels[] = {"No", "Pseudo-terminal", "TCP port", NULL};
    static const char *const ports[] = {"off", "pty", USUAL_TCP_PORT};
    Ui *ui = shell_ui(shell);
    const Teletype *teletype = lab_teletype(shell_lab(shell));
    const int current = !serial_link_name(teletype)            ? 0
                        : serial_link_is(teletype, SERIAL_PTY) ? 1
                        : serial_link_is(teletype, SERIAL_TCP) ? 2
                                                               : -1;
    const int chosen = widget_tabs(ui, begin_row(ui, room, "Share the line"), labels, current);
    if (chosen >= 0 && chosen != current) {
        shell_command(shell, "serial %s", ports[chosen]);
    }
}

static void show_devices(Shell *shell, Rect *room)
{
    Ui *ui = shell_ui(shell);
    const Teletype *teletype = lab_teletype(shell_lab(shell));
    const char *present =
        serial_link_is(teletype, SERIAL_DEVICE) ? serial_link_name(teletype) : "None";
    char names[MOST_DEVICES][SERIAL_NAME_SIZE];
    const size_t count = host_serial_list_devices(names, MOST_DEVICES);
    MenuItem items[MOST_DEVICES] = {{.label = "No serial port is found", .disabled = true}};
    for (size_t i = 0; i < count; i++) {
        items[i] = (MenuItem){.label = names[i], .checked = strcmp(names[i], present) == 0};
    }
    const Menu menu = {
        .name = "Real serial port", .label = present, .items = items, .count = MAX(count, 1)};
    const int chosen = menu_button(ui, begin_row(ui, room, menu.name), &menu);
    if (chosen >= 0 && (size_t)chosen < count) {
        shell_command(shell, "serial %s", shell_quoted(shell, names[chosen]));
    }
}

void teletype_show_options(TeletypePane *pane, Shell *shell)
{
    Ui *ui = shell_ui(shell);
    const size_t row_count = COUNT_OF(rows) + 3;
    Rect room = widget_dialog(ui, LAYER_DIALOG, "Teletype settings", DIALOG_WIDTH,
                              (float)row_count * (THEME_CONTROL_HEIGHT + ROW_GAP));
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        show_row(shell, &room, &rows[i]);
    }
    show_port(shell, &room);
    show_devices(shell, &room);
    Rect last = rect_cut_bottom(&room, THEME_CONTROL_HEIGHT, 0);
    if (widget_button(ui, rect_cut_right(&last, 90, 0), "Done") ||
        ui_take_key(ui, SDLK_ESCAPE, 0) || ui_take_key(ui, SDLK_RETURN, 0)) {
        pane->options_open = false;
    }
    const char *port = serial_link_name(lab_teletype(shell_lab(shell)));
    if (port && !serial_link_is(lab_teletype(shell_lab(shell)), SERIAL_DEVICE)) {
        label_printf(ui, last, ALIGN_LEFT, STYLE_NOTE, "Other programs can connect to %s", port);
    }
}
