/* What tells one version of a file from the next. */
#ifndef KIMLAB_HOST_FILE_STAMP_H
#define KIMLAB_HOST_FILE_STAMP_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    bool exists;
    uint64_t inode;
    int64_t size_bytes;
    int64_t changed_s;
    long changed_ns;
} FileStamp;

#endif
