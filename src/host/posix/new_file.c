/* NewFile, of host/file.h: the content is made whole first, and only then put in its place. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/text.h"
#include "host/file.h"
#include "host/streams.h"
#include "host/temporary.h"

#define SPARE_ENDING ".kimlab-new"

static bool cannot_write(const char *path, int code, Error *error)
{
    return FAIL(error, "%s: cannot write it: %s", path, strerror(code));
}

static void remove_temporary(const NewFile *file)
{
    if (file->temporary_path[0]) {
        unlink(file->temporary_path);
    }
}

static bool open_nameless(NewFile *file, NewFileWay way, Error *error)
{
    file->way = way;
    file->temporary_path[0] = '\0';
    file->stream = tmpfile();
    return file->stream || cannot_write(file->path, errno, error);
}

/* Makes the temporary file look like the old one. False if it cannot take its place. */
static bool take_after(int descriptor, const struct stat *old)
{
    struct stat fresh;
    const bool has_owner = fstat(descriptor, &fresh) == 0 &&
                           ((fresh.st_uid == old->st_uid && fresh.st_gid == old->st_gid) ||
                            fchown(descriptor, old->st_uid, old->st_gid) == 0);
    fchmod(descriptor, old->st_mode & 0777);
    return has_owner && old->st_nlink == 1;
}

/* `old` is NULL if there is no such file yet. */
static bool open_beside(NewFile *file, const char *name, const struct stat *old, Error *error)
{
    char folder[PATH_SIZE];
    temporary_sweep(path_folder(file->path, folder));
    const int descriptor = temporary_create(file->path, file->temporary_path);
    if (descriptor < 0) {
        return old && errno == EACCES ? open_nameless(file, NEW_FILE_OVERWRITES, error)
                                      : cannot_write(name, errno, error);
    }
    file->way = !old || take_after(descriptor, old) ? NEW_FILE_RENAMES : NEW_FILE_OVERWRITES;
    file->stream = fdopen(descriptor, "w+b");
    if (!file->stream) {
        const int code = errno;
        close(descriptor);
        remove_temporary(file);
        return cannot_write(name, code, error);
    }
    return true;
}

bool new_file_open(NewFile *file, const char *path, Error *error)
{
    file->stream = NULL;
    if (strlen(path) >= PATH_SIZE) {
        return cannot_write(path_name(path), ENAMETOOLONG, error);
    }
    file->inherited = streams_find(path);
    if (file->inherited != STREAM_NONE) {
        text_copy(file->path, sizeof file->path, path);
        return open_nameless(file, NEW_FILE_CONTINUES, error);
    }
    struct stat old;
    const bool replacing = stat(path, &old) == 0;
    if (replacing && !S_ISREG(old.st_mode)) {
        return FAIL(error, "%s: cannot write it: it is not an ordinary file", path);
    }
    /* A rename would get round a read-only mode. */
    if (replacing && access(path, W_OK) != 0) {
        return cannot_write(path, errno, error);
    }
    if (!path_follow_links(path, file->path)) {
        return cannot_write(path, ELOOP, error);
    }
    return open_beside(file, path, replacing ? &old : NULL, error);
}

/* This and the following return 0, or the reason for failing. */
static int copy_range(int from, off_t start, off_t end, int to)
{
    while (start < end) {
        uint8_t chunk[16384];
        const ssize_t got =
            pread(from, chunk, (size_t)MIN(end - start, (off_t)sizeof chunk), start);
        const ssize_t put = got > 0 ? write(to, chunk, (size_t)got) : got;
        if (put <= 0) {
            return put < 0 ? errno : EIO;
        }
        start += put;
    }
    return 0;
}

/* What goes beyond the old end is written first, so a full disk leaves the file as it was. */
static int copy_over(int from, off_t size, int to, bool *is_spoilt)
{
    const off_t old_size = lseek(to, 0, SEEK_END);
    int code = old_size < 0 ? errno : copy_range(from, old_size, size, to);
    if (code != 0) {
        *is_spoilt = old_size >= 0 && ftruncate(to, old_size) != 0;
        return code;
    }
    code = lseek(to, 0, SEEK_SET) < 0 ? errno : copy_range(from, 0, MIN(size, old_size), to);
    if (code == 0 && (ftruncate(to, size) != 0 || fsync(to) != 0)) {
        code = errno;
    }
    *is_spoilt = code != 0;
    return code;
}

/* While the file is half old and half new, a whole copy stands beside it for the user to find. */
static bool overwrite(const NewFile *file, off_t size, Error *error)
{
    const int target = open(file->path, O_WRONLY | O_CLOEXEC);
    if (target < 0) {
        return cannot_write(file->path, errno, error);
    }
    char spare[PATH_SIZE + sizeof SPARE_ENDING];
    text_format(spare, sizeof spare, "%s" SPARE_ENDING, file->path);
    const bool has_spare = link(file->temporary_path, spare) == 0;
    bool is_spoilt = false;
    const int code = copy_over(fileno(file->stream), size, target, &is_spoilt);
    close(target);
    if (has_spare && is_spoilt) {
        return FAIL(error, "%s: cannot write it: %s; its new content is in %s", file->path,
                    strerror(code), spare);
    }
    if (has_spare) {
        unlink(spare);
    }
    return code == 0 || cannot_write(file->path, code, error);
}

/* Only then does the new name outlast a power cut. Some file systems cannot do it. */
static void sync_folder_of(const char *path)
{
    char folder[PATH_SIZE];
    const int descriptor = open(path_folder(path, folder), O_RDONLY | O_CLOEXEC);
    if (descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
}

static bool put_in_place(NewFile *file, Error *error)
{
    const int content = fileno(file->stream);
    struct stat status;
    if (fflush(file->stream) != 0 || ferror(file->stream) || fstat(content, &status) != 0 ||
        (file->temporary_path[0] && fsync(content) != 0)) {
        return cannot_write(file->path, errno ? errno : EIO, error);
    }
    if (file->way == NEW_FILE_CONTINUES) {
        fflush(stdout);
        const int code = copy_range(content, 0, status.st_size, file->inherited);
        return code == 0 || cannot_write(file->path, code, error);
    }
    if (file->way == NEW_FILE_RENAMES) {
        if (rename(file->temporary_path, file->path) == 0) {
            file->temporary_path[0] = '\0';
            sync_folder_of(file->path);
            return true;
        }
        /* A file that is mounted by itself, as into a container, cannot be replaced. */
        if (errno != EBUSY) {
            return cannot_write(file->path, errno, error);
        }
    }
    return overwrite(file, status.st_size, error);
}

bool new_file_commit(NewFile *file, Error *error)
{
    const bool ok = put_in_place(file, error);
    new_file_discard(file);
    return ok;
}

void new_file_discard(NewFile *file)
{
    if (file->stream) {
        remove_temporary(file);
        fclose(file->stream);
        file->stream = NULL;
    }
}
