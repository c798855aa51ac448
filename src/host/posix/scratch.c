#include "host/scratch.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/text.h"

bool scratch_create(Scratch *scratch, Error *error)
{
    const char *parent = getenv("TMPDIR");
    parent = parent && parent[0] == '/' ? parent : "/tmp";
    text_format(scratch->folder, sizeof scratch->folder, "%s/kimlab-XXXXXX", parent);
    return mkdtemp(scratch->folder) ||
           FAIL(error, "cannot make a temporary folder in %s: %s", parent, strerror(errno));
}

void scratch_remove(const Scratch *scratch)
{
    DIR *folder = opendir(scratch->folder);
    if (folder) {
        for (const struct dirent *entry; (entry = readdir(folder));) {
            unlinkat(dirfd(folder), entry->d_name, 0);
        }
        closedir(folder);
    }
    rmdir(scratch->folder);
}
