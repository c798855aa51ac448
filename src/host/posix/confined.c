#include "host/confined.h"

#include <fcntl.h>
#include <stdbool.h>
#include <sys/stat.h>
#include <unistd.h>

FILE *confined_open(const char *path, ConfinedMode mode)
{
    const bool writes = mode != CONFINED_READ;
    struct stat node;
    /* Emscripten ignores O_NOFOLLOW, and merely opening a device can have effects. */
    if (lstat(path, &node) == 0 && !S_ISREG(node.st_mode)) {
        return NULL;
    }
    const int descriptor = open(path,
                                (writes ? O_RDWR : O_RDONLY) | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC |
                                    (mode == CONFINED_REPLACE ? O_CREAT : 0),
                                0666);
    if (descriptor < 0) {
        return NULL;
    }
    const bool is_fit = fstat(descriptor, &node) == 0 && S_ISREG(node.st_mode) &&
                        (!writes || node.st_nlink == 1) &&
                        (mode != CONFINED_REPLACE || ftruncate(descriptor, 0) == 0);
    FILE *stream = is_fit ? fdopen(descriptor, writes ? "r+b" : "rb") : NULL;
    if (!stream) {
        close(descriptor);
    }
    return stream;
}
