/* Finds every record in a recording, in any format, with no option needed: runs the stages. */
#ifndef KIMLAB_TAPE_SCANNER_H
#define KIMLAB_TAPE_SCANNER_H

#include "base/progress.h"
#include "host/host_file.h"
#include "tape/scan.h"
#include "tape/source.h"

/* Whether a file is audio or a TRS-80 .cas, judged by its first AUDIO_SNIFF_BYTES. */
bool tape_recognise(const uint8_t *start, size_t size);

/* A recording without records is no failure: see tape_scan_require_record. Cancelling is one
 * ("cancelled"), and like any other it leaves `scan` empty. `progress` may be NULL. */
bool tape_scan_open_file(TapeScan *scan, const HostFile *file, const Progress *progress,
                         Error *error);
bool tape_scan_file(TapeScan *scan, const char *path, const Progress *progress, Error *error);

bool tape_scan_samples(TapeScan *scan, const float *samples, size_t count, uint32_t rate_hz,
                       const Progress *progress, Error *error);

bool tape_scan_source(TapeScan *scan, const TapeSource *source, const Progress *progress,
                      Error *error);

#endif
