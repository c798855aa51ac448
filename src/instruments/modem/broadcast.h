/* An audio file for the modem, with the tones and the speed that were found in it.
 * `Broadcast broadcast = {0}` is none. */
#ifndef KIMLAB_INSTRUMENTS_MODEM_BROADCAST_H
#define KIMLAB_INSTRUMENTS_MODEM_BROADCAST_H

#include "base/progress.h"
#include "bench/playback.h"
#include "instruments/modem/demodulator.h"

enum { BROADCAST_SURVEY_SECONDS = 40 };

typedef struct {
    Playback playback;
    bool found; /* Start-stop FSK, in the first BROADCAST_SURVEY_SECONDS of sound. */
    Tuning tuning;
} Broadcast;

/* An empty path leaves none. On failure it keeps the one it had. */
bool broadcast_open(Broadcast *broadcast, const char *path, const Progress *progress, Error *error);

/* Averaged over a step of the demodulator. */
double broadcast_sample(Broadcast *broadcast, Cycle since_start);

#endif
