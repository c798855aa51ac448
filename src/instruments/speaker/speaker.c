#include "instruments/speaker/speaker.h"

#include "bench/bench.h"
#include "instruments/scope/scope.h"

#define HIGH_PASS_HZ 20.0

struct Speaker {
    Device device;
    Listener lead;
    SignalId source;
    Resampler resampler;
};

static const Setting settings[] = {
    {"volume", SETTING_NUMBER, "70", "How loud it is", "%", 0, 100, NULL},
};

SignalId speaker_source(const Speaker *speaker)
{
    const Bench *bench = speaker->device.bench;
    for (size_t i = 0; i < bench->wiring.count; i++) {
        if (bench->wiring.wires[i].to == speaker->device.signal) {
            return bench->wiring.wires[i].from;
        }
    }
    const Scope *scope = bench_device(bench, &scope_ops);
    return scope->knobs.channels[0].signal;
}

/* The square comes close to how loudness is felt. */
double speaker_gain(const Speaker *speaker)
{
    const double share = speaker->device.settings.values[0].number / 100;
    return share * share;
}

static double source_volts(const Speaker *speaker)
{
    const Signals *signals = &speaker->device.sim->signals;
    return speaker->source == NO_SIGNAL ? 0 : signals_volts(signals, speaker->source);
}

static void hear(void *context, SignalMask changed)
{
    (void)changed;
    Speaker *speaker = context;
    resampler_change(&speaker->resampler, speaker->device.sim->clock.now, source_volts(speaker));
}

/* Another signal's DC level is taken over without a step, which would be a click. */
static void connect(Speaker *speaker, SignalId source)
{
    Signals *signals = &speaker->device.sim->signals;
    signals_listen(signals, speaker->lead, setting_signals((SettingValue){.signal = source}));
    speaker->source = source;
    speaker->resampler.volts = source_volts(speaker);
}

void speaker_listen(Speaker *speaker, SampleSink *sink, void *context)
{
    connect(speaker, NO_SIGNAL);
    speaker->resampler.sink = sink;
    speaker->resampler.context = context;
    speaker->resampler.rate_hz = SOUND_RATE_HZ;
    if (sink) {
        resampler_start(&speaker->resampler, speaker->device.sim->clock.now, 0, HIGH_PASS_HZ);
        connect(speaker, speaker_source(speaker));
    }
}

bool speaker_is_heard(const Speaker *speaker)
{
    return speaker->resampler.sink != NULL;
}

void speaker_set_rate(Speaker *speaker, double rate_hz)
{
    speaker->resampler.rate_hz = rate_hz;
}

void speaker_flush(Speaker *speaker)
{
    resampler_advance(&speaker->resampler, speaker->device.sim->clock.now);
    if (speaker->source != speaker_source(speaker)) {
        connect(speaker, speaker_source(speaker));
    }
}

static void init(Device *device)
{
    Speaker *speaker = (Speaker *)device;
    speaker->lead = signals_add_listener(&device->sim->signals, hear, speaker);
    speaker->source = NO_SIGNAL;
}

static void visit_state(Device *device, State *state)
{
    if (state->loading && speaker_is_heard((Speaker *)device)) {
        speaker_listen((Speaker *)device, NULL, NULL);
    }
}

const DeviceOps speaker_ops = {
    .name = "speaker",
    .title = "Speaker",
    .summary = "Plays what is wired to it, or else the scope's channel 1",
    .size = sizeof(Speaker),
    .presence = DEVICE_BUILT_IN,
    .only_observes = true,
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .own_signals = {{"speaker", SIGNAL_ANALOG, .is_socket = true}},
    .init = init,
    .state = visit_state,
};
