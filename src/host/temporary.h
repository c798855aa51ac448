/* The hidden files, named like .kimlab-1234-0.tmp, that hold a file while it is being written. */
#ifndef KIMLAB_HOST_TEMPORARY_H
#define KIMLAB_HOST_TEMPORARY_H

#include "host/file.h"

/* Creates one in the folder of the file `beside`. Returns its descriptor, or -1 with errno set. */
int temporary_create(const char *beside, char path[PATH_SIZE]);

/* Removes those that a killed kimlab has left in the folder. */
void temporary_sweep(const char *folder);

#endif
