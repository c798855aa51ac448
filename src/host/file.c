#include "host/file.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/text.h"

enum { MEBIBYTE = 1 << 20, MOST_LINKS = 40 };

static bool cannot_read(const char *path, int code, Error *error)
{
    return FAIL(error, "%s: cannot read it: %s", path, strerror(code));
}

bool file_write(const char *path, const void *bytes, size_t size, Error *error)
{
    NewFile file;
    if (!new_file_open(&file, path, error)) {
        return false;
    }
    if (size > 0) {
        fwrite(bytes, 1, size, file.stream);
    }
    return new_file_commit(&file, error);
}

bool file_read_start(const char *path, size_t size, Buffer *content, Error *error)
{
    struct stat status;
    if (stat(path, &status) != 0) {
        return cannot_read(path, errno, error);
    }
    /* Opening a pipe or a device could wait for ever. */
    if (!S_ISREG(status.st_mode)) {
        return FAIL(error, "%s: cannot read it: it is %s", path,
                    S_ISDIR(status.st_mode) ? "a folder" : "not an ordinary file");
    }
    FILE *stream = fopen(path, "rb");
    if (!stream) {
        return cannot_read(path, errno, error);
    }
    uint8_t chunk[16384];
    size_t got;
    while (size > 0 && (got = fread(chunk, 1, MIN(size, sizeof chunk), stream)) > 0) {
        buffer_append(content, chunk, got);
        size -= got;
    }
    const int code = ferror(stream) ? errno : 0;
    fclose(stream);
    return code == 0 || cannot_read(path, code, error);
}

bool file_read(const char *path, size_t limit_bytes, Buffer *content, Error *error)
{
    struct stat status;
    if (stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
        (uintmax_t)status.st_size > limit_bytes) {
        const bool large = limit_bytes >= MEBIBYTE;
        return FAIL(error, "%s: too large: %jd bytes, and the limit for such a file is %zu %s",
                    path, (intmax_t)status.st_size, large ? limit_bytes / MEBIBYTE : limit_bytes,
                    large ? "MiB" : "bytes");
    }
    return file_read_start(path, limit_bytes, content, error);
}

bool file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

static bool is_same_node(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

bool file_is_same(const char *a, const char *b)
{
    char first[PATH_SIZE];
    char second[PATH_SIZE];
    if (!a[0] || !b[0] || !path_follow_links(a, first) || !path_follow_links(b, second)) {
        return false;
    }
    if (file_exists(a) || file_exists(b)) {
        return is_same_node(a, b);
    }
    char first_folder[PATH_SIZE];
    char second_folder[PATH_SIZE];
    return strcmp(path_name(first), path_name(second)) == 0 &&
           is_same_node(path_folder(first, first_folder), path_folder(second, second_folder));
}

bool path_follow_links(const char *path, char target[PATH_SIZE])
{
    text_copy(target, PATH_SIZE, path);
    for (int depth = 0; depth < MOST_LINKS; depth++) {
        char content[PATH_SIZE];
        const ssize_t length = readlink(target, content, sizeof content - 1);
        if (length < 0) {
            return true;
        }
        content[length] = '\0';
        char link[PATH_SIZE];
        Error too_long;
        text_copy(link, sizeof link, target);
        if (!path_resolve(target, link, content, &too_long)) {
            break;
        }
    }
    return false;
}

const char *path_folder(const char *path, char folder[PATH_SIZE])
{
    text_format(folder, PATH_SIZE, "%.*s.", (int)(path_name(path) - path), path);
    return folder;
}

const char *path_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool path_resolve(char resolved[PATH_SIZE], const char *beside, const char *path, Error *error)
{
    const size_t folder_length = path[0] == '/' ? 0 : (size_t)(path_name(beside) - beside);
    if (folder_length + strlen(path) >= PATH_SIZE) {
        return FAIL(error, "%.60s...: the path is too long", path);
    }
    text_format(resolved, PATH_SIZE, "%.*s%s", (int)folder_length, beside, path);
    return true;
}
