#include "script/help.h"

#include "script/command.h"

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

static const char *const headings[SECTION_COUNT] = {
    [SECTION_PANEL] = "Panel",
    [SECTION_MEMORY] = "Memory",
    [SECTION_FILES] = "Files",
    [SECTION_TIME] = "Time",
    [SECTION_TELETYPE] = "Teletype",
    [SECTION_TAPE_DECK] = "Tape deck",
    [SECTION_PROGRAMS] = "Programs",
    [SECTION_BENCH] = "Bench",
    [SECTION_SCOPE] = "Scope",
    [SECTION_INSTRUMENTS] = "Instruments",
    [SECTION_SNAPSHOTS] = "Snapshots",
    [SECTION_BREAKPOINTS] = "Breakpoints",
    [SECTION_STEPPING] = "Stepping",
    [SECTION_INSPECTING] = "Inspecting",
    [SECTION_SYMBOLS_TRACE_AND_PROFILE] = "Symbols, trace and profile",
    [SECTION_SCRIPTS] = "Scripts",
    [SECTION_LESSONS] = "Lessons",
};

static void describe_section(const Catalog *catalog, HelpSection section, Buffer *text)
{
    buffer_printf(text, "%s\n", headings[section]);
    for (const CommandGroup *const *group = catalog->commands; *group; group++) {
        for (size_t i = 0; (*group)->section == section && i < (*group)->count; i++) {
            describe_command(&(*group)->commands[i], text);
        }
    }
}

static void describe_all(const Lab *lab, Buffer *text)
{
    const Bench *bench = &lab->bench;
    for (HelpSection section = 0; section < SECTION_COUNT; section++) {
        describe_section(lab->catalog, section, text);
    }
    buffer_append_text(text, "Devices\n");
    for (size_t i = 0; i < bench->device_count; i++) {
        describe_device(bench->devices[i]->ops, text);
    }
}

bool help_write(const Lab *lab, const char *topic, Buffer *text)
{
    if (!topic[0]) {
        describe_all(lab, text);
        return true;
    }
    const Command *command = command_find(lab->catalog, topic);
    if (command) {
        describe_command(command, text);
    }
    Device *device = NULL;
    Error unknown;
    if (bench_find(&lab->bench, topic, &device, &unknown)) {
        describe_device(device->ops, text);
        for (size_t i = 0; i < device->ops->setting_count; i++) {
            describe_setting(&device->ops->settings[i], text);
        }
    }
    return command || device;
}
