/* Instruments and wires. */
#include <string.h>

#include "files/place.h"
#include "lab/contention.h"
#include "script/call.h"
#include "script/wait.h"

static bool attach_with(const Call *call, Device *device, Settings *settings)
{
    if (!call_settings(call, 1, device, settings)) {
        return false;
    }
    const bool is_new_file =
        !device->attached || strcmp(settings->file, device->settings.file) != 0;
    if (!bench_attach(device, settings, lab_progress(call->lab, device->ops->title), call->error)) {
        return false;
    }
    Buffer report = {0};
    if (device->ops->report) {
        device->ops->report(device, &report);
    }
    if (report.size > 0) {
        lab_notify(call->lab, NOTICE_INFO, "%s", buffer_text(&report));
    }
    if (is_new_file && device->ops->file_warnings) {
        buffer_truncate(&report, 0);
        buffer_append_text(&report, device->ops->file_warnings(device));
        place_pass_on(call->lab, &report);
    }
    buffer_free(&report);
    contention_check(call->lab);
    return true;
}

static bool run_attach(Call *call)
{
    Device *device = NULL;
    if (!call_device(call, 0, &device)) {
        return false;
    }
    Settings settings = device->attached ? device->settings : device_initial_settings(device);
    return attach_with(call, device, &settings);
}

static void print_settings(const Call *call, const Device *device)
{
    Buffer line = {0};
    for (size_t i = 0; i < device->ops->setting_count; i++) {
        buffer_printf(&line, " %s=", device->ops->settings[i].name);
        setting_format(device->ops->settings, i, &device->settings, &device->sim->signals, &line);
    }
    call_print(call, "%s%s\n", device->ops->name, buffer_text(&line));
    buffer_free(&line);
}

static bool run_set(Call *call)
{
    Device *device = NULL;
    if (!call_attached_device(call, 0, &device)) {
        return false;
    }
    if (call->count == 1) {
        print_settings(call, device);
        return true;
    }
    Settings settings = device->settings;
    return attach_with(call, device, &settings);
}

static bool run_detach(Call *call)
{
    Device *device = NULL;
    if (!call_attached_device(call, 0, &device) || !bench_detach(device, call->error)) {
        return false;
    }
    if (call->lab->selected == device) {
        call->lab->selected = NULL;
    }
    if (device->ops->machine) {
        lab_forget_partner_program(call->lab);
    }
    return true;
}

static bool run_wire(Call *call)
{
    SignalId from = 0;
    SignalId to = 0;
    bool ok = call_live_signal(call, 0, &from) && call_live_signal(call, 1, &to) &&
              bench_wire(&call->lab->bench, from, to, call->error);
    contention_check(call->lab);
    return ok;
}

static bool run_unwire(Call *call)
{
    SignalId from = 0;
    SignalId to = 0;
    return call_signal(call, 0, &from) && call_signal(call, 1, &to) &&
           wiring_remove(&call->lab->bench.wiring, from, to, call->error);
}

static bool run_select(Call *call)
{
    return call_find_machine(call, call_text(call, 0), &call->lab->selected);
}

static bool run_measure(Call *call)
{
    Multimeter *multimeter = &call->lab->bench.multimeter;
    SignalId signal = 0;
    Cycle cycles = 0;
    if (!call_live_signal(call, 0, &signal) || !call_time(call, 1, &cycles)) {
        return false;
    }
    multimeter_connect(multimeter, signal);
    bool ok = lab_wait(call->lab, cycles, call->error);
    MeterReading reading = multimeter_disconnect(multimeter);
    if (ok) {
        call_print(call, "freq=%.2f min=%.3f max=%.3f rms=%.3f duty=%.1f\n", reading.frequency_hz,
                   reading.min_volts, reading.max_volts, reading.rms_volts, reading.duty_percent);
    }
    return ok;
}

static const Command commands[] = {
    {"attach", "DEVICE [KEY=VALUE...]", 1, ANY_NUMBER, COMMAND_BLOCKS, run_attach,
     .help = "Attach an instrument; 'help DEVICE' lists its settings"},
    {"set", "DEVICE [KEY=VALUE...]", 1, ANY_NUMBER, COMMAND_INSTANT, run_set,
     .help = "Change an instrument's settings, or print them"},
    {"detach", "DEVICE", 1, 1, COMMAND_BLOCKS, run_detach,
     .help = "Take an instrument off the bench"},
    {"wire", "FROM TO", 2, 2, COMMAND_INSTANT, run_wire, .help = "Join two signals"},
    {"unwire", "FROM TO", 2, 2, COMMAND_INSTANT, run_unwire, .help = "Part them"},
    {"select", "kim|partner", 1, 1, COMMAND_BLOCKS, run_select,
     .help = "Choose the machine that the commands address"},
    {"measure", "SIGNAL TIME", 2, 2, COMMAND_BLOCKS, run_measure,
     .help = "Run, then print frequency, lowest, highest and RMS volts, and duty",
     .if_stopped = "there is no result"},
};

const CommandGroup bench_commands = {SECTION_BENCH, commands, COUNT_OF(commands)};
