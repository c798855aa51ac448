#include "host/lock.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include "host/clock.h"
#include "host/file.h"

#define PATIENCE_SECONDS 5.0
#define RETRY_SECONDS 0.005

FolderLock folder_lock_for(const char *path)
{
    char folder[PATH_SIZE];
    const FolderLock lock = {open(path_folder(path, folder), O_RDONLY | O_CLOEXEC)};
    const double until_seconds = host_seconds() + PATIENCE_SECONDS;
    while (lock.descriptor >= 0 && flock((int)lock.descriptor, LOCK_EX | LOCK_NB) != 0 &&
           errno == EWOULDBLOCK && host_seconds() < until_seconds) {
        host_sleep(RETRY_SECONDS);
    }
    return lock;
}

void folder_unlock(FolderLock lock)
{
    if (lock.descriptor >= 0) {
        close((int)lock.descriptor);
    }
}
