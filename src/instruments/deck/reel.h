/* One cassette: its signal, and the records that were found on it. */
#ifndef KIMLAB_INSTRUMENTS_DECK_REEL_H
#define KIMLAB_INSTRUMENTS_DECK_REEL_H

#include "host/watch.h"
#include "instruments/deck/clean_signal.h"
#include "instruments/deck/interpolator.h"
#include "instruments/deck/playlist.h"
#include "instruments/deck/track.h"

/* These numbers are stored in snapshots. */
typedef enum {
    REEL_AUDIO,     /* Streamed from its file. */
    REEL_RECORDS,   /* Nothing but its records, as a .cas or the demonstration tape. */
    REEL_RECORDING, /* Made in the deck. */
    REEL_KIND_COUNT,
} ReelKind;

enum { REEL_NAME_SIZE = 256, REEL_TITLE_SIZE = 32 };

typedef struct {
    ReelKind kind;
    uint32_t serial; /* Given by the cache; never 0. */
    char name[REEL_NAME_SIZE];
    char path[PATH_SIZE]; /* The file that it came from, or empty. */
    FileStamp stamp;

    TapeScan scan;
    Buffer titles; /* Optional: REEL_TITLE_SIZE bytes for each ID from 01 on. */
    Playlist playlist;
    CleanSignal clean_signal;
    double pulse_threshold; /* Half the height of its TRS-80 pulses. */

    Playback playback;
    Interpolator interpolator;

    /* Of a recording. Going back in time changes only where its track ends. */
    Track track;
    bool is_scratch;
    bool is_unsaved;
    char destination[PATH_SIZE]; /* Where it goes when it ends, or empty. */
} Reel;

Reel *reel_new(ReelKind kind, const char *name);
void reel_free(Reel *reel); /* Takes NULL. */

/* Scans audio or a .cas. NULL on failure, which having no records is not. */
Reel *reel_open(const char *path, const Progress *progress, Error *error);

/* The same for an open file. A reel of audio takes over its stream. */
Reel *reel_take(HostFile *file, const Progress *progress, Error *error);

/* Takes over the scan. */
void reel_set_scan(Reel *reel, TapeScan *scan);

/* Takes over the records, and lays them out with a gap around each. */
void reel_set_records(Reel *reel, TapeRecord *records, size_t count);

/* For records that lie side by side. This changes the times of the CleanSignal. */
void reel_prefer_channel(Reel *reel, uint8_t channel);

/* What the record belongs to, or empty. */
const char *reel_title(const Reel *reel, const TapeRecord *record);

/* With `remade`, times are those of the CleanSignal. */
uint64_t reel_length_us(const Reel *reel, bool remade);
WaveStep reel_step(Reel *reel, bool remade, uint64_t at_us);

/* Writes a recording as it is, and any other tape, or a .cas, from its sound records. */
bool reel_save(Reel *reel, const char *path, const Progress *progress, Error *error);

/* Whether reel_save is likely to work. Writes nothing. */
bool reel_check_destination(const char *path, Error *error);

/* For snapshots. The scan is in them, so a file that is as it was is not read again, and one that
 * has gone still has its records. reel_restore gives NULL only if the state has failed. */
void reel_store(Reel *reel, State *state);
Reel *reel_restore(const char *path, State *state);

#endif
