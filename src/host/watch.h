/* Notices that a file has changed, by polling. That works on every file system, and also when an
 * editor replaces the file instead of writing to it. */
#ifndef KIMLAB_HOST_WATCH_H
#define KIMLAB_HOST_WATCH_H

#include "host/file.h"
#include "host/file_stamp.h"

FileStamp file_stamp(const char *path);
bool file_stamp_is_same(FileStamp a, FileStamp b);

typedef struct {
    char path[PATH_SIZE];
    FileStamp reported;
    FileStamp last_seen;
} FileWatch;

void file_watch_start(FileWatch *watch, const char *path);

/* True once for each change, when two polls in a row have found the file the same, so that it is
 * not read half-written. A missing file is waited for. */
bool file_watch_poll(FileWatch *watch);

#endif
