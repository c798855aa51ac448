/* An audio file as a function of time. It is streamed, so its length costs no memory.
 * `Playback playback = {0}` has no file. */
#ifndef KIMLAB_BENCH_PLAYBACK_H
#define KIMLAB_BENCH_PLAYBACK_H

#include "host/file.h"
#include "sim/cycle.h"
#include "tape/audio/audio.h"

enum { PLAYBACK_BLOCK = 8192, PLAYBACK_RUN = 16 };

typedef struct {
    AudioReader *reader;
    char path[PATH_SIZE];
    double samples_per_cycle;
    Cycle length_cycles;

    float block[PLAYBACK_BLOCK];
    uint64_t block_start;
    size_t block_size;
    uint8_t channel;
} Playback;

/* An empty path leaves it without a file. On failure it keeps the one it had. */
bool playback_open(Playback *playback, const char *path, Error *error);

/* The same for an open file, as audio_reader_take. */
bool playback_take(Playback *playback, HostFile *file, Error *error);

void playback_close(Playback *playback);

/* As audio_reader_warnings; empty without a file. */
const char *playback_warnings(const Playback *playback);

/* As audio_reader_select. */
void playback_select(Playback *playback, uint8_t channel);

/* From -1 to 1, and 0 past the end. Fastest when the times asked for go forwards. */
double playback_value(Playback *playback, Cycle since_start);

/* PLAYBACK_RUN samples from `first` on; valid until the next call. */
const float *playback_run(Playback *playback, uint64_t first);

#endif
