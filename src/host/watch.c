#include "host/watch.h"

#include "base/text.h"
#include "host/system.h"

FileStamp file_stamp(const char *path)
{
    NodeStatus status;
    return system_status(path, &status) == 0 ? status.stamp : (FileStamp){0};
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
