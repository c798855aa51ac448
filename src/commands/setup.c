#include "commands/setup.h"

#include <string.h>

#include "base/quote.h"
#include "host/folder.h"
#include "instruments/scope/scope.h"
#include "instruments/teletype/teletype.h"

static void write_value(const Device *device, size_t index, Buffer *script)
{
    const char *file = device->settings.file;
    if (setting_is_path(&device->ops->settings[index]) && file[0]) {
        /* The script may be saved anywhere, and its paths count from there. */
        char absolute[PATH_SIZE];
        Error gone;
        quote_text(script, folder_absolute(file, absolute, &gone) ? absolute : file);
    } else {
        setting_format(device->ops->settings, index, &device->settings, &device->sim->signals,
                       script);
    }
}

static void write_settings(const Device *device, bool all, bool with_files, Buffer *script)
{
    Buffer value = {0};
    for (size_t i = 0; i < device->ops->setting_count; i++) {
        const Setting *setting = &device->ops->settings[i];
        buffer_truncate(&value, 0);
        write_value(device, i, &value);
        if ((all || strcmp(buffer_text(&value), setting->initial) != 0) &&
            (with_files || !setting_is_path(setting))) {
            buffer_printf(script, " %s=%s", setting->name, buffer_text(&value));
        }
    }
    buffer_free(&value);
}

static void write_device(const Device *device, bool with_files, Buffer *script)
{
    const DeviceOps *ops = device->ops;
    Buffer settings = {0};
    write_settings(device, ops == &scope_ops, with_files, &settings);
    if (!device->attached) {
        if (ops->presence == DEVICE_ATTACHED_AT_START) {
            buffer_printf(script, "detach %s\n", ops->name);
        }
    } else if (ops->presence == DEVICE_OPTIONAL || settings.size > 0) {
        buffer_printf(script, "%s %s%s\n", ops->presence == DEVICE_OPTIONAL ? "attach" : "set",
                      ops->name, buffer_text(&settings));
    }
    buffer_free(&settings);
}

static void write_bench(const Lab *lab, bool with_files, Buffer *script)
{
    const Bench *bench = &lab->bench;
    const char *const *names = lab->sim.signals.names;
    buffer_append_text(script, "# A bench for kimlab. It holds no program.\nsetup clear\n");
    for (size_t i = 0; i < bench->device_count; i++) {
        write_device(bench->devices[i], with_files, script);
    }
    for (size_t i = 0; i < bench->wiring.count; i++) {
        Wire wire = bench->wiring.wires[i];
        buffer_printf(script, "wire %s %s\n", names[wire.from], names[wire.to]);
    }
    buffer_printf(script, "sst %s\n", lab->board->single_step ? "on" : "off");
    if (lab->board->tty_jumper) {
        buffer_append_text(script, "tty ");
        write_value(bench_device(bench, &teletype_ops), TELETYPE_BAUD, script);
        buffer_append_byte(script, '\n');
    } else {
        buffer_append_text(script, "tty off\n");
    }
}

void setup_write(const Lab *lab, Buffer *script)
{
    write_bench(lab, true, script);
}

void setup_write_without_files(const Lab *lab, Buffer *script)
{
    write_bench(lab, false, script);
}

void setup_write_cards(const Lab *lab, Buffer *script)
{
    for (size_t i = 0; i < lab->bench.device_count; i++) {
        if (lab->bench.devices[i]->stays) {
            write_device(lab->bench.devices[i], false, script);
        }
    }
}
