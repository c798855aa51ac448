#include "host/path.h"

#include <string.h>

#include "base/text.h"

const char *path_find_separator(const char *path)
{
    for (; *path; path++) {
        if (path_is_separator(*path)) {
            return path;
        }
    }
    return NULL;
}

const char *path_name(const char *path)
{
    path += path_root_length(path);
    for (const char *separator; (separator = path_find_separator(path));) {
        path = separator + 1;
    }
    return path;
}

const char *path_folder(const char *path, char folder[PATH_SIZE])
{
    text_format(folder, PATH_SIZE, "%.*s.", (int)(path_name(path) - path), path);
    return folder;
}

bool path_resolve(char resolved[PATH_SIZE], const char *beside, const char *path, Error *error)
{
    const size_t folder_length =
        path_root_length(path) > 0 ? 0 : (size_t)(path_name(beside) - beside);
    if (folder_length + strlen(path) >= PATH_SIZE) {
        return FAIL(error, "%.60s...: the path is too long", path);
    }
    text_format(resolved, PATH_SIZE, "%.*s%s", (int)folder_length, beside, path);
    return true;
}
