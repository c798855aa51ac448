/* Finds every record in a recording, in any format, with no option needed. */
#ifndef KIMLAB_TAPE_SCAN_H
#define KIMLAB_TAPE_SCAN_H

#include "base/buffer.h"
#include "base/error.h"
#include "base/progress.h"
#include "host/host_file.h"
#include "tape/record.h"

enum { TAPE_ENVELOPE_HZ = 100, TAPE_MAX_CAS_BYTES = 1 << 20 };

typedef struct {
    TapeRecord *records; /* In order of time. */
    size_t record_count;
    double duration_s;
    /* The peak of every 1/TAPE_ENVELOPE_HZ s, for drawing; the tape's loudest is 255. */
    uint8_t *envelope;
    size_t envelope_size;
    float peak;      /* The sample value that 255 stands for. */
    bool is_cas;     /* The file holds no audio; times are those of tape_encode_edges(records). */
    Buffer warnings; /* Lines, on what could not be read of an audio file. */
} TapeScan;

/* Whether a file is audio or a TRS-80 .cas, judged by its first AUDIO_SNIFF_BYTES. */
bool tape_recognise(const uint8_t *start, size_t size);

/* With both the extension and the leader, a file is a .cas whatever it holds. */
bool tape_is_named_cas(const char *path, const uint8_t *start, size_t size);

/* A recording without records is no failure: see tape_scan_require_record. Cancelling is one
 * ("cancelled"), and like any other it leaves `scan` empty. `progress` may be NULL. */
bool tape_scan_open_file(TapeScan *scan, const HostFile *file, const Progress *progress,
                         Error *error);
bool tape_scan_file(TapeScan *scan, const char *path, const Progress *progress, Error *error);

bool tape_scan_samples(TapeScan *scan, const float *samples, size_t count, uint32_t rate_hz,
                       const Progress *progress, Error *error);

/* Audio that is made as it is asked for, such as a long recording kept as edges. */
typedef struct {
    size_t (*read)(void *context, float *samples, size_t count); /* Returns 0 at the end. */
    void *context;
    uint32_t rate_hz;
    uint64_t length; /* In samples; serves the progress report alone. */
} TapeSource;

bool tape_scan_source(TapeScan *scan, const TapeSource *source, const Progress *progress,
                      Error *error);

/* Fails with "NAME: no record found: ..." if there is none. */
bool tape_scan_require_record(const TapeScan *scan, const char *name, Error *error);

/* Releases the records' bytes too. `TapeScan scan = {0}` is an empty one. */
void tape_scan_free(TapeScan *scan);

#endif
