/* Records signals to files while the machine runs.
 *
 * A file cannot go back in time. A replay is not written again; a past that has been changed, or a
 * snapshot, follows straight on what is there. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_RECORDER_H
#define KIMLAB_INSTRUMENTS_SCOPE_RECORDER_H

#include "bench/device.h"

enum { RECORDER_MAX_FILES = 8 };

typedef struct {
    struct SignalFile *file;
    char path[PATH_SIZE];
    SignalMask signals;
    Cycle origin;        /* The clock at the file's time 0, modulo 2^64. */
    Cycle length_cycles; /* As far as it has been written. */
} Recording;

typedef struct {
    Device device;
    Listener leads;
    Recording recordings[RECORDER_MAX_FILES];
    size_t count;
    bool must_splice; /* A snapshot is being loaded. */
} Recorder;

extern const DeviceOps recorder_ops;

/* To a file that has only just been started, this adds the signals. */
bool recorder_start(Recorder *recorder, SignalMask signals, const char *path, Error *error);

/* Completes every file; the error is that of the first that failed. */
bool recorder_stop(Recorder *recorder, Error *error);

/* Completes one that has reached its limit or cannot be written, and then fails. */
bool recorder_check(Recorder *recorder, Error *error);

Cycle recorder_length_cycles(const Recorder *recorder, const Recording *recording);

#endif
