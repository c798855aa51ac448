#include "host/folder.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/text.h"
#include "host/system.h"

int system_make_folder(const char *path)
{
    return mkdir(path, 0700) == 0 ? 0 : errno;
}

int system_list_folder(const char *path, NodeVisitor *visit, void *context)
{
    DIR *folder = opendir(path);
    if (!folder) {
        return errno;
    }
    for (const struct dirent *entry; (entry = readdir(folder));) {
        char inside[PATH_SIZE + sizeof entry->d_name];
        text_format(inside, sizeof inside, "%s/%s", path, entry->d_name);
        NodeStatus status;
        if (system_status(inside, &status) == 0 && !visit(context, entry->d_name, &status)) {
            break;
        }
    }
    closedir(folder);
    return 0;
}

bool folder_absolute(const char *path, char absolute[PATH_SIZE], Error *error)
{
    return realpath(path, absolute) || FAIL(error, "%s: cannot find it: %s", path, strerror(errno));
}
