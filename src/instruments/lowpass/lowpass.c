/* The filter is kept as its pairs of poles; an odd order has a single real pole as well. A step of
 * the input adds to each pair's share of the difference between output and input, and that share
 * then dies away exponentially. This is exact for a staircase, whenever its steps come. */
#include "instruments/lowpass/lowpass.h"

#include <complex.h>
#include <math.h>
#include <string.h>

#define SETTLED_VOLTS 1e-6
enum { MAX_PAIRS = 4, STEP_CYCLES = 2 };

typedef struct {
    Device device;
    Listener input;
    Event step;
    unsigned pair_count;
    double complex per_volt[MAX_PAIRS], per_cycle[MAX_PAIRS];

    bool running;
    double input_volts;
    double complex shares[MAX_PAIRS];
    Cycle shares_at;
} Lowpass;

enum { IN, CUTOFF, ORDER };

static const char *const orders[2 * MAX_PAIRS + 1] = {"1", "2", "3", "4", "5", "6", "7", "8"};

static const Setting settings[] = {
    [IN] = {"in", SETTING_INPUT, "dac", .help = "The signal to be smoothed"},
    [CUTOFF] = {"cutoff", SETTING_NUMBER, "15000", "The frequency that is weakened by 3 dB", "Hz",
                .lowest = 20, .highest = 50000},
    [ORDER] = {"order", SETTING_CHOICE, "4", "How steeply it cuts: 6 dB an octave for each",
               .choices = orders},
};

static double cutoff_hz(const Device *device)
{
    return device->settings.values[CUTOFF].number;
}

static unsigned order_of(const Device *device)
{
    return device->settings.values[ORDER].choice + 1;
}

static double response_db(const Device *device, double frequency_hz)
{
    return -10 * log10(1 + pow(frequency_hz / cutoff_hz(device), 2 * order_of(device)));
}

static FilterCurve curve(const Device *device)
{
    return (FilterCurve){cutoff_hz(device), response_db};
}

static double complex pole(unsigned index, unsigned order)
{
    return cexp(I * PI * (2 * index + order + 1) / (2 * order));
}

static void design(Lowpass *lowpass)
{
    const unsigned order = order_of(&lowpass->device);
    lowpass->pair_count = (order + 1) / 2;
    for (unsigned pair = 0; pair < lowpass->pair_count; pair++) {
        const double complex own = pole(pair, order);
        double complex product = own;
        for (unsigned other = 0; other < order; other++) {
            product *= other == pair ? 1 : own - pole(other, order);
        }
        const bool is_single = 2 * pair + 1 == order;
        lowpass->per_volt[pair] = (is_single ? 1 : 2) / product;
        lowpass->per_cycle[pair] =
            cexp(own * 2 * PI * cutoff_hz(&lowpass->device) / CYCLES_PER_SECOND);
    }
}

/* While anything is left of the shares, they are never more than a step behind. */
static void catch_up(Lowpass *lowpass)
{
    Cycle now = lowpass->device.sim->clock.now;
    for (Cycle left = MIN(now - lowpass->shares_at, STEP_CYCLES); left > 0; left--) {
        for (unsigned pair = 0; pair < lowpass->pair_count; pair++) {
            lowpass->shares[pair] *= lowpass->per_cycle[pair];
        }
    }
    lowpass->shares_at = now;
}

static void settle(Lowpass *lowpass)
{
    Sim *sim = lowpass->device.sim;
    memset(lowpass->shares, 0, sizeof lowpass->shares);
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
    for (unsigned pair = 0; pair < lowpass->pair_count; pair++) {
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
    for (unsigned pair = 0; pair < lowpass->pair_count; pair++) {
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
    lowpass->input = signals_add_listener(&device->sim->signals, input_changed, lowpass);
    signals_on_demand(&device->sim->signals, lowpass->input, demand_changed);
    clock_add_event(&device->sim->clock, &lowpass->step, "lowpass", step, lowpass);
}

static void start(Device *device)
{
    set_running((Lowpass *)device, false);
    design((Lowpass *)device);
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
    /* The snapshot format gives "shares" room for two pairs. */
    state_reals(state, "shares", (double *)lowpass->shares, 4);
    state_reals(state, "more_shares", (double *)&lowpass->shares[2], 2 * MAX_PAIRS - 4);
    state_value(state, "shares_at", &lowpass->shares_at);
    if (state->loading) {
        listen_if_running(lowpass);
    }
}

const DeviceOps lowpass_ops = {
    .name = "lowpass",
    .title = "Low-pass",
    .summary = "A filter after the DAC, which smooths its steps",
    .size = sizeof(Lowpass),
    .presence = DEVICE_ATTACHED_AT_START,
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .own_signals = {{.name = "lowpass", .kind = SIGNAL_ANALOG}},
    .init = init,
    .start = start,
    .stop = stop,
    .state = state,
    .curve = curve,
};
