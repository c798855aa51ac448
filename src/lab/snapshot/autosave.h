/* The snapshots that the window keeps by itself, one for each time it was open. They lie in the
 * user's data folder, named like "2026-01-31 17.05.09 funcgen 0200-02FF edited.snapshot". */
#ifndef KIMLAB_LAB_SNAPSHOT_AUTOSAVE_H
#define KIMLAB_LAB_SNAPSHOT_AUTOSAVE_H

#include "lab/lab.h"

/* Those with the user's work in them are counted apart, so that idle starts never push them out. */
enum { AUTOSAVE_LISTED_EDITED = 10, AUTOSAVE_KEPT_OTHERS = 3 };

/* Older ones with work in them stay in the folder until they fill this much. */
#define AUTOSAVE_ARCHIVE_BYTES (256U << 20)

typedef struct {
    char path[PATH_SIZE];
    char when[24];    /* "2026-01-31 17:05" */
    char program[32]; /* Or empty. */
    char range[10];   /* The user's part of the memory, "0200-02FF"; or empty. */
    bool edited;
} Autosave;

typedef struct {
    Autosave items[AUTOSAVE_LISTED_EDITED + AUTOSAVE_KEPT_OTHERS]; /* The newest first. */
    size_t count;
    size_t archived_count;
    char folder[PATH_SIZE];
} Autosaves;

/* Lists them, and removes those that are too old to keep. */
void autosave_collect(Autosaves *saves);

/* This run's last save. Starts zeroed. */
typedef struct {
    char path[PATH_SIZE];
    bool edited;
    uint32_t clearings;
} OwnAutosave;

/* The new save replaces the last, unless that holds work which has since been cleared away. */
bool autosave_write(Lab *lab, OwnAutosave *own, Error *error);

#endif
