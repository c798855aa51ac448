#include "instruments/lamps/lamps.h"

typedef struct {
    Device device;
    Listener pins;
    LampReading counted;
} Lamps;

enum { LIT };
enum { LIT_WHEN_HIGH, LIT_WHEN_LOW };
static const char *const levels[] = {"high", "low", NULL};

static const Setting settings[] = {
    [LIT] = {"lit", SETTING_CHOICE, "high", "The level that lights a lamp", .choices = levels},
};

LampReading lamps_read(const Device *lamps)
{
    LampReading reading = ((const Lamps *)lamps)->counted;
    Cycle now = lamps->sim->clock.now;
    for (SignalMask lit = reading.lit; lit;) {
        reading.lit_cycles[signal_take(&lit)] += now - reading.at;
    }
    reading.at = now;
    return reading;
}

double lamps_brightness(const LampReading *from, const LampReading *to, SignalId pin)
{
    Cycle lit_cycles = to->lit_cycles[pin] - from->lit_cycles[pin];
    if (to->at <= from->at || lit_cycles > to->at - from->at) {
        return (double)(to->lit >> pin & 1);
    }
    return (double)lit_cycles / (double)(to->at - from->at);
}

static void pins_changed(void *context, SignalMask changed)
{
    (void)changed;
    Lamps *lamps = context;
    SignalMask levels_now = lamps->device.sim->signals.levels;
    bool when_high = lamps->device.settings.values[LIT].choice == LIT_WHEN_HIGH;
    lamps->counted = lamps_read(context);
    lamps->counted.lit = (when_high ? levels_now : ~levels_now) & SIGNALS_PORTS;
}

static void init(Device *device)
{
    ((Lamps *)device)->pins = signals_add_listener(&device->sim->signals, pins_changed, device);
}

static void start(Device *device)
{
    signals_listen(&device->sim->signals, ((Lamps *)device)->pins, SIGNALS_PORTS);
    pins_changed(device, SIGNALS_PORTS);
}

static void stop(Device *device)
{
    signals_listen(&device->sim->signals, ((Lamps *)device)->pins, 0);
    ((Lamps *)device)->counted = (LampReading){0};
}

static void state(Device *device, State *state)
{
    LampReading *counted = &((Lamps *)device)->counted;
    state_value(state, "at", &counted->at);
    state_array(state, "lit_cycles", counted->lit_cycles, LAMP_COUNT);
    STATE_BELOW(state, "lit", counted->lit, SIGNALS_PORTS + 1);
}

const DeviceOps lamps_ops = {
    .name = "lamps",
    .title = "Lamps",
    .summary = "A lamp on each port pin",
    .size = sizeof(Lamps),
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .fixed_inputs = SIGNALS_PORTS,
    .init = init,
    .start = start,
    .stop = stop,
    .state = state,
};
