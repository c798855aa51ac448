#include "host/scratch.h"

#include "base/text.h"

const char *scratch_path(const Scratch *scratch, const char *name, char path[PATH_SIZE])
{
    text_format(path, PATH_SIZE, "%s/%s", scratch->folder, name);
    return path;
}
