/* A file that is opened once, judged by its head, and then handed to whatever reads it. */
#ifndef KIMLAB_HOST_HOST_FILE_H
#define KIMLAB_HOST_HOST_FILE_H

#include <stdio.h>

#include "base/buffer.h"
#include "host/file_stamp.h"
#include "host/path.h"

enum { HOST_FILE_HEAD_BYTES = 4096 };

typedef struct {
    const char *name; /* The caller's own text, which must outlast the file. */
    FileStamp stamp;  /* From just before it was opened. */
    FILE *stream;     /* At no particular position. NULL if it cannot be read. */
    Buffer head;      /* Its first HOST_FILE_HEAD_BYTES; empty if it cannot be read. */
    Error fault;      /* Why it cannot. */
} HostFile;

/* A failure is kept for whatever reads the file, since a missing one may still be watched, or be
 * known by its name. So always close it. */
void host_file_open(HostFile *file, const char *path);
void host_file_close(HostFile *file);

/* Fails if it could not be opened. */
bool host_file_check(const HostFile *file, Error *error);

/* Appends all of it, as file_read does. */
bool host_file_read(const HostFile *file, size_t limit_bytes, Buffer *content, Error *error);

#endif
