/* Reading whole files, and writing them so that a failure never harms what was there. */
#ifndef KIMLAB_HOST_FILE_H
#define KIMLAB_HOST_FILE_H

#include <stdio.h>

#include "base/buffer.h"
#include "base/error.h"

enum { PATH_SIZE = 4096 };

/* A file being written under a temporary name, beside its target. */
typedef struct {
    FILE *stream; /* Seekable. Write errors are noticed by new_file_commit. */
    char path[PATH_SIZE];
    char temporary_path[PATH_SIZE + 32];
} NewFile;

bool new_file_open(NewFile *file, const char *path, Error *error);

/* Flushes to the disk and renames. On failure the temporary file is removed. */
bool new_file_commit(NewFile *file, Error *error);

void new_file_discard(NewFile *file);

bool file_write(const char *path, const void *bytes, size_t size, Error *error);

/* Appends the file to `content`. One larger than `limit_bytes` is refused unread. */
bool file_read(const char *path, size_t limit_bytes, Buffer *content, Error *error);

/* Appends at most the first `size` bytes, to tell what kind of file it is. */
bool file_read_start(const char *path, size_t size, Buffer *content, Error *error);

bool file_exists(const char *path);

/* The part after the last slash. */
const char *path_name(const char *path);

/* Where `path` points when it is written in the file `beside`. */
bool path_resolve(char resolved[PATH_SIZE], const char *beside, const char *path, Error *error);

#endif
