/* The snapshots that the window keeps by itself, one for each time it was open. They lie in the
 * user's data folder, named like "2026-01-31 17.05.09 UTC funcgen 0200-02FF edited.snapshot".
 *
 * What counts as the user's work, and when a save may go, is decided here and nowhere else: one
 * with work in it gives way only to a later save of that same work, or when the user says so. */
#ifndef KIMLAB_SESSION_AUTOSAVE_H
#define KIMLAB_SESSION_AUTOSAVE_H

#include "session/snapshot.h"

/* Those with the user's work in them are counted apart, so that idle starts never push them out. */
enum { AUTOSAVE_LISTED_EDITED = 10, AUTOSAVE_KEPT_OTHERS = 3 };

/* Once the older ones with work in them fill this much, the user is offered a clear-out. */
#define AUTOSAVE_ARCHIVE_BYTES (256U << 20)

typedef struct {
    char path[PATH_SIZE];
    int64_t utc_seconds;
    uint64_t size_bytes;
    char when[24];                   /* "2026-01-31 17:05", in local time. */
    char program[32];                /* Or empty. */
    char range[10];                  /* The user's part of the memory, "0200-02FF"; or empty. */
    char names[SNAPSHOT_NAMES_SIZE]; /* Of the files that it holds; or empty. */
    bool edited;
} Autosave;

typedef struct {
    Autosave items[AUTOSAVE_LISTED_EDITED + AUTOSAVE_KEPT_OTHERS]; /* The newest first. */
    size_t count;
    size_t archived_count;
    size_t surplus_count; /* The oldest of those, beyond AUTOSAVE_ARCHIVE_BYTES. */
    char folder[PATH_SIZE];
} Autosaves;

/* Lists them, and removes old ones that hold no work. */
void autosave_collect(Autosaves *saves);

/* The same, but removes the surplus too. Only at the user's wish. */
void autosave_clear_out(Autosaves *saves);

/* Whether the lab holds anything of the user's that no file does. */
bool autosave_is_needed(const Lab *lab);

/* This run's last save. Starts zeroed. */
typedef struct {
    char path[PATH_SIZE];
    bool edited;
    uint32_t generation; /* Of the memory. */
    size_t machine_count;
} OwnAutosave;

/* The new save replaces the last, unless that holds work which may have been lost since. */
bool autosave_write(Lab *lab, OwnAutosave *own, Error *error);

/* For when that fails and nobody can be asked: saves in the home folder, or else among the
 * temporary files, and fills in `path`. */
bool autosave_rescue(Lab *lab, char path[PATH_SIZE], Error *error);

#endif
