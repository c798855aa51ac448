/* The scope and the recorder. */
#include <string.h>

#include "base/text.h"
#include "bench/recorder/recorder.h"
#include "bench/scope/scope.h"
#include "lab/commands/groups.h"

static bool run_probe(Call *call)
{
    static const char *const channels[] = {"1", "2", NULL};
    Scope *scope = bench_device(&call->lab->bench, &scope_ops);
    unsigned channel = 0;
    SignalId signal = NO_SIGNAL;
    if (!call_choice(call, 0, channels, &channel) ||
        !(call_is(call, 1, "none") || call_signal(call, 1, &signal))) {
        return false;
    }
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
        if (!call_signal(call, i, &signal)) {
            return false;
        }
        signals |= signal_bit(signal);
    }
    char path[PATH_SIZE];
    return call_output_path(call, call->count - 1, path) &&
           recorder_start(recorder, signals, path, call->error);
}

static const Command commands[] = {
    {"probe", "1|2 SIGNAL|none", 2, 2, COMMAND_LOOKS, run_probe,
     "Put a signal on one of the scope's channels"},
    {"record", "SIGNAL... FILE | stop", 1, ANY_NUMBER, COMMAND_LOOKS, run_record,
     "Write signals to a .wav, .vcd or .csv file from now on; or complete all such files"},
};

const CommandGroup scope_commands = {"Scope", commands, COUNT_OF(commands)};
