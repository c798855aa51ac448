#include "instruments/scope/signal_file.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "bench/resampler.h"
#include "host/file.h"
#include "tape/audio/audio.h"

#define HIGH_PASS_HZ 5.0
#define LONGEST_CYCLES (CYCLES_PER_SECOND * 3600 * SIGNAL_FILE_MAX_HOURS)

typedef enum { FORMAT_SOUND, FORMAT_VCD, FORMAT_CSV } Format;

struct SignalFile {
    Format format;
    const Signals *signals;
    SignalMask set;
    char path[PATH_SIZE];

    AudioWriter *sound;
    Resampler resampler;

    NewFile text;
    size_t text_bytes;
    bool write_failed;
    /* The changes of one cycle are held back, and written together. */
    Cycle at;
    SignalMask changed;
    double volts[SIGNALS_MAX];
};

static void print(SignalFile *file, const char *format, ...) PRINTF_LIKE(2, 3);
static void print(SignalFile *file, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    const int written = vfprintf(file->text.stream, format, values);
    va_end(values);
    file->write_failed |= written < 0;
    file->text_bytes += (size_t)MAX(written, 0);
}

/* One printable character, past the '#' and '$' that begin times and keywords. */
static char vcd_code(SignalId signal)
{
    return (char)('%' + signal);
}

static void write_vcd_header(SignalFile *file)
{
    print(file, "$version kimlab $end\n$timescale 1 us $end\n$scope module kim $end\n");
    for (SignalMask left = file->set; left;) {
        const SignalId signal = signal_take(&left);
        char name[32];
        text_copy(name, sizeof name, file->signals->names[signal]);
        /* Viewers take a dot for a level of the hierarchy. */
        for (char *dot = strchr(name, '.'); dot; dot = strchr(dot, '.')) {
            *dot = '_';
        }
        print(file, "$var %s %c %s $end\n",
              signals_is_analog(file->signals, signal) ? "real 64" : "wire 1", vcd_code(signal),
              name);
    }
    print(file, "$upscope $end\n$enddefinitions $end\n");
}

static void write_vcd_changes(SignalFile *file)
{
    print(file, "#%" PRIu64 "\n", file->at);
    while (file->changed) {
        const SignalId signal = signal_take(&file->changed);
        if (signals_is_analog(file->signals, signal)) {
            print(file, "r%.6g %c\n", file->volts[signal], vcd_code(signal));
        } else {
            print(file, "%d%c\n", file->volts[signal] > 0, vcd_code(signal));
        }
    }
}

static void write_csv_header(SignalFile *file)
{
    print(file, "seconds");
    for (SignalMask left = file->set; left;) {
        print(file, ",%s", file->signals->names[signal_take(&left)]);
    }
    print(file, "\n");
}

static void write_csv_row(SignalFile *file)
{
    print(file, "%" PRIu64 ".%06" PRIu64, file->at / CYCLES_PER_SECOND,
          file->at % CYCLES_PER_SECOND);
    for (SignalMask left = file->set; left;) {
        print(file, ",%.6g", file->volts[signal_take(&left)]);
    }
    print(file, "\n");
    file->changed = 0;
}

static void write_held_back(SignalFile *file)
{
    (file->format == FORMAT_VCD ? write_vcd_changes : write_csv_row)(file);
}

static void write_samples(void *context, const float *samples, size_t count)
{
    audio_writer_write(((SignalFile *)context)->sound, samples, count);
}

static bool open_sound(SignalFile *file, Error *error)
{
    SignalMask others = file->set;
    const SignalId signal = signal_take(&others);
    if (others) {
        return FAIL(error, "%s: a sound file takes one signal; for more, use .vcd or .csv",
                    file->path);
    }
    file->sound = audio_writer_open(file->path, SOUND_RATE_HZ, error);
    file->resampler.rate_hz = SOUND_RATE_HZ;
    file->resampler.sink = write_samples;
    file->resampler.context = file;
    resampler_start(&file->resampler, 0, file->volts[signal], HIGH_PASS_HZ);
    return file->sound != NULL;
}

static bool open_by_extension(SignalFile *file, Error *error)
{
    if (audio_can_write(file->path)) {
        return open_sound(file, error);
    }
    file->format = text_ends_nocase(file->path, ".vcd") ? FORMAT_VCD : FORMAT_CSV;
    if (file->format == FORMAT_CSV && !text_ends_nocase(file->path, ".csv")) {
        return FAIL(error, "%s: not a name for signals: end it in .wav, .vcd or .csv", file->path);
    }
    if (!new_file_open(&file->text, file->path, error)) {
        return false;
    }
    (file->format == FORMAT_VCD ? write_vcd_header : write_csv_header)(file);
    return true;
}

SignalFile *signal_file_open(const char *path, const Signals *signals, SignalMask set,
                             const double volts[SIGNALS_MAX], Error *error)
{
    SignalFile *file = memory_new(1, sizeof *file);
    file->signals = signals;
    file->set = file->changed = set;
    text_copy(file->path, sizeof file->path, path);
    memcpy(file->volts, volts, sizeof file->volts);
    if (!open_by_extension(file, error)) {
        free(file);
        return NULL;
    }
    return file;
}

bool signal_file_has_ended(const SignalFile *file, Cycle at)
{
    return at > LONGEST_CYCLES || file->text_bytes > SIGNAL_FILE_MAX_TEXT_BYTES ||
           (file->sound ? audio_writer_has_failed(file->sound) : file->write_failed);
}

void signal_file_change(SignalFile *file, Cycle at, SignalId signal, double volts)
{
    if (volts == file->volts[signal] || signal_file_has_ended(file, at)) {
        return;
    }
    if (file->sound) {
        resampler_change(&file->resampler, at, volts);
    } else if (at > file->at) {
        write_held_back(file);
    }
    file->at = at;
    file->changed |= signal_bit(signal);
    file->volts[signal] = volts;
}

static bool complete(SignalFile *file, Cycle end, Error *error)
{
    if (file->sound) {
        resampler_advance(&file->resampler, end);
        return audio_writer_commit(file->sound, error);
    }
    write_held_back(file);
    if (end > file->at) {
        file->at = end;
        write_held_back(file);
    }
    if (file->write_failed) {
        new_file_discard(&file->text);
        return FAIL(error, "%s: cannot write it: see whether the disk is full", file->path);
    }
    return new_file_commit(&file->text, error);
}

bool signal_file_commit(SignalFile *file, Cycle end, Error *error)
{
    const bool too_large = file->text_bytes > SIGNAL_FILE_MAX_TEXT_BYTES;
    bool ok = complete(file, too_large ? file->at : MIN(end, LONGEST_CYCLES), error);
    if (ok && (too_large || end > LONGEST_CYCLES)) {
        ok = FAIL(error, "%s: only the start was kept: the limit is %d hours, or 1 GiB of text",
                  file->path, SIGNAL_FILE_MAX_HOURS);
    }
    free(file);
    return ok;
}

void signal_file_discard(SignalFile *file)
{
    if (file->sound) {
        audio_writer_discard(file->sound);
    } else {
        new_file_discard(&file->text);
    }
    free(file);
}
