#include "host/temporary.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/text.h"

#define PREFIX ".kimlab-"
#define NAME_FORMAT PREFIX "%ld-%ld.tmp"

enum { NAME_TRIES = 100, NAME_SIZE = 64 };

int temporary_create(const char *beside, char path[PATH_SIZE])
{
    const int folder_length = (int)(path_name(beside) - beside);
    if (folder_length + NAME_SIZE > PATH_SIZE) {
        errno = ENAMETOOLONG;
        return -1;
    }
    int descriptor = -1;
    for (long attempt = 0; attempt < NAME_TRIES; attempt++) {
        text_format(path, PATH_SIZE, "%.*s" NAME_FORMAT, folder_length, beside, (long)getpid(),
                    attempt);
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

/* The process that made a file of this name, or 0 if the name is none of ours. */
static pid_t maker_of(const char *name)
{
    if (strncmp(name, PREFIX, strlen(PREFIX)) != 0) {
        return 0;
    }
    char *rest = NULL;
    const long process = strtol(name + strlen(PREFIX), &rest, 10);
    char expected[NAME_SIZE];
    text_format(expected, sizeof expected, NAME_FORMAT, process,
                *rest == '-' ? strtol(rest + 1, NULL, 10) : 0);
    return process > 0 && process == (pid_t)process && strcmp(name, expected) == 0 ? (pid_t)process
                                                                                   : 0;
}

/* The lock tells of a writer in a container or on another computer, whose process number means
 * nothing here. The number tells of one that has not got its lock. */
static bool is_abandoned(int folder, const char *name)
{
    const pid_t maker = maker_of(name);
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
