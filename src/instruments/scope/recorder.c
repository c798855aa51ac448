#include "instruments/scope/recorder.h"

#include <string.h>

#include "base/text.h"
#include "instruments/scope/signal_file.h"

static bool is_behind(const Recorder *recorder, const Recording *recording)
{
    return recorder->device.sim->clock.now < recording->origin + recording->length_cycles;
}

Cycle recorder_length_cycles(const Recorder *recorder, const Recording *recording)
{
    return is_behind(recorder, recording) ? recording->length_cycles
                                          : recorder->device.sim->clock.now - recording->origin;
}

/* Makes now follow straight on what has been written. */
static void splice(const Recorder *recorder, Recording *recording)
{
    recording->origin = recorder->device.sim->clock.now - recording->length_cycles;
}

/* Looks at all the signals, as any may have changed while the recording was behind. */
static void write_changes(void *context, SignalMask changed)
{
    (void)changed;
    Recorder *recorder = context;
    const Sim *sim = recorder->device.sim;
    for (size_t i = 0; i < recorder->count; i++) {
        Recording *recording = &recorder->recordings[i];
        if (is_behind(recorder, recording)) {
            if (sim->replaying) {
                continue;
            }
            splice(recorder, recording);
        }
        recording->length_cycles = sim->clock.now - recording->origin;
        for (SignalMask left = recording->signals; left;) {
            const SignalId signal = signal_take(&left);
            signal_file_change(recording->file, recording->length_cycles, signal,
                               signals_volts(&sim->signals, signal));
        }
    }
}

static void connect(Recorder *recorder, SignalMask signals)
{
    for (size_t i = 0; i < recorder->count; i++) {
        signals |= recorder->recordings[i].signals;
    }
    signals_listen(&recorder->device.sim->signals, recorder->leads, signals);
}

static SignalFile *open_file(Recorder *recorder, SignalMask set, const char *path, Error *error)
{
    const Signals *signals = &recorder->device.sim->signals;
    /* A source that works on demand has its level only once it is listened to. */
    connect(recorder, set);
    double volts[SIGNALS_MAX] = {0};
    for (SignalId signal = 0; signal < signals->count; signal++) {
        volts[signal] = signals_volts(signals, signal);
    }
    return signal_file_open(path, signals, set, volts, error);
}

/* The count, if it is none of them. */
static size_t index_of(const Recorder *recorder, const char *path)
{
    size_t index = 0;
    while (index < recorder->count && !file_is_same(recorder->recordings[index].path, path)) {
        index++;
    }
    return index;
}

bool recorder_start(Recorder *recorder, SignalMask signals, const char *path, Error *error)
{
    const size_t index = index_of(recorder, path);
    if (index == RECORDER_MAX_FILES) {
        return FAIL(error, "%d files are being recorded, which is the limit; use 'record stop'",
                    RECORDER_MAX_FILES);
    }
    Recording *recording = &recorder->recordings[index];
    const bool adding = index < recorder->count;
    if (adding && recorder_length_cycles(recorder, recording) > 0) {
        return FAIL(error, "%s is being recorded already; use 'record stop' first", path);
    }
    signals |= adding ? recording->signals : 0;
    SignalFile *file = open_file(recorder, signals, path, error);
    if (file) {
        if (adding) {
            signal_file_discard(recording->file);
        }
        *recording = (Recording){file, "", signals, recorder->device.sim->clock.now, 0};
        text_copy(recording->path, sizeof recording->path, path);
        recorder->count += !adding;
    }
    connect(recorder, 0);
    return file != NULL;
}

static bool complete(Recorder *recorder, size_t index, Error *error)
{
    Recording *recording = &recorder->recordings[index];
    const bool ok =
        signal_file_commit(recording->file, recorder_length_cycles(recorder, recording), error);
    memmove(recording, recording + 1, (--recorder->count - index) * sizeof *recording);
    connect(recorder, 0);
    return ok;
}

bool recorder_stop(Recorder *recorder, Error *error)
{
    bool ok = true;
    while (recorder->count > 0) {
        Error later;
        ok = complete(recorder, 0, ok ? error : &later) && ok;
    }
    return ok;
}

bool recorder_check(Recorder *recorder, Error *error)
{
    for (size_t i = 0; i < recorder->count; i++) {
        const Recording *recording = &recorder->recordings[i];
        if (signal_file_has_ended(recording->file, recorder_length_cycles(recorder, recording))) {
            return complete(recorder, i, error);
        }
    }
    return true;
}

/* The clock still shows the time that is being left. */
static void visit_state(Device *device, State *state)
{
    Recorder *recorder = (Recorder *)device;
    if (state->loading) {
        write_changes(recorder, 0);
        recorder->must_splice = !state->for_history;
    }
}

static void splice_after_snapshot(void *context, SignalMask watched)
{
    (void)watched;
    Recorder *recorder = context;
    if (!recorder->must_splice) {
        return;
    }
    recorder->must_splice = false;
    for (size_t i = 0; i < recorder->count; i++) {
        splice(recorder, &recorder->recordings[i]);
    }
    write_changes(recorder, 0);
}

static void init(Device *device)
{
    Recorder *recorder = (Recorder *)device;
    recorder->leads = signals_add_listener(&device->sim->signals, write_changes, recorder);
    signals_on_demand(&device->sim->signals, recorder->leads, splice_after_snapshot);
}

static bool finish(Device *device, Error *error)
{
    return recorder_stop((Recorder *)device, error);
}

static FileUse file_use(const Device *device, const char *path)
{
    const Recorder *recorder = (const Recorder *)device;
    return index_of(recorder, path) < recorder->count ? FILE_WRITTEN : FILE_UNUSED;
}

static void destroy(Device *device)
{
    Recorder *recorder = (Recorder *)device;
    for (size_t i = 0; i < recorder->count; i++) {
        signal_file_discard(recorder->recordings[i].file);
    }
}

const DeviceOps recorder_ops = {
    .name = "recorder",
    .title = "Recorder",
    .summary = "Writes signals to .wav, .vcd or .csv files; 'record' starts it",
    .size = sizeof(Recorder),
    .presence = DEVICE_BUILT_IN,
    .only_observes = true,
    .init = init,
    .state = visit_state,
    .finish = finish,
    .destroy = destroy,
    .file_use = file_use,
};
