/* A private temporary folder, for the files that a helper program needs and makes. */
#ifndef KIMLAB_HOST_SCRATCH_H
#define KIMLAB_HOST_SCRATCH_H

#include "host/file.h"

typedef struct {
    char folder[PATH_SIZE / 2];
} Scratch;

bool scratch_create(Scratch *scratch, Error *error);

/* Fills in and returns `path`. */
const char *scratch_path(const Scratch *scratch, const char *name, char path[PATH_SIZE]);

/* With the files in it. */
void scratch_remove(const Scratch *scratch);

#endif
