#include "instruments/dac/dac.h"

#define VOLTS_PER_STEP 0.020
enum { ZERO_VOLTS_CODE = 0x80 };

typedef struct {
    Device device;
    Listener port;
} Dac;

/* It has no latch, and settles well within a cycle. */
static void convert(void *context, SignalMask changed)
{
    (void)changed;
    Device *device = context;
    Signals *signals = &device->sim->signals;
    signals_set_volts(signals, device->signal,
                      (port_a_bits(signals->levels) - ZERO_VOLTS_CODE) * VOLTS_PER_STEP);
}

static void init(Device *device)
{
    ((Dac *)device)->port = signals_add_listener(&device->sim->signals, convert, device);
}

static void start(Device *device)
{
    signals_listen(&device->sim->signals, ((Dac *)device)->port, SIGNALS_PORT_A);
    convert(device, SIGNALS_PORT_A);
}

static void stop(Device *device)
{
    signals_listen(&device->sim->signals, ((Dac *)device)->port, 0);
    signals_set_volts(&device->sim->signals, device->signal, 0);
}

const DeviceOps dac_ops = {
    .name = "dac",
    .title = "DAC",
    .summary = "Eight bits on port A, from -2.56 V to +2.54 V",
    .size = sizeof(Dac),
    .presence = DEVICE_ATTACHED_AT_START,
    .fixed_inputs = SIGNALS_PORT_A,
    .own_signals = {{.name = "dac", .kind = SIGNAL_ANALOG}},
    .init = init,
    .start = start,
    .stop = stop,
};
