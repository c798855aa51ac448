#include "instruments/comparator/comparator.h"

typedef struct {
    Device device;
    Listener inputs;
    Driver output;
} Comparator;

static const Setting settings[] = {
    [COMPARATOR_IN] = {"in", SETTING_INPUT, "gen", .help = "The signal"},
    [COMPARATOR_REF] = {"ref", SETTING_INPUT, "dac", .help = "The threshold; none is 0 V"},
    [COMPARATOR_OUT] = {"out", SETTING_OUTPUT, "pb3",
                        .help = "1 while the signal is above the threshold"},
};

static void compare(void *context, SignalMask changed)
{
    (void)changed;
    Device *device = context;
    bool above =
        device_input_volts(device, COMPARATOR_IN) > device_input_volts(device, COMPARATOR_REF);
    SignalMask outputs =
        signal_bit(device->signal) | setting_signals(device->settings.values[COMPARATOR_OUT]);
    signals_pull_low(&device->sim->signals, ((Comparator *)device)->output, above ? 0 : outputs);
}

static void init(Device *device)
{
    Comparator *comparator = (Comparator *)device;
    comparator->inputs = signals_add_listener(&device->sim->signals, compare, device);
    comparator->output = signals_add_driver(&device->sim->signals, "comparator");
}

static void start(Device *device)
{
    signals_listen(&device->sim->signals, ((Comparator *)device)->inputs,
                   device_inputs(device, &device->settings));
    compare(device, 0);
}

static void stop(Device *device)
{
    signals_listen(&device->sim->signals, ((Comparator *)device)->inputs, 0);
    signals_pull_low(&device->sim->signals, ((Comparator *)device)->output, 0);
}

const DeviceOps comparator_ops = {
    .name = "comparator",
    .title = "Comparator",
    .summary = "Tells PB3 whether the generator is above the DAC",
    .size = sizeof(Comparator),
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .own_signals = {{.name = "comparator", .kind = SIGNAL_LOGIC}},
    .init = init,
    .start = start,
    .stop = stop,
};
