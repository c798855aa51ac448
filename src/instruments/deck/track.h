/* A recording, as the times of its edges. It starts low. `Track track = {0}` is an empty one.
 *
 * A byte is the microseconds up to the next edge, or TRACK_NO_EDGE for that many without one. So a
 * KIM-1 tape takes 6 KB a second, and can be walked in either direction. */
#ifndef KIMLAB_INSTRUMENTS_DECK_TRACK_H
#define KIMLAB_INSTRUMENTS_DECK_TRACK_H

#include "base/buffer.h"
#include "bench/waveform.h"
#include "sim/state.h"

enum { TRACK_NO_EDGE = 255, TRACK_MAX_MINUTES = 90, TRACK_MAX_BYTES = 32 << 20 };

#define TRACK_MAX_US (CYCLES_PER_SECOND * 60 * TRACK_MAX_MINUTES)

/* The place in front of one byte. */
typedef struct {
    size_t index;
    uint64_t at_us;
    bool high;
} TrackPlace;

typedef struct {
    /* After a step back in time it holds more than `end` says: a replay may skip to there. */
    Buffer gaps;
    TrackPlace end;
    TrackPlace reading;
} Track;

/* Goes on to `at_us`, with an edge there if the level is another. False if there is no room. */
bool track_write(Track *track, uint64_t at_us, bool high);

/* Goes on without an edge to `at_us` or just past it, as far as there is room. */
void track_extend(Track *track, uint64_t at_us);

/* Moves over one byte. False at the end. */
bool track_advance(const Track *track, TrackPlace *place);

/* 1 for high and -1 for low; 0 past the end. */
WaveStep track_step(Track *track, uint64_t at_us);

void track_state(Track *track, State *state);
void track_free(Track *track);

#endif
