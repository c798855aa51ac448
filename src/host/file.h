/* Reading whole files, and writing them so that a failure never harms what was there. */
#ifndef KIMLAB_HOST_FILE_H
#define KIMLAB_HOST_FILE_H

#include <stdio.h>

#include "base/buffer.h"
#include "host/path.h"

typedef enum {
    NEW_FILE_RENAMES,
    NEW_FILE_OVERWRITES, /* A rename would part the file from its other names or its owner. */
    NEW_FILE_CONTINUES,  /* It is where standard output goes, or another inherited stream. */
} NewFileWay;

/* A file being written under a temporary name. The target is untouched until the commit. */
typedef struct {
    FILE *stream; /* Seekable. Write errors are noticed by new_file_commit. */
    NewFileWay way;
    int inherited; /* The descriptor, for NEW_FILE_CONTINUES. */
    char path[PATH_SIZE];
    char temporary_path[PATH_SIZE]; /* Empty if it has no name. */
} NewFile;

bool new_file_open(NewFile *file, const char *path, Error *error);

/* Flushes to the disk, and puts it in place. On failure the temporary file is removed. */
bool new_file_commit(NewFile *file, Error *error);

void new_file_discard(NewFile *file);

bool file_write(const char *path, const void *bytes, size_t size, Error *error);

/* Appends the file to `content`. One larger than `limit_bytes` is refused unread. */
bool file_read(const char *path, size_t limit_bytes, Buffer *content, Error *error);

/* Appends at most the first `size` bytes, to tell what kind of file it is. */
bool file_read_start(const char *path, size_t size, Buffer *content, Error *error);

/* Opens an ordinary file for reading; NULL if it cannot. Close it with fclose. */
FILE *file_open(const char *path, Error *error);

/* As fseek and ftell, whose `long` ends at 2 GiB on some systems. */
bool file_seek(FILE *stream, int64_t offset, int whence);
int64_t file_position(FILE *stream);

bool file_exists(const char *path);
void file_remove(const char *path);

/* Whether two names lead to one file, or would once it is written. An empty name leads to none. */
bool file_is_same(const char *a, const char *b);

#endif
