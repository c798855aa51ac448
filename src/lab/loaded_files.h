/* The names of the user's files whose bytes are in memory. */
#ifndef KIMLAB_LAB_LOADED_FILES_H
#define KIMLAB_LAB_LOADED_FILES_H

#include "formats/image.h"
#include "sim/state.h"

enum { LOADED_FILES_KEPT = 8, LOADED_NAME_SIZE = 256 };

typedef struct {
    char name[LOADED_NAME_SIZE];
    uint16_t first, last;
    uint32_t byte_count;
} LoadedFile;

typedef struct {
    LoadedFile files[LOADED_FILES_KEPT]; /* The latest first. */
    size_t count;
} LoadedFiles;

/* Forgets an earlier load of the same name, and any that the image covers from end to end. */
void loaded_files_add(LoadedFiles *loaded, const char *path, const Image *image);

void loaded_files_state(LoadedFiles *loaded, State *state);

#endif
