#include "instruments/speaker/speaker.h"

#include <string.h>

#include "bench/bench.h"
#include "instruments/scope/scope.h"
#include "instruments/speaker/beeper.h"

#define HIGH_PASS_HZ 20.0

struct Speaker {
    Device device;
    Listener lead, pins_lead;
    SignalId source;
    Resampler resampler;
    Beeper beeper;
    SoundWish wish;
};

static const Setting settings[] = {
    {"volume", SETTING_NUMBER, "70", "How loud it is", "%", .highest = 100},
};

static SignalId wired_source(const Speaker *speaker)
{
    const Bench *bench = speaker->device.bench;
    for (size_t i = 0; i < bench->wiring.count; i++) {
        if (bench->wiring.wires[i].to == speaker->device.signal) {
            return bench->wiring.wires[i].from;
        }
    }
    return NO_SIGNAL;
}

static SignalId probed_source(const Speaker *speaker)
{
    const Scope *scope = bench_device(speaker->device.bench, &scope_ops);
    return scope->knobs.channels[0].signal;
}

/* Channel 1 starts on the DAC, so anything else there is somebody's choice. */
static bool is_free_to_choose(const Speaker *speaker)
{
    const SignalId probed = probed_source(speaker);
    return wired_source(speaker) == NO_SIGNAL && probed != NO_SIGNAL &&
           strcmp(speaker->device.sim->signals.names[probed], "dac") == 0;
}

SignalId speaker_found_pin(const Speaker *speaker)
{
    return speaker->beeper.is_found && is_free_to_choose(speaker) ? speaker->beeper.pin : NO_SIGNAL;
}

SignalId speaker_source(const Speaker *speaker)
{
    const SignalId wired = wired_source(speaker);
    const SignalId found = speaker_found_pin(speaker);
    return wired != NO_SIGNAL ? wired : found != NO_SIGNAL ? found : probed_source(speaker);
}

void speaker_wish(Speaker *speaker, SoundWish wish)
{
    speaker->wish = wish;
}

SoundWish speaker_take_wish(Speaker *speaker)
{
    const SoundWish wish = speaker->wish;
    speaker->wish = SOUND_AS_IT_IS;
    return wish;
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

static void follow_source(Speaker *speaker)
{
    const bool searches = speaker_is_heard(speaker) && is_free_to_choose(speaker);
    signals_listen(&speaker->device.sim->signals, speaker->pins_lead, searches ? BEEPER_PINS : 0);
    const SignalId source = speaker_is_heard(speaker) ? speaker_source(speaker) : NO_SIGNAL;
    if (speaker->source != source) {
        connect(speaker, source);
    }
}

/* A short beep would be over before the next flush. */
static void watch_pins(void *context, SignalMask changed)
{
    Speaker *speaker = context;
    Beeper *beeper = &speaker->beeper;
    beeper_watch(beeper, changed, speaker->device.sim->clock.now);
    if (beeper->is_found && beeper->pin != speaker->source) {
        connect(speaker, speaker_source(speaker));
    }
}

void speaker_listen(Speaker *speaker, SampleSink *sink, void *context)
{
    speaker->beeper = (Beeper){0};
    connect(speaker, NO_SIGNAL);
    speaker->resampler.sink = sink;
    speaker->resampler.context = context;
    speaker->resampler.rate_hz = SOUND_RATE_HZ;
    if (sink) {
        resampler_start(&speaker->resampler, speaker->device.sim->clock.now, 0, HIGH_PASS_HZ);
    }
    follow_source(speaker);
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
    follow_source(speaker);
}

static void init(Device *device)
{
    Speaker *speaker = (Speaker *)device;
    speaker->lead = signals_add_listener(&device->sim->signals, hear, speaker);
    speaker->pins_lead = signals_add_listener(&device->sim->signals, watch_pins, speaker);
    speaker->source = NO_SIGNAL;
}

static void clear(Device *device)
{
    ((Speaker *)device)->beeper = (Beeper){0};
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
    .summary = "Plays what is wired to it, or else a beeping pin or the scope's channel 1",
    .size = sizeof(Speaker),
    .presence = DEVICE_BUILT_IN,
    .only_observes = true,
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .own_signals = {{"speaker", SIGNAL_ANALOG, .is_socket = true}},
    .init = init,
    .clear = clear,
    .state = visit_state,
};
