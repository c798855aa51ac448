/* The voltage follows from the time alone, so the generator rests while nobody listens, and is
 * where it should be when somebody does. */
#include "instruments/generator/generator.h"

#include <string.h>

enum { FILE_STEP_CYCLES = 10 };

static const Setting settings[] = {
    [GENERATOR_SHAPE] = {"shape", SETTING_CHOICE, "sine", "The wave", .choices = wave_shape_names},
    [GENERATOR_FREQ] = {"freq", SETTING_NUMBER, "1000",
                        "Periods a second; a ramp or a discharge takes 1/freq seconds",
                        .unit = "Hz", .lowest = 1e-6, .highest = 500000},
    [GENERATOR_AMP] = {"amp", SETTING_NUMBER, "1", "The peak, above the offset", .unit = "V",
                       .lowest = 0, .highest = 12},
    [GENERATOR_OFFSET] = {"offset", SETTING_NUMBER, "0", "Added to the wave; the level of dc",
                          .unit = "V", .lowest = -12, .highest = 12},
    [GENERATOR_FILE] = {"file", SETTING_FILE, "none",
                        .help = "Audio to play once, in place of the shape; full scale is amp"},
};

Waveform generator_waveform(const Generator *generator)
{
    const SettingValue *values = generator->device.settings.values;
    return (Waveform){(WaveShape)values[GENERATOR_SHAPE].choice, values[GENERATOR_FREQ].number};
}

static WaveStep file_step(Playback *playback, Cycle since_start)
{
    Cycle began = since_start - since_start % FILE_STEP_CYCLES;
    return (WaveStep){playback_value(playback, began),
                      began < playback->length_cycles ? began + FILE_STEP_CYCLES : CYCLE_NEVER};
}

static void rest(Device *device)
{
    clock_cancel(&device->sim->clock, &((Generator *)device)->step);
    signals_set_volts(&device->sim->signals, device->signal, 0);
}

static void step(void *context)
{
    Generator *generator = context;
    Device *device = context;
    Sim *sim = device->sim;
    Cycle since_start = sim->clock.now - MIN(generator->began, sim->clock.now);
    WaveStep now = generator->playback.reader
                       ? file_step(&generator->playback, since_start)
                       : waveform_step(generator_waveform(generator), since_start);
    clock_schedule(&sim->clock, &generator->step,
                   now.ends == CYCLE_NEVER ? CYCLE_NEVER : sim->clock.now + now.ends - since_start);
    signals_set_volts(&sim->signals, device->signal,
                      device->settings.values[GENERATOR_OFFSET].number +
                          device->settings.values[GENERATOR_AMP].number * now.value);
}

static void demand_changed(void *context, SignalMask watched)
{
    Device *device = context;
    if (device->attached && watched & signal_bit(device->signal)) {
        step(device);
    } else {
        rest(device);
    }
}

static void init(Device *device)
{
    Signals *signals = &device->sim->signals;
    signals_on_demand(signals, signals_add_listener(signals, NULL, device), demand_changed);
    clock_add_event(&device->sim->clock, &((Generator *)device)->step, "generator", step, device);
}

static bool prepare(Device *device, const Settings *wanted, const Progress *progress, Error *error)
{
    (void)progress;
    Playback *playback = &((Generator *)device)->playback;
    return (device_is_restoring(device) && strcmp(wanted->file, playback->path) == 0) ||
           playback_open(playback, wanted->file, error);
}

static const char *file_warnings(const Device *device)
{
    return playback_warnings(&((const Generator *)device)->playback);
}

static void start(Device *device)
{
    ((Generator *)device)->began = device->sim->clock.now;
    demand_changed(device, device->sim->signals.watched);
}

static void state(Device *device, State *state)
{
    state_value(state, "began", &((Generator *)device)->began);
}

static void destroy(Device *device)
{
    playback_close(&((Generator *)device)->playback);
}

const DeviceOps generator_ops = {
    .name = "generator",
    .title = "Generator",
    .summary = "A wave, noise, a battery running down, or an audio file, on the signal gen",
    .size = sizeof(Generator),
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .own_signals = {{.name = "gen", .kind = SIGNAL_ANALOG}},
    .init = init,
    .prepare = prepare,
    .file_warnings = file_warnings,
    .start = start,
    .stop = rest,
    .state = state,
    .destroy = destroy,
};
