#include "host/file.h"

#include <errno.h>
#include <string.h>

#include "host/host_file.h"
#include "host/system.h"

enum { MEBIBYTE = 1 << 20 };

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

FILE *file_open(const char *path, Error *error)
{
    NodeStatus status;
    const int code = system_status(path, &status);
    /* Opening a pipe or a device could wait for ever. */
    if (code == 0 && status.kind != NODE_FILE) {
        error_format(error, "%s: cannot read it: it is %s", path,
                     status.kind == NODE_FOLDER ? "a folder" : "not an ordinary file");
        return NULL;
    }
    FILE *stream = code == 0 ? system_open_to_read(path) : NULL;
    if (!stream) {
        cannot_read(path, code != 0 ? code : errno, error);
    }
    return stream;
}

static bool read_on(FILE *stream, const char *path, size_t size, Buffer *content, Error *error)
{
    uint8_t chunk[16384];
    size_t got;
    while (size > 0 && (got = fread(chunk, 1, MIN(size, sizeof chunk), stream)) > 0) {
        buffer_append(content, chunk, got);
        size -= got;
    }
    return !ferror(stream) || cannot_read(path, errno, error);
}

bool file_read_start(const char *path, size_t size, Buffer *content, Error *error)
{
    FILE *stream = file_open(path, error);
    if (!stream) {
        return false;
    }
    const bool ok = read_on(stream, path, size, content, error);
    fclose(stream);
    return ok;
}

static bool check_size(const char *path, size_t limit_bytes, Error *error)
{
    NodeStatus status;
    if (system_status(path, &status) == 0 && status.kind == NODE_FILE &&
        (uintmax_t)status.stamp.size_bytes > limit_bytes) {
        const bool large = limit_bytes >= MEBIBYTE;
        return FAIL(error, "%s: too large: %jd bytes, and the limit for such a file is %zu %s",
                    path, (intmax_t)status.stamp.size_bytes,
                    large ? limit_bytes / MEBIBYTE : limit_bytes, large ? "MiB" : "bytes");
    }
    return true;
}

bool file_read(const char *path, size_t limit_bytes, Buffer *content, Error *error)
{
    return check_size(path, limit_bytes, error) &&
           file_read_start(path, limit_bytes, content, error);
}

void host_file_open(HostFile *file, const char *path)
{
    *file = (HostFile){.name = path};
    NodeStatus status;
    if (system_status(path, &status) == 0) {
        file->stamp = status.stamp;
    }
    file->stream = file_open(path, &file->fault);
    if (file->stream &&
        !read_on(file->stream, path, HOST_FILE_HEAD_BYTES, &file->head, &file->fault)) {
        host_file_close(file);
    }
}

void host_file_close(HostFile *file)
{
    if (file->stream) {
        fclose(file->stream);
        file->stream = NULL;
    }
    buffer_free(&file->head);
}

bool host_file_check(const HostFile *file, Error *error)
{
    return file->stream || FAIL(error, "%s", file->fault.message);
}

bool host_file_read(const HostFile *file, size_t limit_bytes, Buffer *content, Error *error)
{
    if (!check_size(file->name, limit_bytes, error) || !host_file_check(file, error)) {
        return false;
    }
    const size_t known = MIN(file->head.size, limit_bytes);
    buffer_append(content, buffer_text(&file->head), known);
    return file_seek(file->stream, (int64_t)known, SEEK_SET)
               ? read_on(file->stream, file->name, limit_bytes - known, content, error)
               : cannot_read(file->name, errno, error);
}

bool file_exists(const char *path)
{
    NodeStatus status;
    return system_status(path, &status) == 0;
}

static bool is_same_node(const char *a, const char *b)
{
    NodeStatus first;
    NodeStatus second;
    return system_status(a, &first) == 0 && system_status(b, &second) == 0 &&
           first.device == second.device && first.stamp.inode == second.stamp.inode;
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
    return system_names_are_same(path_name(first), path_name(second)) &&
           is_same_node(path_folder(first, first_folder), path_folder(second, second_folder));
}
