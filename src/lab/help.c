#include "lab/help.h"

#include "lab/command.h"

static void describe_command(const Command *command, Buffer *text)
{
    buffer_printf(text, "  %s%s%s\n      %s\n", command->name, command->usage[0] ? " " : "",
                  command->usage, command->help);
}

static void describe_device(const DeviceOps *ops, Buffer *text)
{
    buffer_printf(text, "  %s\n      %s\n", ops->name, ops->summary);
}

static void describe_setting(const Setting *setting, Buffer *text)
{
    buffer_printf(text, "  %s=%s\n      %s", setting->name, setting->initial, setting->help);
    if (setting->kind == SETTING_NUMBER) {
        buffer_printf(text, " (%g to %g%s%s)", setting->lowest, setting->highest,
                      setting->unit ? " " : "", setting->unit ? setting->unit : "");
    }
    for (size_t i = 0; setting->choices && setting->choices[i]; i++) {
        buffer_printf(text, "%s%s", i ? "|" : ": ", setting->choices[i]);
    }
    buffer_append_byte(text, '\n');
}

static void describe_all(const Bench *bench, Buffer *text)
{
    for (const CommandGroup *const *group = command_groups; *group; group++) {
        buffer_printf(text, "%s\n", (*group)->title);
        for (size_t i = 0; i < (*group)->count; i++) {
            describe_command(&(*group)->commands[i], text);
        }
    }
    buffer_append_text(text, "Devices\n");
    for (size_t i = 0; i < bench->device_count; i++) {
        describe_device(bench->devices[i]->ops, text);
    }
}

bool help_write(const Bench *bench, const char *topic, Buffer *text)
{
    if (!topic[0]) {
        describe_all(bench, text);
        return true;
    }
    const Command *command = command_find(topic);
    if (command) {
        describe_command(command, text);
    }
    Device *device = NULL;
    Error unknown;
    if (bench_find(bench, topic, &device, &unknown)) {
        describe_device(device->ops, text);
        for (size_t i = 0; i < device->ops->setting_count; i++) {
            describe_setting(&device->ops->settings[i], text);
        }
    }
    return command || device;
}
