/* The scope and the recorder. */
#include <inttypes.h>
#include <math.h>

#include "base/parse.h"
#include "base/text.h"
#include "board/hardware.h"
#include "instruments/scope/clips.h"
#include "instruments/scope/cursors.h"
#include "instruments/scope/decode.h"
#include "instruments/scope/export.h"
#include "instruments/scope/reading.h"
#include "instruments/scope/recorder.h"
#include "instruments/scope/spectrum.h"
#include "script/call.h"

static const char *const channels[] = {"1", "2", NULL};

static bool run_probe(Call *call)
{
    Scope *scope = bench_device(&call->lab->bench, &scope_ops);
    unsigned channel = 0;
    SignalId signal = NO_SIGNAL;
    const int point =
        text_find_nocase(board_hardware(call->lab->board)->point_names, call_text(call, 1));
    if (!call_choice(call, 0, channels, &channel) ||
        !(point >= 0 || call_is(call, 1, "none") || call_live_signal(call, 1, &signal))) {
        return false;
    }
    /* A test point is reached by the channel's clip, which comes off when the probe moves on. */
    Bench *bench = &call->lab->bench;
    const SignalId clip = clips_signal(bench, channel);
    const bool leaves_clip = scope->knobs.channels[channel].signal == clip && signal != clip &&
                             scope->knobs.channels[1 - channel].signal != clip;
    if ((point >= 0 || leaves_clip) &&
        !clips_move(bench, channel, point >= 0 ? point : NO_POINT, call->error)) {
        return false;
    }
    signal = point >= 0 ? clip : signal;
    Settings settings = scope->device.settings;
    scope_set_probe(&settings, &call->lab->sim.signals, channel, signal);
    scope_apply(scope, &settings);
    /* A library program sets the scope up whether or not anybody will look. */
    if (!call->source->library_folder[0]) {
        scope_switch_on(scope);
    }
    return true;
}

static bool run_record(Call *call)
{
    Recorder *recorder = bench_device(&call->lab->bench, &recorder_ops);
    if (call->count == 1) {
        return call_is(call, 0, "stop") ? recorder_stop(recorder, call->error) : CALL_USAGE(call);
    }
    SignalMask signals = 0;
    for (size_t i = 0; i + 1 < call->count; i++) {
        SignalId signal = 0;
        if (!call_live_signal(call, i, &signal)) {
            return false;
        }
        signals |= signal_bit(signal);
    }
    char path[PATH_SIZE];
    return call_recording_path(call, call->count - 1, recorder, path) &&
           recorder_start(recorder, signals, path, call->error);
}

static bool run_status(Call *call, Scope *scope)
{
    static const char *const names[] = {"waiting", "triggered", "free", "rolling", "stopped"};
    const ScopePicture picture = scope_picture(scope);
    if (picture.trigger_at == CYCLE_NEVER) {
        call_print(call, "%s\n", names[picture.status]);
    } else {
        call_print(call, "%s trigger=%" PRIu64 "\n", names[picture.status], picture.trigger_at);
    }
    return true;
}

static void set_single(Scope *scope, bool single)
{
    if (single != (scope->knobs.mode == SWEEP_SINGLE)) {
        Settings settings = scope->device.settings;
        settings.values[KNOB_MODE].choice = single ? SWEEP_SINGLE : SWEEP_AUTO;
        scope_apply(scope, &settings);
    }
    scope_run(scope);
}

static bool run_run(Call *call, Scope *scope)
{
    set_single(scope, call_is(call, 0, "single"));
    return true;
}

static bool run_stop(Call *call, Scope *scope)
{
    (void)call;
    scope_stop(scope);
    return true;
}

static bool run_autoset(Call *call, Scope *scope)
{
    (void)call;
    scope_autoset(scope);
    return true;
}

static bool call_channel(const Call *call, unsigned *channel)
{
    return call->count < 2 || call_choice(call, 1, channels, channel);
}

static bool channel_is_empty(const Call *call, unsigned channel)
{
    return CALL_FAIL(call, "channel %u shows too little: it needs a probe, a sweep and some time",
                     channel + 1);
}

static bool run_read(Call *call, Scope *scope)
{
    const ScopePicture picture = scope_picture(scope);
    unsigned channel = 0;
    MeterReading reading;
    if (!call_channel(call, &channel)) {
        return false;
    }
    if (!scope_read(&picture, channel, &reading)) {
        return channel_is_empty(call, channel);
    }
    call_print(call, "freq=%.2f min=%.3f max=%.3f rms=%.3f duty=%.1f vpp=%.3f\n",
               reading.frequency_hz, reading.min_volts, reading.max_volts, reading.rms_volts,
               reading.duty_percent, reading.max_volts - reading.min_volts);
    return true;
}

static bool run_peak(Call *call, Scope *scope)
{
    unsigned channel = 0;
    double from_hz = 0;
    double to_hz = scope->knobs.span_hz;
    if (!call_channel(call, &channel)) {
        return false;
    }
    if (call->count > 2 &&
        !(parse_real(call_text(call, 2), &from_hz) && parse_real(call_text(call, 3), &to_hz) &&
          from_hz >= 0 && from_hz < to_hz && to_hz <= scope->knobs.span_hz)) {
        return CALL_FAIL(call, "give two rising frequencies in Hz, within the span of %g",
                         scope->knobs.span_hz);
    }
    const ScopePicture picture = scope_picture(scope);
    Spectrum spectrum;
    if (!spectrum_compute(&spectrum, &picture, channel, scope->knobs.span_hz)) {
        return channel_is_empty(call, channel);
    }
    const SpectrumPeak peak = spectrum_peak(&spectrum, from_hz, to_hz);
    call_print(call, "freq=%.2f dbv=%.1f\n", peak.frequency_hz, peak.level_dbv);
    return true;
}

static bool run_cursors(Call *call, Scope *scope)
{
    const ScopeKnobs *knobs = &scope->knobs;
    unsigned channel = 0;
    if (!call_channel(call, &channel)) {
        return false;
    }
    if (knobs->view != VIEW_FFT) {
        const double first = cursor_volts(knobs, 0, channel);
        const double second = cursor_volts(knobs, 1, channel);
        call_print(call, "dt=%.9g v1=%.3f v2=%.3f dv=%.3f\n", cursors_apart_seconds(knobs), first,
                   second, fabs(first - second));
        return true;
    }
    const ScopePicture picture = scope_picture(scope);
    Spectrum spectrum;
    if (!spectrum_compute(&spectrum, &picture, channel, knobs->span_hz)) {
        return channel_is_empty(call, channel);
    }
    const SpectrumPeak first = cursor_line(knobs, 0, &spectrum);
    const SpectrumPeak second = cursor_line(knobs, 1, &spectrum);
    call_print(call, "freq1=%.2f dbv1=%.1f freq2=%.2f dbv2=%.1f\n", first.frequency_hz,
               first.level_dbv, second.frequency_hz, second.level_dbv);
    return true;
}

static void append_character(Buffer *text, const LineCharacter *character)
{
    const char ascii = character->ascii;
    if (character->broken) {
        buffer_append_text(text, "\\?");
    } else if (ascii == '\r' || ascii == '\n' || ascii == '\\' || ascii == '"') {
        buffer_printf(text, "\\%c", ascii == '\r' ? 'r' : ascii == '\n' ? 'n' : ascii);
    } else if (ascii >= ' ' && ascii <= '~') {
        buffer_append_byte(text, (uint8_t)ascii);
    } else if (ascii != 0) {
        buffer_printf(text, "\\x%02X", (unsigned)ascii);
    }
}

static bool run_decode(Call *call, Scope *scope)
{
    if (scope->knobs.code == DECODE_OFF) {
        return CALL_FAIL(call, "decoding is off; use 'set scope decode=serial|baudot line=SIGNAL'");
    }
    const ScopePicture picture = scope_picture(scope);
    Decoding decoding = {0};
    decoding_run(&decoding, scope->stopped ? picture.capture : &scope->live, &scope->knobs);
    Buffer text = {0};
    for (size_t i = 0; i < decoding.count; i++) {
        append_character(&text, &decoding.characters[i]);
    }
    call_print(call, "baud=%g \"%s\"\n", decoding.baud, buffer_text(&text));
    buffer_free(&text);
    decoding_free(&decoding);
    return true;
}

static bool run_export(Call *call, Scope *scope)
{
    char path[PATH_SIZE];
    if (!call_output_path(call, 1, path) || !scope_export(scope, path, call->error)) {
        return false;
    }
    lab_notify(call->lab, NOTICE_INFO, "Exported %s", path);
    return true;
}

static const struct {
    const char *name;
    size_t most_arguments;
    bool needs_samples;
    bool (*run)(Call *call, Scope *scope);
} actions[] = {
    {"run", 0, false, run_run},       {"stop", 0, true, run_stop},
    {"single", 0, false, run_run},    {"autoset", 0, true, run_autoset},
    {"status", 0, false, run_status}, {"read", 1, true, run_read},
    {"peak", 3, true, run_peak},      {"decode", 0, true, run_decode},
    {"export", 1, true, run_export},  {"cursors", 1, true, run_cursors},
};

static bool run_scope(Call *call)
{
    Scope *scope = bench_device(&call->lab->bench, &scope_ops);
    for (size_t i = 0; i < COUNT_OF(actions); i++) {
        if (call_is(call, 0, actions[i].name) && call->count <= actions[i].most_arguments + 1) {
            if (actions[i].needs_samples && !scope->on) {
                return CALL_FAIL(call, "it has captured nothing yet; use 'scope run', then 'wait'");
            }
            scope_switch_on(scope);
            return actions[i].run(call, scope);
        }
    }
    return CALL_USAGE(call);
}

static const Command commands[] = {
    {"probe", "1|2 SIGNAL|none", 2, 2, COMMAND_LOOKS, run_probe,
     .help = "Put a signal on one of the scope's channels"},
    {"scope",
     "run|stop|single|autoset|status|decode | read|cursors [1|2] | peak [1|2 [HZ HZ]] | export "
     "FILE",
     1, 4, COMMAND_LOOKS, run_scope,
     .help = "Work the scope; print its readings, the FFT's peak or the decoded characters"},
    {"record", "SIGNAL... FILE | stop", 1, ANY_NUMBER, COMMAND_LOOKS, run_record,
     .help = "Write signals to a .wav, .vcd or .csv file from now on; or complete all such files"},
};

const CommandGroup scope_commands = {SECTION_SCOPE, commands, COUNT_OF(commands)};
