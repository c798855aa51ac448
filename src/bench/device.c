#include "bench/device.h"

#include <assert.h>

#include "base/text.h"

bool device_find_setting(const Device *device, const char *name, size_t *index, Error *error)
{
    const char *names[DEVICE_MAX_SETTINGS + 1] = {0};
    for (size_t i = 0; i < device->ops->setting_count; i++) {
        names[i] = device->ops->settings[i].name;
    }
    int found = text_find_nocase(names, name);
    if (found < 0) {
        char list[ERROR_MESSAGE_SIZE / 2];
        text_join(list, sizeof list, names);
        return FAIL(error, "the %s has no setting '%.40s'; it has %s", device->ops->name, name,
                    list[0] ? list : "none");
    }
    *index = (size_t)found;
    return true;
}

Settings device_initial_settings(const Device *device)
{
    const Setting *table = device->ops->settings;
    Settings settings = {0};
    for (size_t i = 0; i < device->ops->setting_count; i++) {
        Error error;
        bool valid =
            setting_parse(table, i, table[i].initial, &device->sim->signals, &settings, &error);
        assert(valid);
        (void)valid;
    }
    return settings;
}

static SignalMask own_signals(const Device *device, bool sockets)
{
    SignalMask own = 0;
    for (size_t i = 0; i < COUNT_OF(device->ops->own_signals); i++) {
        if (device->ops->own_signals[i].name && device->ops->own_signals[i].is_socket == sockets) {
            own |= signal_bit(device->signal) << i;
        }
    }
    return own;
}

SignalMask device_own_signals(const Device *device)
{
    return own_signals(device, false) | own_signals(device, true);
}

SignalMask device_own_outputs(const Device *device)
{
    return own_signals(device, false);
}

static SignalMask named_signals(const Device *device, const Settings *settings, SettingKind kind)
{
    SignalMask named = 0;
    for (size_t i = 0; i < device->ops->setting_count; i++) {
        named |= device->ops->settings[i].kind == kind ? setting_signals(settings->values[i]) : 0;
    }
    return named;
}

SignalMask device_inputs(const Device *device, const Settings *settings)
{
    return device->ops->fixed_inputs | own_signals(device, true) |
           named_signals(device, settings, SETTING_INPUT);
}

SignalMask device_outputs(const Device *device, const Settings *settings)
{
    const DeviceOps *ops = device->ops;
    return ops->fixed_outputs | device_own_outputs(device) |
           (ops->varying_outputs ? ops->varying_outputs(device, settings) : 0) |
           named_signals(device, settings, SETTING_OUTPUT);
}

FileUse device_file_use(const Device *device, const char *path)
{
    if (device->ops->file_use) {
        return device->ops->file_use(device, path);
    }
    return device->attached && file_is_same(device->settings.file, path) ? FILE_PLAYED
                                                                         : FILE_UNUSED;
}

void device_switch_on(Device *device, const Settings *settings)
{
    device->settings = *settings;
    device->attached = true;
    if (device->ops->start) {
        device->ops->start(device);
    }
}

void device_switch_off(Device *device)
{
    bool was_attached = device->attached;
    device->attached = device->stays = false;
    if (was_attached && device->ops->stop) {
        device->ops->stop(device);
    }
}
