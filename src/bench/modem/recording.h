/* An audio file for the modem, with the tones and the speed that were found in it.
 * `Recording recording = {0}` is none. */
#ifndef KIMLAB_BENCH_MODEM_RECORDING_H
#define KIMLAB_BENCH_MODEM_RECORDING_H

#include "base/progress.h"
#include "bench/modem/demodulator.h"
#include "bench/playback.h"

enum { RECORDING_SURVEY_SECONDS = 40 };

typedef struct {
    Playback playback;
    bool found; /* Start-stop FSK, in the first RECORDING_SURVEY_SECONDS of sound. */
    Tuning tuning;
} Recording;

/* An empty path leaves none. On failure it keeps the one it had. */
bool recording_open(Recording *recording, const char *path, const Progress *progress, Error *error);

/* Averaged over a step of the demodulator. */
double recording_sample(Recording *recording, Cycle since_start);

#endif
