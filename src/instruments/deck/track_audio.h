/* A recording as the sound that a recorder would have taken: band-limited, and without DC. */
#ifndef KIMLAB_INSTRUMENTS_DECK_TRACK_AUDIO_H
#define KIMLAB_INSTRUMENTS_DECK_TRACK_AUDIO_H

#include "base/progress.h"
#include "instruments/deck/track.h"
#include "tape/scan.h"

/* Cancelling leaves the scan empty, and the file as it was. */
void track_scan(const Track *track, TapeScan *scan, const Progress *progress);
bool track_write_audio(const Track *track, const char *path, const Progress *progress,
                       Error *error);

#endif
