/* Reads the TRS-80's .cas files, which hold the bytes of a tape and no audio. */
#ifndef KIMLAB_TAPE_CAS_H
#define KIMLAB_TAPE_CAS_H

#include "host/host_file.h"
#include "tape/scan.h"

/* By its first bytes alone. */
bool cas_recognise(const uint8_t *start, size_t size);

/* With both the extension and the leader, a file is a .cas whatever it holds. */
bool cas_is_named(const char *path, const uint8_t *start, size_t size);

/* Fills in the records, the duration and the envelope of an empty scan. */
bool cas_scan(TapeScan *scan, const HostFile *file, Error *error);

#endif
