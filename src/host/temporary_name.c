#include "host/temporary_name.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"

#define PREFIX ".kimlab-"
#define NAME_FORMAT PREFIX "%ld-%ld.tmp"

enum { NAME_SIZE = 64 };

bool temporary_name(const char *beside, int32_t process, int attempt, char path[PATH_SIZE])
{
    const int folder_length = (int)(path_name(beside) - beside);
    text_format(path, PATH_SIZE, "%.*s" NAME_FORMAT, folder_length, beside, (long)process,
                (long)attempt);
    return folder_length + NAME_SIZE <= PATH_SIZE;
}

int32_t temporary_name_maker(const char *name)
{
    if (strncmp(name, PREFIX, strlen(PREFIX)) != 0) {
        return 0;
    }
    char *rest = NULL;
    const long process = strtol(name + strlen(PREFIX), &rest, 10);
    char expected[NAME_SIZE];
    text_format(expected, sizeof expected, NAME_FORMAT, process,
                *rest == '-' ? strtol(rest + 1, NULL, 10) : 0);
    return process > 0 && process == (int32_t)process && strcmp(name, expected) == 0
               ? (int32_t)process
               : 0;
}
