#include "host/watch.h"

#include <sys/stat.h>

#include "base/text.h"

FileStamp file_stamp(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0) {
        return (FileStamp){0};
    }
    /* The status time moves even when a copy keeps the old modification time. */
    return (FileStamp){true, status.st_ino, status.st_size, status.st_ctim.tv_sec,
                       status.st_ctim.tv_nsec};
}

bool file_stamp_is_same(FileStamp a, FileStamp b)
{
    return a.exists == b.exists && a.inode == b.inode && a.size_bytes == b.size_bytes &&
           a.changed_s == b.changed_s && a.changed_ns == b.changed_ns;
}

void file_watch_start(FileWatch *watch, const char *path)
{
    text_copy(watch->path, sizeof watch->path, path);
    watch->reported = watch->last_seen = file_stamp(path);
}

bool file_watch_poll(FileWatch *watch)
{
    const FileStamp now = file_stamp(watch->path);
    const bool has_settled = now.exists && file_stamp_is_same(now, watch->last_seen);
    watch->last_seen = now;
    if (!has_settled || file_stamp_is_same(now, watch->reported)) {
        return false;
    }
    watch->reported = now;
    return true;
}
