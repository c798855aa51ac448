#include "host/scratch.h"

#include <errno.h>
#include <string.h>

#include "base/text.h"
#include "host/system.h"
#include "host/windows/win32.h"

enum { NAME_TRIES = 100 };

/* The temporary folder is the user's own. Its path holds the user's name, in any alphabet. */
bool scratch_create(Scratch *scratch, Error *error)
{
    Wide wide = {{0}};
    GetTempPathW(PATH_SIZE, wide.text);
    win32_shorten(&wide);
    char parent[PATH_SIZE];
    win32_narrow_path(wide.text, parent);
    int code = EEXIST;
    for (int attempt = 0; attempt < NAME_TRIES && code == EEXIST; attempt++) {
        text_format(scratch->folder, sizeof scratch->folder, "%skimlab-%lu-%d", parent,
                    GetCurrentProcessId(), attempt);
        code = system_make_folder(scratch->folder);
    }
    return code == 0 ||
           FAIL(error, "cannot make a temporary folder in %s: %s", parent, strerror(code));
}

static bool remove_file(void *scratch, const char *name, const NodeStatus *status)
{
    char path[PATH_SIZE];
    if (status->kind == NODE_FILE) {
        file_remove(scratch_path(scratch, name, path));
    }
    return true;
}

void scratch_remove(const Scratch *scratch)
{
    system_list_folder(scratch->folder, remove_file, (void *)scratch);
    RemoveDirectoryW(win32_path(scratch->folder).text);
}
