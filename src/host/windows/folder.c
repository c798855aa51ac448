#include "host/folder.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "host/environment.h"
#include "host/windows/node.h"

int system_make_folder(const char *path)
{
    return CreateDirectoryW(win32_path(path).text, NULL) ? 0 : win32_errno(GetLastError());
}

/* Windows has no folder above the drives, so the top of each offers the others. */
static void list_other_drives(const char *path, NodeVisitor *visit, void *context)
{
    const DWORD drives = strlen(path) == strlen("C:/") && path[1] == ':' ? GetLogicalDrives() : 0;
    for (char name[] = "A:/"; name[0] <= 'Z'; name[0]++) {
        if (drives >> (name[0] - 'A') & 1 && name[0] != text_upper(path[0])) {
            visit(context, name, &(NodeStatus){.kind = NODE_FOLDER});
        }
    }
}

int system_list_folder(const char *path, NodeVisitor *visit, void *context)
{
    char pattern[PATH_SIZE];
    text_format(pattern, sizeof pattern, "%s/*", path);
    WIN32_FIND_DATAW found;
    HANDLE search = FindFirstFileW(win32_path(pattern).text, &found);
    /* The top of an empty drive has not even a dot. */
    if (search == INVALID_HANDLE_VALUE && GetLastError() != ERROR_FILE_NOT_FOUND) {
        return win32_errno(GetLastError());
    }
    list_other_drives(path, visit, context);
    if (search == INVALID_HANDLE_VALUE) {
        return 0;
    }
    bool goes_on = true;
    do {
        const NodeStatus status = node_status(found.dwFileAttributes, found.ftLastWriteTime,
                                              found.nFileSizeHigh, found.nFileSizeLow);
        char *name = win32_narrow(found.cFileName);
        /* Wine calls all names with a dot in front hidden. The visitors judge those. */
        goes_on = (found.dwFileAttributes & FILE_ATTRIBUTE_HIDDEN && name[0] != '.') ||
                  visit(context, name, &status);
        free(name);
    } while (goes_on && FindNextFileW(search, &found));
    FindClose(search);
    return 0;
}

/* Links stay, because following them turns a network drive's letter into its server's name. */
bool folder_absolute(const char *path, char absolute[PATH_SIZE], Error *error)
{
    NodeStatus status;
    const int code = system_status(path, &status);
    if (code != 0) {
        return FAIL(error, "%s: cannot find it: %s", path, strerror(code));
    }
    win32_narrow_path(win32_path(path).text, absolute);
    const size_t length = strlen(absolute);
    if (length > path_root_length(absolute) && path_is_separator(absolute[length - 1])) {
        absolute[length - 1] = '\0';
    }
    return true;
}

static const char *absolute_variable(const char *name)
{
    const char *value = host_variable(name);
    return value && path_root_length(value) > 0 ? value : NULL;
}

const char *folder_home(void)
{
    const char *home = absolute_variable("USERPROFILE");
    return home ? home : "/";
}

bool folder_user_file(UserFolder folder, const char *name, char path[PATH_SIZE], Error *error)
{
    (void)folder;
    const char *base = absolute_variable("APPDATA");
    if (!base) {
        return FAIL(error, "%s: there is no folder to keep it in; set APPDATA", name);
    }
    char own[PATH_SIZE];
    if (!folder_join(own, base, "kimlab", error)) {
        return false;
    }
    win32_narrow_path(win32_path(own).text, own);
    return folder_join(path, own, name, error);
}
