/* What was found on a tape. tape/scanner.h fills it in. */
#ifndef KIMLAB_TAPE_SCAN_H
#define KIMLAB_TAPE_SCAN_H

#include "base/buffer.h"
#include "base/error.h"
#include "tape/record.h"

enum { TAPE_ENVELOPE_HZ = 100 };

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

/* Fails with "NAME: no record found: ..." if there is none. */
bool tape_scan_require_record(const TapeScan *scan, const char *name, Error *error);

/* Releases the records' bytes too. `TapeScan scan = {0}` is an empty one. */
void tape_scan_free(TapeScan *scan);

#endif
