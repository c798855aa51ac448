/* Files that the simulated machine names, and that it changes in place as it would a disk's. */
#ifndef KIMLAB_HOST_CONFINED_H
#define KIMLAB_HOST_CONFINED_H

#include <stdio.h>

typedef enum {
    CONFINED_READ,
    CONFINED_UPDATE,
    CONFINED_REPLACE, /* Creates the file, or empties it. */
} ConfinedMode;

/* NULL unless the last part of `path` is an ordinary file and no symbolic link. To be written, the
 * file must also have no other name. Close it with fclose. */
FILE *confined_open(const char *path, ConfinedMode mode);

#endif
