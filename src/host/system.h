/* What each operating system supplies to the portable files of this folder. Nothing outside
 * src/host/ includes it. A function that returns an int gives 0, or an errno value. */
#ifndef KIMLAB_HOST_SYSTEM_H
#define KIMLAB_HOST_SYSTEM_H

#include <stdio.h>
#include <time.h>

#include "host/file_stamp.h"

typedef enum { NODE_FILE, NODE_FOLDER, NODE_OTHER } NodeKind;

typedef struct {
    NodeKind kind;
    uint64_t device; /* With the stamp's inode, this tells one file from all others. */
    int64_t modified_seconds;
    FileStamp stamp;
} NodeStatus;

/* Follows links. */
int system_status(const char *path, NodeStatus *status);

/* NULL with errno set, if it fails. */
FILE *system_open_to_read(const char *path);

int system_make_folder(const char *path);

/* Visits the names that the system does not hide, until `visit` returns false. */
typedef bool NodeVisitor(void *context, const char *name, const NodeStatus *status);
int system_list_folder(const char *path, NodeVisitor *visit, void *context);

/* Whether the two, if created in one folder, would be one file. */
bool system_names_are_same(const char *a, const char *b);

struct tm system_split_time(int64_t utc_seconds, bool as_utc);

#endif
