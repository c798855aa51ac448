#include "host/streams.h"

#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/parse.h"

void streams_reserve(void)
{
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        if (fcntl(descriptor, F_GETFD) < 0) {
            open("/dev/null", O_RDONLY); /* Takes the lowest number that is free. */
        }
    }
}

bool streams_output_is_abandoned(void)
{
    struct pollfd output = {.fd = STDOUT_FILENO};
    return ferror(stdout) && poll(&output, 1, 0) > 0 && output.revents & (POLLERR | POLLHUP);
}

static int numbered_stream(const char *path)
{
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        uint64_t number = 0;
        const size_t length = strlen(folders[i]);
        if (strncmp(path, folders[i], length) == 0 &&
            parse_count(path + length, INT_MAX, &number)) {
            return (int)number;
        }
    }
    return STREAM_NONE;
}

int streams_find(const char *path)
{
    const int candidates[] = {numbered_stream(path), STDOUT_FILENO, STDERR_FILENO};
    struct stat named;
    if (stat(path, &named) != 0) {
        return STREAM_NONE;
    }
    for (size_t i = 0; i < COUNT_OF(candidates); i++) {
        struct stat opened;
        if (candidates[i] != STREAM_NONE && fstat(candidates[i], &opened) == 0 &&
            opened.st_dev == named.st_dev && opened.st_ino == named.st_ino) {
            return candidates[i];
        }
    }
    return STREAM_NONE;
}
