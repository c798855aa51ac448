/* The files last edited, in a list that all windows share. */
#ifndef KIMLAB_EDITOR_RECENT_H
#define KIMLAB_EDITOR_RECENT_H

#include "host/path.h"

enum { RECENT_LIMIT = 10 };

typedef struct {
    char paths[RECENT_LIMIT][PATH_SIZE]; /* The latest first. */
    size_t count;
} RecentFiles;

/* Leaves out files that are no longer there. */
void recent_load(RecentFiles *recent);

/* The list is a convenience, so a failure to write it is no error. */
void recent_add(RecentFiles *recent, const char *path);

#endif
