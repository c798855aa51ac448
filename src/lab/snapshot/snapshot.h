/* The whole lab in a file. docs/snapshots.md describes the format. */
#ifndef KIMLAB_LAB_SNAPSHOT_SNAPSHOT_H
#define KIMLAB_LAB_SNAPSHOT_SNAPSHOT_H

#include "lab/lab.h"

#define SNAPSHOT_EXTENSION ".snapshot"

enum { SNAPSHOT_VERSION = 1, SNAPSHOT_LIMIT_BYTES = 64 << 20 };

/* By content. False also for a file that cannot be read. */
bool snapshot_recognise(const char *path);

/* Adds the header and the checksum to fields that lab_state has written. */
void snapshot_wrap(const uint8_t *fields, size_t size, Buffer *file);

bool snapshot_save(Lab *lab, const char *path, Error *error);

/* Reads the file, and restores it into a lab of its own, which the caller destroys. That proves
 * the file sound, without touching the running lab. NULL on failure. */
Lab *snapshot_open(const char *path, Buffer *file, Error *error);

/* `file` has been through snapshot_open. */
bool snapshot_restore(Lab *lab, const Buffer *file, Error *error);

#endif
