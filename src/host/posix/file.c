#include "host/file.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/system.h"

#ifdef __APPLE__
#define st_ctim st_ctimespec
#endif

int system_status(const char *path, NodeStatus *status)
{
    struct stat node;
    *status = (NodeStatus){.kind = NODE_OTHER};
    if (stat(path, &node) != 0) {
        return errno;
    }
    *status = (NodeStatus){
        .kind = S_ISREG(node.st_mode)   ? NODE_FILE
                : S_ISDIR(node.st_mode) ? NODE_FOLDER
                                        : NODE_OTHER,
        .device = (uint64_t)node.st_dev,
        .modified_seconds = node.st_mtime,
        /* The status time moves even when a copy keeps the old modification time. */
        .stamp = {true, node.st_ino, node.st_size, node.st_ctim.tv_sec, node.st_ctim.tv_nsec},
    };
    return 0;
}

FILE *system_open_to_read(const char *path)
{
    return fopen(path, "rb");
}

bool file_seek(FILE *stream, int64_t offset, int whence)
{
    return fseeko(stream, (off_t)offset, whence) == 0;
}

int64_t file_position(FILE *stream)
{
    return ftello(stream);
}

void file_remove(const char *path)
{
    unlink(path);
}
