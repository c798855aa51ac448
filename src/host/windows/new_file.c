/* NewFile, of host/file.h: the content is made whole first, and only then put in its place. */
#include <errno.h>
#include <io.h>
#include <string.h>

#include "base/text.h"
#include "host/clock.h"
#include "host/file.h"
#include "host/streams.h"
#include "host/temporary.h"
#include "host/windows/win32.h"

#define OLD_ENDING ".kimlab-old"

/* Virus scanners and the search indexer hold a file for a moment after it has been written. */
#define PATIENCE_S 1.0
#define RETRY_S 0.02

static bool cannot_write(const char *path, const char *reason, Error *error)
{
    return FAIL(error, "%s: cannot write it: %s", path, reason);
}

static bool open_beside(NewFile *file, const char *beside, const char *name, Error *error)
{
    char folder[PATH_SIZE];
    temporary_sweep(path_folder(beside, folder));
    const int descriptor = temporary_create(beside, file->temporary_path);
    if (descriptor < 0) {
        return cannot_write(name, strerror(errno), error);
    }
    file->stream = _fdopen(descriptor, "w+b");
    if (!file->stream) {
        cannot_write(name, strerror(errno), error);
        _close(descriptor);
        file_remove(file->temporary_path);
    }
    return file->stream != NULL;
}

static bool may_replace(const char *path, Error *error)
{
    const Wide wide = win32_path(path);
    if (win32_is_device(&wide)) {
        return cannot_write(path, "it is not an ordinary file", error);
    }
    /* After a colon would come the name of a hidden stream within the file. */
    if (!wide.text[0] || strpbrk(path_name(path), "<>:\"|?*")) {
        return cannot_write(path, win32_reason(ERROR_INVALID_NAME).text, error);
    }
    const DWORD attributes = GetFileAttributesW(wide.text);
    if (attributes == INVALID_FILE_ATTRIBUTES) {
        return true;
    }
    if (attributes & FILE_ATTRIBUTE_DIRECTORY) {
        return cannot_write(path, "it is not an ordinary file", error);
    }
    return !(attributes & FILE_ATTRIBUTE_READONLY) || cannot_write(path, strerror(EACCES), error);
}

bool new_file_open(NewFile *file, const char *path, Error *error)
{
    file->stream = NULL;
    if (strlen(path) + sizeof OLD_ENDING > PATH_SIZE) {
        return cannot_write(path_name(path), strerror(ENAMETOOLONG), error);
    }
    file->inherited = streams_find(path);
    if (file->inherited != STREAM_NONE) {
        file->way = NEW_FILE_CONTINUES;
        text_copy(file->path, sizeof file->path, path);
        Wide wide = {{0}};
        char folder[PATH_SIZE];
        GetTempPathW(PATH_SIZE, wide.text);
        win32_narrow_path(wide.text, folder);
        return open_beside(file, folder, path, error);
    }
    file->way = NEW_FILE_RENAMES;
    return may_replace(path, error) &&
           (path_follow_links(path, file->path) ||
            cannot_write(path, "it is a link that leads nowhere", error)) &&
           open_beside(file, file->path, path, error);
}

static bool continue_stream(const NewFile *file, Error *error)
{
    fflush(stdout);
    rewind(file->stream);
    char chunk[16384];
    for (size_t got; (got = fread(chunk, 1, sizeof chunk, file->stream)) > 0;) {
        if (_write(file->inherited, chunk, (unsigned)got) != (int)got) {
            return cannot_write(file->path, strerror(errno), error);
        }
    }
    return !ferror(file->stream) || cannot_write(file->path, strerror(EIO), error);
}

/* ReplaceFile keeps the old file's permissions, and works while that is being read. It takes two
 * steps, and between them the old content has a name under which the user would find it. Moving
 * serves for a new file, and on drives that cannot do more. Returns 0 or the reason. */
static DWORD replace(const NewFile *file)
{
    char old_name[PATH_SIZE + sizeof OLD_ENDING];
    text_format(old_name, sizeof old_name, "%s" OLD_ENDING, file->path);
    const Wide target = win32_path(file->path);
    const Wide fresh = win32_path(file->temporary_path);
    const Wide old = win32_path(old_name);
    if (ReplaceFileW(target.text, fresh.text, old.text, REPLACEFILE_IGNORE_MERGE_ERRORS, NULL,
                     NULL)) {
        DeleteFileW(old.text);
        return 0;
    }
    const DWORD code = GetLastError();
    if (code == ERROR_UNABLE_TO_MOVE_REPLACEMENT_2) {
        MoveFileExW(old.text, target.text, 0);
    }
    if (MoveFileExW(fresh.text, target.text, MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH)) {
        return 0;
    }
    return code == ERROR_SHARING_VIOLATION ? code : GetLastError();
}

static bool put_in_place(NewFile *file, Error *error)
{
    if (fflush(file->stream) != 0 || ferror(file->stream) || _commit(_fileno(file->stream)) != 0) {
        return cannot_write(file->path, strerror(errno ? errno : EIO), error);
    }
    if (file->way == NEW_FILE_CONTINUES) {
        return continue_stream(file, error);
    }
    fclose(file->stream);
    file->stream = NULL;
    const double until_s = host_seconds() + PATIENCE_S;
    DWORD code;
    while ((code = replace(file)) != 0 && win32_errno(code) == EACCES && host_seconds() < until_s) {
        host_sleep(RETRY_S);
    }
    if (code != 0) {
        file_remove(file->temporary_path);
    }
    return code == 0 || cannot_write(file->path, win32_reason(code).text, error);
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
        fclose(file->stream);
        file->stream = NULL;
        file_remove(file->temporary_path);
    }
}
