#include "bench/probes.h"

#include <math.h>
#include <stdlib.h>

#include "boards/kim/board.h"
#include "script/wait.h"
#include "tape/audio/audio.h"

static SignalId signal_named(const char *name)
{
    SignalId signal = 0;
    Error error;
    assert_ok(signals_find(&rig.lab->sim.signals, name, &signal, &error));
    return signal;
}

static void note_change(void *context, SignalMask changed)
{
    (void)changed;
    Trace *trace = context;
    if (trace->count < TRACE_CHANGES) {
        trace->at[trace->count] = lab_now(rig.lab);
        trace->volts[trace->count++] = signals_volts(&rig.lab->sim.signals, trace->signal);
    }
}

void trace_begin(Trace *trace, const char *signal)
{
    Signals *signals = &rig.lab->sim.signals;
    trace->signal = signal_named(signal);
    trace->count = 0;
    trace->lead = signals_add_listener(signals, note_change, trace);
    signals_listen(signals, trace->lead, signal_bit(trace->signal));
    trace->count = 0;
}

double volts_of(const char *signal)
{
    return signals_volts(&rig.lab->sim.signals, signal_named(signal));
}

double reading_of(const char *key)
{
    const char *result = buffer_text(&rig.lab->result);
    assert_contains(result, key);
    return strtod(strstr(result, key) + strlen(key) + 1, NULL);
}

void hold_pin(const char *pin, bool high, Cycle cycles)
{
    signals_drive(&rig.lab->sim.signals, ((const KimBoard *)rig.lab->board)->user_pins,
                  signal_named(pin), high);
    lab_advance(rig.lab, lab_now(rig.lab) + cycles);
}

void key_codes(const char *pin, double baud, unsigned data_bits, const char *codes)
{
    const Cycle bit_cycles = (Cycle)(CYCLES_PER_SECOND / baud);
    for (; *codes; codes++) {
        hold_pin(pin, false, bit_cycles);
        for (unsigned bit = 0; bit < data_bits; bit++) {
            hold_pin(pin, *codes >> bit & 1, bit_cycles);
        }
        hold_pin(pin, true, bit_cycles * 3 / 2);
    }
}

const char *notices(void)
{
    return buffer_text(&rig.notices);
}

void write_tone(const char *path, double frequency_hz, double peak, double seconds)
{
    const uint32_t rate_hz = 8000;
    Error error;
    AudioWriter *writer = audio_writer_open(path, rate_hz, &error);
    assert_ok(writer != NULL);
    for (int i = 0; i < (int)(seconds * rate_hz); i++) {
        const float sample = (float)(peak * sin(2 * PI * frequency_hz * i / rate_hz));
        audio_writer_write(writer, &sample, 1);
    }
    assert_ok(audio_writer_commit(writer, &error));
}
