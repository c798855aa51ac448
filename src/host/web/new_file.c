/* NewFile, of host/file.h. The page's files lie in memory, and have no owners and no links. */
#include <errno.h>
#include <string.h>

#include "base/text.h"
#include "host/file.h"
#include "host/folder.h"
#include "host/web/browser.h"

static bool cannot_write(const char *path, Error *error)
{
    return FAIL(error, "%s: cannot write it: %s", path, strerror(errno));
}

bool new_file_open(NewFile *file, const char *path, Error *error)
{
    static unsigned opened_count;
    *file = (NewFile){.way = NEW_FILE_RENAMES};
    char folder[PATH_SIZE];
    errno = strlen(path) >= PATH_SIZE                   ? ENAMETOOLONG
            : folder_exists(path)                       ? EISDIR
            : !folder_exists(path_folder(path, folder)) ? ENOENT
                                                        : 0;
    if (errno == 0) {
        text_copy(file->path, sizeof file->path, path);
        text_format(file->temporary_path, sizeof file->temporary_path, "/tmp/.kimlab-%u.tmp",
                    opened_count++);
        file->stream = fopen(file->temporary_path, "w+b");
    }
    return file->stream || cannot_write(path, error);
}

bool new_file_commit(NewFile *file, Error *error)
{
    const bool ok = (fflush(file->stream) == 0 && !ferror(file->stream) &&
                     rename(file->temporary_path, file->path) == 0) ||
                    cannot_write(file->path, error);
    new_file_discard(file);
    if (ok) {
        browser_file_written(file->path);
    }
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
