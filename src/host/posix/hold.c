#include "host/hold.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include "base/text.h"
#include "host/path.h"

/* A lock stays with the file that is replaced, so another file beside it carries the lock. */
static const char *lock_path(const char *path, char lock[PATH_SIZE])
{
    text_format(lock, PATH_SIZE, "%s.lock", path);
    return lock;
}

bool file_hold(const char *path, FileHold *hold)
{
    char lock[PATH_SIZE];
    const int descriptor = open(lock_path(path, lock), O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (descriptor >= 0 && flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        close(descriptor);
        return false;
    }
    hold->descriptor = descriptor;
    return true;
}

void file_let_go(const char *path, FileHold hold)
{
    char lock[PATH_SIZE];
    if (hold.descriptor >= 0) {
        unlink(lock_path(path, lock));
        close((int)hold.descriptor);
    }
}
