#include "host/temporary.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/temporary_name.h"

int temporary_create(const char *beside, char path[PATH_SIZE])
{
    int descriptor = -1;
    for (int attempt = 0; attempt < TEMPORARY_NAME_TRIES; attempt++) {
        if (!temporary_name(beside, getpid(), attempt, path)) {
            errno = ENAMETOOLONG;
            return -1;
        }
        descriptor = open(path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0 || errno != EEXIST) {
            break;
        }
    }
    if (descriptor >= 0) {
        flock(descriptor, LOCK_EX | LOCK_NB);
    }
    return descriptor;
}

/* The lock tells of a writer in a container or on another computer, whose process number means
 * nothing here. The number tells of one that has not got its lock. */
static bool is_abandoned(int folder, const char *name)
{
    const pid_t maker = temporary_name_maker(name);
    if (maker == 0 || (maker != getpid() && (kill(maker, 0) == 0 || errno != ESRCH))) {
        return false;
    }
    const int descriptor = openat(folder, name, O_RDWR | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0) {
        return false;
    }
    struct stat status;
    const bool abandoned = fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) &&
                           flock(descriptor, LOCK_EX | LOCK_NB) == 0;
    close(descriptor);
    return abandoned;
}

void temporary_sweep(const char *folder)
{
    DIR *listing = opendir(folder);
    if (!listing) {
        return;
    }
    for (const struct dirent *entry; (entry = readdir(listing));) {
        if (is_abandoned(dirfd(listing), entry->d_name)) {
            unlinkat(dirfd(listing), entry->d_name, 0);
        }
    }
    closedir(listing);
}
