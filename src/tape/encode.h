/* Records to edges, audio and .cas, each record in its own format. */
#ifndef KIMLAB_TAPE_ENCODE_H
#define KIMLAB_TAPE_ENCODE_H

#include "base/error.h"
#include "base/progress.h"
#include "tape/record.h"

enum { TAPE_ENCODE_RATE_HZ = 44100, TAPE_GAP_US = 1000000 };

/* A two-level signal: low at first, rising at times_us[0], falling at times_us[1], and so on.
 * The count is even. `TapeEdges edges = {0}` is an empty one. */
typedef struct {
    uint64_t *times_us;
    size_t count;
    size_t capacity;
    uint64_t end_us; /* Where the signal ends, its closing silence included. */
} TapeEdges;

/* Whether the format can hold the record: a text record has no 00 but its last byte (one is added
 * if it has none), and no record has more than TAPE_MAX_RECORD_BYTES. */
bool tape_encode_check(const TapeRecord *record, Error *error);

uint64_t tape_encode_duration_us(const TapeRecord *record);

/* Appends one record, from `start_us` or from edges->end_us, whichever is later. About 48 KB a
 * second of tape, so make the edges of a long tape a record at a time. */
void tape_edges_append(TapeEdges *edges, const TapeRecord *record, uint64_t start_us);

/* Appends the records with TAPE_GAP_US of silence before, between and after them. */
void tape_encode_edges(TapeEdges *edges, const TapeRecord *records, size_t count);

void tape_edges_free(TapeEdges *edges);

/* Whether the extension is .cas or one that audio_can_write. */
bool tape_can_write(const char *path);

/* Writes audio, laid out as by tape_encode_edges, or a .cas, by the extension. A .cas knows only
 * the TRS-80 format, so every record goes into it as one of those. */
bool tape_encode_file(const char *path, const TapeRecord *records, size_t count, Error *error);

/* The same, with reports. Cancelling is a failure, and leaves what was at `path`. */
bool tape_encode_file_with_progress(const char *path, const TapeRecord *records, size_t count,
                                    const Progress *progress, Error *error);

#endif
