#include "host/file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/text.h"

enum { MEBIBYTE = 1 << 20, TEMPORARY_NAME_TRIES = 100 };

static bool cannot(const char *verb, const char *path, int code, Error *error)
{
    return FAIL(error, "%s: cannot %s it: %s", path, verb, strerror(code));
}

static int create_temporary(NewFile *file)
{
    const int folder_length = (int)(path_name(file->path) - file->path);
    int descriptor = -1;
    for (int attempt = 0; attempt < TEMPORARY_NAME_TRIES; attempt++) {
        text_format(file->temporary_path, sizeof file->temporary_path, "%.*s.kimlab-%ld-%d.tmp",
                    folder_length, file->path, (long)getpid(), attempt);
        descriptor = open(file->temporary_path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0 || errno != EEXIST) {
            break;
        }
    }
    return descriptor;
}

bool new_file_open(NewFile *file, const char *path, Error *error)
{
    file->stream = NULL;
    if (strlen(path) >= PATH_SIZE) {
        return cannot("write", path_name(path), ENAMETOOLONG, error);
    }
    struct stat old;
    const bool replacing = stat(path, &old) == 0;
    if (replacing && !S_ISREG(old.st_mode)) {
        return FAIL(error, "%s: cannot write it: it is not an ordinary file", path);
    }
    /* A rename would get round a read-only mode. */
    if (replacing && access(path, W_OK) != 0) {
        return cannot("write", path, errno, error);
    }
    /* Replace what a symbolic link points to, not the link. */
    struct stat link;
    if (lstat(path, &link) != 0 || !S_ISLNK(link.st_mode) || !realpath(path, file->path)) {
        text_copy(file->path, sizeof file->path, path);
    }
    const int descriptor = create_temporary(file);
    if (descriptor < 0) {
        return cannot("write", path, errno, error);
    }
    if (replacing) {
        fchmod(descriptor, old.st_mode & 0777);
    }
    file->stream = fdopen(descriptor, "w+b");
    if (!file->stream) {
        const int code = errno;
        close(descriptor);
        unlink(file->temporary_path);
        return cannot("write", path, code, error);
    }
    return true;
}

bool new_file_commit(NewFile *file, Error *error)
{
    int code = 0;
    if (fflush(file->stream) != 0 || ferror(file->stream) || fsync(fileno(file->stream)) != 0) {
        code = errno ? errno : EIO;
    }
    if (fclose(file->stream) != 0 && code == 0) {
        code = errno;
    }
    file->stream = NULL;
    if (code == 0 && rename(file->temporary_path, file->path) != 0) {
        code = errno;
    }
    if (code != 0) {
        unlink(file->temporary_path);
        return cannot("write", file->path, code, error);
    }
    return true;
}

void new_file_discard(NewFile *file)
{
    if (file->stream) {
        fclose(file->stream);
        file->stream = NULL;
        unlink(file->temporary_path);
    }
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
        return cannot("read", path, errno, error);
    }
    /* Opening a pipe or a device could wait for ever. */
    if (!S_ISREG(status.st_mode)) {
        return FAIL(error, "%s: cannot read it: it is %s", path,
                    S_ISDIR(status.st_mode) ? "a folder" : "not an ordinary file");
    }
    FILE *stream = fopen(path, "rb");
    if (!stream) {
        return cannot("read", path, errno, error);
    }
    uint8_t chunk[16384];
    size_t got;
    while (size > 0 && (got = fread(chunk, 1, MIN(size, sizeof chunk), stream)) > 0) {
        buffer_append(content, chunk, got);
        size -= got;
    }
    const int code = ferror(stream) ? errno : 0;
    fclose(stream);
    return code == 0 || cannot("read", path, code, error);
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
