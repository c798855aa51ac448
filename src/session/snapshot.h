/* The whole lab in a file. docs/snapshots.md describes the format. */
#ifndef KIMLAB_SESSION_SNAPSHOT_H
#define KIMLAB_SESSION_SNAPSHOT_H

#include "host/host_file.h"
#include "lab/lab.h"

#define SNAPSHOT_EXTENSION ".snapshot"

enum { SNAPSHOT_VERSION = 1, SNAPSHOT_LIMIT_BYTES = 64 << 20 };

/* Its head is enough. */
bool snapshot_recognise(const Buffer *file);

/* Adds the header and the checksum to fields that lab_state has written. */
void snapshot_wrap(const uint8_t *fields, size_t size, Buffer *file);

/* Appends what snapshot_save would write. */
void snapshot_pack(Lab *lab, Buffer *file);

bool snapshot_save(Lab *lab, const char *path, Error *error);

enum { SNAPSHOT_NAMES_SIZE = 128 };

/* The names of the user's files that it holds, as "game.hex, side-a.wav". Only the start of the
 * file is read. They are empty if it has none, or cannot be read. */
void snapshot_read_names(const char *path, char names[SNAPSHOT_NAMES_SIZE]);

/* A snapshot in a spare lab of its own. That proves it undamaged without touching the running lab,
 * and gives each field that it lacks its starting value. */
typedef struct {
    Lab *lab;
    Error warning; /* If not empty, what could not be brought back. */
} OpenSnapshot;

/* After a failure there is nothing to close. */
bool snapshot_open(const Catalog *catalog, const HostFile *source, OpenSnapshot *opened,
                   Error *error);
bool snapshot_unpack(const Catalog *catalog, const Buffer *file, OpenSnapshot *opened,
                     Error *error);
void snapshot_close(OpenSnapshot *opened);

/* Makes `lab` the same as the spare one, and passes on the warnings. */
bool snapshot_restore(Lab *lab, const OpenSnapshot *opened, Error *error);

#endif
