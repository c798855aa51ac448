/* The filter is kept as its two pairs of poles. A step of the input adds to each pair's share of
 * the difference between output and input, and that share then dies away exponentially. This is
 * exact for a staircase, whenever its steps come. */
#include "instruments/lowpass/lowpass.h"

#include <complex.h>
#include <math.h>

#define CORNER_HZ 15000.0
#define SETTLED_VOLTS 1e-6
enum { PAIRS = 2, STEP_CYCLES = 2 };

typedef struct {
    Device device;
    Listener input;
    Event step;
    double complex per_volt[PAIRS], per_cycle[PAIRS];

    bool running;
    double input_volts;
    double complex shares[PAIRS];
    Cycle shares_at;
} Lowpass;

enum { IN };

static const Setting settings[] = {
    [IN] = {"in", SETTING_INPUT, "dac", .help = "The signal to be smoothed"},
};

static double complex pole(unsigned index)
{
    return cexp(I * PI * (2 * index + 2 * PAIRS + 1) / (4 * PAIRS));
}

static void design(Lowpass *lowpass)
{
    for (unsigned pair = 0; pair < PAIRS; pair++) {
        double complex product = pole(pair);
        for (unsigned other = 0; other < 2 * PAIRS; other++) {
            product *= other == pair ? 1 : pole(pair) - pole(other);
        }
        lowpass->per_volt[pair] = 2 / product;
        lowpass->per_cycle[pair] = cexp(pole(pair) * 2 * PI * CORNER_HZ / CYCLES_PER_SECOND);
    }
}

/* While anything is left of the shares, they are never more than a step behind. */
static void catch_up(Lowpass *lowpass)
{
    Cycle now = lowpass->device.sim->clock.now;
    for (Cycle left = MIN(now - lowpass->shares_at, STEP_CYCLES); left > 0; left--) {
        for (unsigned pair = 0; pair < PAIRS; pair++) {
            lowpass->shares[pair] *= lowpass->per_cycle[pair];
        }
    }
    lowpass->shares_at = now;
}

static void settle(Lowpass *lowpass)
{
    Sim *sim = lowpass->device.sim;
    lowpass->shares[0] = lowpass->shares[1] = 0;
    clock_cancel(&sim->clock, &lowpass->step);
    signals_set_volts(&sim->signals, lowpass->device.signal, lowpass->input_volts);
}

static void step(void *context)
{
    Lowpass *lowpass = context;
    Sim *sim = lowpass->device.sim;
    catch_up(lowpass);
    double volts = lowpass->input_volts;
    double unrest = 0;
    for (unsigned pair = 0; pair < PAIRS; pair++) {
        volts += creal(lowpass->shares[pair]);
        unrest += fabs(creal(lowpass->shares[pair])) + fabs(cimag(lowpass->shares[pair]));
    }
    if (unrest < SETTLED_VOLTS) {
        settle(lowpass);
    } else {
        clock_schedule(&sim->clock, &lowpass->step, sim->clock.now + STEP_CYCLES);
        signals_set_volts(&sim->signals, lowpass->device.signal, volts);
    }
}

static void input_changed(void *context, SignalMask changed)
{
    (void)changed;
    Lowpass *lowpass = context;
    Sim *sim = lowpass->device.sim;
    double volts = device_input_volts(context, IN);
    catch_up(lowpass);
    for (unsigned pair = 0; pair < PAIRS; pair++) {
        lowpass->shares[pair] += (volts - lowpass->input_volts) * lowpass->per_volt[pair];
    }
    lowpass->input_volts = volts;
    if (!event_is_scheduled(&lowpass->step)) {
        clock_schedule(&sim->clock, &lowpass->step, sim->clock.now + STEP_CYCLES);
    }
}

static void listen_if_running(Lowpass *lowpass)
{
    signals_listen(&lowpass->device.sim->signals, lowpass->input,
                   lowpass->running ? setting_signals(lowpass->device.settings.values[IN]) : 0);
}

static void set_running(Lowpass *lowpass, bool running)
{
    if (running != lowpass->running) {
        lowpass->running = running;
        lowpass->shares_at = 0;
        lowpass->input_volts = running ? device_input_volts(&lowpass->device, IN) : 0;
        settle(lowpass);
        listen_if_running(lowpass);
    }
}

static void demand_changed(void *context, SignalMask watched)
{
    Device *device = context;
    set_running(context, device->attached && watched & signal_bit(device->signal));
}

static void init(Device *device)
{
    Lowpass *lowpass = (Lowpass *)device;
    design(lowpass);
    lowpass->input = signals_add_listener(&device->sim->signals, input_changed, lowpass);
    signals_on_demand(&device->sim->signals, lowpass->input, demand_changed);
    clock_add_event(&device->sim->clock, &lowpass->step, "lowpass", step, lowpass);
}

static void start(Device *device)
{
    set_running((Lowpass *)device, false);
    demand_changed(device, device->sim->signals.watched);
}

static void stop(Device *device)
{
    set_running((Lowpass *)device, false);
}

static void state(Device *device, State *state)
{
    Lowpass *lowpass = (Lowpass *)device;
    state_value(state, "running", &lowpass->running);
    state_value(state, "input", &lowpass->input_volts);
    state_reals(state, "shares", (double *)lowpass->shares, 2 * COUNT_OF(lowpass->shares));
    state_value(state, "shares_at", &lowpass->shares_at);
    if (state->loading) {
        listen_if_running(lowpass);
    }
}

const DeviceOps lowpass_ops = {
    .name = "lowpass",
    .title = "Low-pass",
    .summary = "A 15 kHz filter after the DAC, which smooths its steps",
    .size = sizeof(Lowpass),
    .presence = DEVICE_ATTACHED_AT_START,
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .own_signals = {{.name = "lowpass", .kind = SIGNAL_ANALOG}},
    .init = init,
    .start = start,
    .stop = stop,
    .state = state,
};
