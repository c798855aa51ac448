/* The names of the files of host/temporary.h, which are alike on every system. */
#ifndef KIMLAB_HOST_TEMPORARY_NAME_H
#define KIMLAB_HOST_TEMPORARY_NAME_H

#include <stdint.h>

#include "host/path.h"

enum { TEMPORARY_NAME_TRIES = 100 };

/* In the folder of the file `beside`. False if the path would be too long. */
bool temporary_name(const char *beside, int32_t process, int attempt, char path[PATH_SIZE]);

/* The process that made a file of this name, or 0 if the name is none of ours. */
int32_t temporary_name_maker(const char *name);

#endif
