#include "instruments/scope/ui/menus.h"

#include "base/text.h"
#include "instruments/scope/clips.h"
#include "instruments/scope/recorder.h"
#include "instruments/scope/ui/scope_screen.h"
#include "instruments/scope/ui/units.h"

enum { MOST_ITEMS = 2 * SIGNALS_MAX + 1, COMMAND_SIZE = 80 };

typedef struct {
    MenuItem items[MOST_ITEMS];
    char commands[MOST_ITEMS][COMMAND_SIZE];
    size_t count;
} Choices;

static void add(Choices *choices, MenuItem item, const char *format, ...) PRINTF_LIKE(3, 4);
static void add(Choices *choices, MenuItem item, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vsnprintf(choices->commands[choices->count], COMMAND_SIZE, format, values);
    va_end(values);
    choices->items[choices->count++] = item;
}

/* The choices of a knob from `first` on, for as long as there are labels. */
static void add_knob(Choices *choices, const Scope *scope, ScopeKnob knob, const char *group,
                     unsigned first, const char *const *labels)
{
    const Setting *setting = &scope_settings[knob];
    for (unsigned i = first; labels[i - first]; i++) {
        const bool checked = scope->device.settings.values[knob].choice == i;
        add(choices, (MenuItem){labels[i - first], .group = group, .checked = checked},
            "set scope %s=%s", setting->name, setting->choices[i]);
    }
}

/* The board's signals, and those that the attached instruments give out. */
static SignalMask signals_in_use(const Scope *scope)
{
    const Bench *bench = scope->device.bench;
    SignalMask set = board_signals(bench->board);
    for (size_t i = 0; i < bench->device_count; i++) {
        set |= bench->devices[i]->attached ? device_own_outputs(bench->devices[i]) : 0;
    }
    return set;
}

static void add_signals(Choices *choices, const Scope *scope, SignalMask set, const char *group,
                        SignalId current, const char *command)
{
    while (set) {
        const SignalId signal = signal_take(&set);
        const char *name = scope->device.sim->signals.names[signal];
        add(choices, (MenuItem){name, .group = group, .checked = signal == current}, "%s%s",
            command, name);
    }
}

static void add_test_points(Choices *choices, const Bench *bench, SignalId current,
                            const char *command)
{
    const char *const *names = board_hardware(bench->board)->point_names;
    for (int point = 0; names[point] && choices->count < MOST_ITEMS; point++) {
        add(choices,
            (MenuItem){names[point],
                       .group = point < BUS_POINT_COUNT ? "The bus" : "Inside the board",
                       .checked = point == clips_point_of(bench, current)},
            "%s%s", command, names[point]);
    }
}

/* A menu's items are read only when it is clicked or has been chosen from. */
static bool may_be_needed(Shell *shell)
{
    const Ui *ui = shell_ui(shell);
    return !ui->drawing || ui->menu;
}

static void show_caption(Shell *shell, Rect rect, Menu menu, const Choices *choices)
{
    menu.items = choices->items;
    menu.count = choices->count;
    const int chosen = menu_button(shell_ui(shell), rect, &menu);
    if (chosen >= 0) {
        shell_command(shell, "%s", choices->commands[chosen]);
    }
}

void scope_channel_menu(Shell *shell, const Scope *scope, Rect rect, size_t channel)
{
    const Signals *signals = &scope->device.sim->signals;
    const SignalId current = scope->knobs.channels[channel].signal;
    const char *command = channel ? "probe 2 " : "probe 1 ";
    Choices choices;
    choices.count = 0;
    if (may_be_needed(shell)) {
        const SignalMask all = signals_in_use(scope);
        const SignalMask ports = SIGNALS_PORT_A | SIGNALS_PORT_B;
        add(&choices, (MenuItem){"Off", .checked = current == NO_SIGNAL}, "%snone", command);
        add_signals(&choices, scope, all & signals->analog, "Analogue", current, command);
        add_signals(&choices, scope, ports, "Port pins", current, command);
        add_signals(&choices, scope, all & ~signals->analog & ~ports, "Other lines", current,
                    command);
        add_test_points(&choices, scope->device.bench, current, command);
    }
    const char *name = channel ? "CH2" : "CH1";
    char label[48];
    text_format(label, sizeof label, "%s  %s", name,
                signal_name(scope->device.bench, current).text);
    const TextStyle style = STYLE_CAPTION(channel_color(channel));
    const bool fits = label_width(shell_ui(shell), style, label) + 16 <= rect.width;
    show_caption(
        shell, rect,
        (Menu){name, fits ? label : label + 2, "Choose what this channel shows", .style = style},
        &choices);
}

void scope_trigger_menu(Shell *shell, const Scope *scope, Rect rect, bool is_short)
{
    static const char *const modes[] = {"Auto", "Normal", "Single", NULL};
    static const char *const slopes[] = {"Rising ↑", "Falling ↓", NULL};
    static const char *const leads[] = {"Channel 1", "Channel 2", "The decoded line", NULL};
    const ScopeKnobs *knobs = &scope->knobs;
    Choices choices;
    choices.count = 0;
    if (may_be_needed(shell)) {
        add_knob(&choices, scope, KNOB_MODE, "Mode", 0, modes);
        choices.items[SWEEP_AUTO].detail = "sweeps without a trigger too";
        choices.items[SWEEP_NORMAL].detail = "keeps the last triggered sweep";
        choices.items[SWEEP_SINGLE].detail = "stops after one";
        add_knob(&choices, scope, KNOB_SLOPE, "Slope", 0, slopes);
        add_knob(&choices, scope, KNOB_TRIGGER, "Source", 0, leads);
        add_knob(&choices, scope, KNOB_TRIGGER, "Source", TRIGGER_PA0,
                 scope_settings[KNOB_TRIGGER].choices + TRIGGER_PA0);
    }
    const char *source = knobs->trigger == TRIGGER_CH1    ? "CH1"
                         : knobs->trigger == TRIGGER_CH2  ? "CH2"
                         : knobs->trigger == TRIGGER_LINE ? "LINE"
                                                          : NULL;
    char label[64];
    text_format(label, sizeof label, "%s %s %s %s", is_short ? "TRIG" : "TRIGGER ",
                source ? source : signal_name(scope->device.bench, knobs->trigger_signal).text,
                knobs->falling ? "↓" : "↑", is_short ? "" : modes[knobs->mode]);
    show_caption(shell, rect,
                 (Menu){"Trigger", label, "The trigger's mode, slope and source",
                        .style = STYLE_CAPTION(COLOR_DIM)},
                 &choices);
}

/* Unless a line has been chosen or probed, each code starts on its usual one. */
static void add_codes(Choices *choices, const Scope *scope)
{
    const ScopeKnobs *knobs = &scope->knobs;
    const bool lineless =
        knobs->line == NO_SIGNAL || signals_is_analog(&scope->device.sim->signals, knobs->line);
    add(choices, (MenuItem){"No decoding", .group = "Decode", .checked = knobs->code == DECODE_OFF},
        "set scope decode=off");
    add(choices,
        (MenuItem){"Serial", "ASCII, 8 bits", "Decode", .checked = knobs->code == DECODE_SERIAL},
        "set scope decode=serial%s", lineless ? " line=tty.tx" : "");
    add(choices,
        (MenuItem){"Baudot", "ITA2, 5 bits", "Decode", .checked = knobs->code == DECODE_BAUDOT},
        "set scope decode=baudot%s", lineless ? " line=pa7" : "");
    add(choices,
        (MenuItem){"Baudot, US", "American figures", "Decode",
                   .checked = knobs->code == DECODE_BAUDOT_US},
        "set scope decode=baudot-us%s", lineless ? " line=pa7" : "");
}

void scope_decode_menu(Shell *shell, const Scope *scope, Rect rect, bool is_short)
{
    static const char *const codes[] = {"off", "Serial", "Baudot", "Baudot"};
    const Signals *signals = &scope->device.sim->signals;
    const ScopeKnobs *knobs = &scope->knobs;
    Choices choices;
    choices.count = 0;
    if (may_be_needed(shell)) {
        add_codes(&choices, scope);
        add_signals(&choices, scope, signals_in_use(scope) & ~signals->analog, "Line", knobs->line,
                    "set scope line=");
    }
    char label[48] = "DECODE";
    if (knobs->code != DECODE_OFF || !is_short) {
        text_format(label, sizeof label, "%s%s", is_short ? "" : "DECODE  ", codes[knobs->code]);
    }
    show_caption(
        shell, rect,
        (Menu){"Decode", label, "Show the characters on a line",
               .style = STYLE_CAPTION(knobs->code == DECODE_OFF ? COLOR_DIM : COLOR_ACCENT)},
        &choices);
}

static int show_button(Shell *shell, Rect rect, Button button, const Choices *choices)
{
    Ui *ui = shell_ui(shell);
    const bool clicked = widget_button_with(ui, rect, button);
    return menu_popup(ui, rect, clicked,
                      &(Menu){button.name, .items = choices->items, .count = choices->count});
}

static void add_speaker(Choices *choices, const Scope *scope)
{
    static const struct {
        const char *label;
        int percent;
    } volumes[] = {{"Quiet", 35}, {"Medium", 70}, {"Loud", 100}};
    const Bench *bench = scope->device.bench;
    Device *speaker = NULL;
    Error absent;
    if (!bench_find(bench, "speaker", &speaker, &absent)) {
        return;
    }
    const char *const *names = scope->device.sim->signals.names;
    const SignalId second = scope->knobs.channels[1].signal;
    SignalId source = NO_SIGNAL;
    for (size_t i = 0; i < bench->wiring.count; i++) {
        source =
            bench->wiring.wires[i].to == speaker->signal ? bench->wiring.wires[i].from : source;
    }
    const bool wired = source != NO_SIGNAL;
    char unwire[COMMAND_SIZE] = "";
    if (wired) {
        text_format(unwire, sizeof unwire, "unwire %s speaker", names[source]);
    }
    add(choices, (MenuItem){"Play channel 1", .group = "Speaker", .checked = !wired}, "%s", unwire);
    if (second != NO_SIGNAL) {
        add(choices,
            (MenuItem){"Play channel 2", names[second], "Speaker",
                       .checked = wired && source == second},
            "wire %s speaker", names[second]);
    }
    for (size_t i = 0; i < COUNT_OF(volumes); i++) {
        const bool checked = speaker->settings.values[0].number == volumes[i].percent;
        add(choices, (MenuItem){volumes[i].label, .group = "Volume", .checked = checked},
            "set speaker volume=%d", volumes[i].percent);
    }
}

void scope_options_menu(Shell *shell, const Scope *scope, Rect rect)
{
    static const char *const persistences[] = {"None", "Short", "Long", "Infinite", NULL};
    Choices choices;
    choices.count = 0;
    if (may_be_needed(shell)) {
        add_knob(&choices, scope, KNOB_PERSISTENCE, "Persistence", 0, persistences);
        add_codes(&choices, scope);
        add_speaker(&choices, scope);
    }
    const Button button = {"More…", "More", .tip = "Persistence, decoding and the speaker"};
    const int chosen = show_button(shell, rect, button, &choices);
    if (chosen >= 0) {
        shell_command(shell, "%s", choices.commands[chosen]);
    }
}

static void start_recording(Shell *shell, const FileChoice *choice)
{
    const Scope *scope = choice->context;
    const bool one_signal = text_ends_nocase(choice->path, ".wav");
    Buffer names = {0};
    for (size_t i = 0; i < SCOPE_CHANNELS && !(one_signal && names.size > 0); i++) {
        if (scope->knobs.channels[i].signal != NO_SIGNAL) {
            buffer_printf(&names, "%s ",
                          scope->device.sim->signals.names[scope->knobs.channels[i].signal]);
        }
    }
    shell_command(shell, "record %s%s", buffer_text(&names), shell_quoted(shell, choice->path));
    buffer_free(&names);
}

void scope_export_menu(Shell *shell, const Scope *scope, Rect rect)
{
    static const FileFormat formats[] = {
        {"Picture", ".png"}, {"Sound", ".wav"}, {"Table", ".csv"}, {"Logic dump", ".vcd"}, {0}};
    enum { EXPORT, RECORD, STOP };
    const Recorder *recorder = bench_device(scope->device.bench, &recorder_ops);
    const bool probed = scope->knobs.channels[0].signal != NO_SIGNAL ||
                        scope->knobs.channels[1].signal != NO_SIGNAL;
    const MenuItem items[] = {
        [EXPORT] = {"Export the screen…", .detail = "PNG, WAV, CSV or VCD"},
        [RECORD] = {"Record from now on…", "WAV, CSV or VCD", .disabled = !probed},
        [STOP] = {"Stop recording", .disabled = recorder->count == 0},
    };
    Ui *ui = shell_ui(shell);
    const bool clicked = widget_button_with(ui, rect,
                                            (Button){recorder->count ? "● Rec" : "Export", "Export",
                                                     "Save the screen, or record to a file",
                                                     .color = recorder->count ? COLOR_BAD : 0});
    switch (menu_popup(ui, rect, clicked,
                       &(Menu){"Export", .items = items, .count = COUNT_OF(items)})) {
    case EXPORT:
        shell_choose_file(shell, &(FileRequest){.title = "Export the scope's screen",
                                                .saving = true,
                                                .name = "scope.png",
                                                .formats = formats,
                                                .command = "scope export"});
        break;
    case RECORD:
        shell_choose_file(shell,
                          &(FileRequest){.title = "Record the scope's channels",
                                         .saving = true,
                                         .name = "recording.wav",
                                         .formats = formats + 1,
                                         .chosen = start_recording,
                                         .context = bench_device(scope->device.bench, &scope_ops)});
        break;
    case STOP:
        shell_command(shell, "record stop");
        break;
    default:
        break;
    }
}
