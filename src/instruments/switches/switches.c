#include "instruments/switches/switches.h"

typedef struct {
    Device device;
    Driver contacts;
} Switches;

enum { CLOSED, OPEN };
static const char *const levels[] = {[CLOSED] = "0", [OPEN] = "1", NULL};

#define SWITCH(pin)                                                                                \
    {                                                                                              \
        pin, SETTING_CHOICE, "1", "0 grounds the pin, 1 leaves it free", .choices = levels         \
    }

static const Setting settings[] = {
    SWITCH("pa0"), SWITCH("pa1"), SWITCH("pa2"), SWITCH("pa3"), SWITCH("pa4"),
    SWITCH("pa5"), SWITCH("pa6"), SWITCH("pa7"), SWITCH("pb0"), SWITCH("pb1"),
    SWITCH("pb2"), SWITCH("pb3"), SWITCH("pb4"), SWITCH("pb5"), SWITCH("pb7"),
};

static SignalMask grounded_pins(const Device *device, const Settings *wanted)
{
    (void)device;
    SignalMask pins = 0;
    for (size_t pin = 0; pin < COUNT_OF(settings); pin++) {
        pins |= (SignalMask)(wanted->values[pin].choice == CLOSED) << pin;
    }
    return pins;
}

static void init(Device *device)
{
    ((Switches *)device)->contacts = signals_add_driver(&device->sim->signals, "switches");
}

static void start(Device *device)
{
    signals_pull_low(&device->sim->signals, ((Switches *)device)->contacts,
                     grounded_pins(device, &device->settings));
}

static void stop(Device *device)
{
    signals_pull_low(&device->sim->signals, ((Switches *)device)->contacts, 0);
}

const DeviceOps switches_ops = {
    .name = "switches",
    .title = "Switches",
    .summary = "A switch from each port pin to ground",
    .size = sizeof(Switches),
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .varying_outputs = grounded_pins,
    .init = init,
    .start = start,
    .stop = stop,
};
