#include "ui/bench/signal_menus.h"

#include "base/text.h"
#include "instruments/scope/scope.h"
#include "instruments/speaker/speaker.h"

SignalMask signal_menus_live(const Bench *bench)
{
    SignalMask live = board_signals(bench->board);
    for (size_t i = 0; i < bench->device_count; i++) {
        live |= bench->devices[i]->attached ? device_own_signals(bench->devices[i]) : 0;
    }
    return live;
}

const char *signal_menus_group(const Bench *bench, SignalId signal)
{
    return signal_bit(signal) & SIGNALS_PORTS  ? "Port pins"
           : bench_signal_owner(bench, signal) ? "Instruments"
                                               : "Board";
}

static bool is_probed(const Bench *bench, size_t channel, SignalId signal)
{
    const Device *scope = bench_device(bench, &scope_ops);
    return scope->settings.values[KNOB_CH1 + channel].signal == signal;
}

Color signal_menus_probe_color(const Bench *bench, SignalId signal)
{
    return is_probed(bench, 0, signal)   ? COLOR_CHANNEL_1
           : is_probed(bench, 1, signal) ? COLOR_CHANNEL_2
                                         : 0;
}

/* An instrument reads its file again, which takes a command that may show progress. */
const char *signal_menus_set_verb(const Device *device)
{
    return device->settings.file[0] ? "attach" : "set";
}

void signal_menus_add_wire(CommandMenu *menu, const Bench *bench, Wire wire, const char *group)
{
    const char *const *names = bench->board->sim->signals.names;
    const bool wired = wiring_has(&bench->wiring, wire.from, wire.to);
    char label[sizeof menu->labels[0]];
    text_format(label, sizeof label, "%s → %s", names[wire.from], names[wire.to]);
    command_menu_add(menu, (MenuItem){.label = label, .group = group, .checked = wired}, "%s %s %s",
                     wired ? "unwire" : "wire", names[wire.from], names[wire.to]);
}

static SignalMask wirable_signals(const Bench *bench)
{
    SignalMask inputs = SIGNALS_PORTS | signal_bit(SIGNAL_NMI) | signal_bit(SIGNAL_IRQ) |
                        signal_bit(SIGNAL_TTY_RX) | signal_bit(SIGNAL_TAPE_IN);
    for (size_t i = 0; i < bench->device_count; i++) {
        const Device *device = bench->devices[i];
        inputs |= device_own_signals(device) & ~device_own_outputs(device);
    }
    return inputs & signal_menus_live(bench);
}

void signal_menus_add_uses(CommandMenu *menu, const Bench *bench, SignalId signal)
{
    for (size_t channel = 0; channel < SCOPE_CHANNELS; channel++) {
        const bool probed = is_probed(bench, channel, signal);
        command_menu_add(menu, (MenuItem){channel ? "CH2" : "CH1", NULL, "Probe", probed, false},
                         "probe %zu %s", channel + 1,
                         probed ? "none" : bench->board->sim->signals.names[signal]);
    }
    const SignalMask targets = wirable_signals(bench) & ~signal_bit(signal);
    for (SignalMask left = targets & ~SIGNALS_PORTS; left;) {
        signal_menus_add_wire(menu, bench, (Wire){signal, signal_take(&left)}, "Wire");
    }
    for (SignalMask left = targets & SIGNALS_PORTS; left;) {
        signal_menus_add_wire(menu, bench, (Wire){signal, signal_take(&left)}, "Wire to a pin");
    }
}

void signal_menus_add_joins(CommandMenu *menu, const Device *device, SignalId pin)
{
    const DeviceOps *ops = device->ops;
    const char *pin_name = device->sim->signals.names[pin];
    for (size_t i = 0; i < ops->setting_count; i++) {
        const Setting *setting = &ops->settings[i];
        if (setting->kind == SETTING_INPUT || setting->kind == SETTING_OUTPUT) {
            const bool joined = device->settings.values[i].signal == pin;
            char label[sizeof menu->labels[0]];
            text_format(label, sizeof label, "%s = %s", setting->name, pin_name);
            command_menu_add(menu, (MenuItem){label, setting->help, ops->title, joined, false},
                             "%s %s %s=%s", signal_menus_set_verb(device), ops->name, setting->name,
                             joined ? "none" : pin_name);
        }
    }
    for (SignalMask own = device_own_signals(device); own;) {
        const SignalId signal = signal_take(&own);
        const bool drives = device_own_outputs(device) & signal_bit(signal);
        signal_menus_add_wire(menu, device->bench,
                              drives ? (Wire){signal, pin} : (Wire){pin, signal}, "Wire");
    }
}
