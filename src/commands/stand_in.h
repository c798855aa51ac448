/* While `launch` sets up a library program's bench, the user's copy takes the place of one of its
 * binaries. */
#ifndef KIMLAB_COMMANDS_STAND_IN_H
#define KIMLAB_COMMANDS_STAND_IN_H

#include "files/assembly.h"

typedef struct StandIn {
    const char *binary;
    const char *path;
    const Assembly *assembly;
    bool is_installed;
} StandIn;

#endif
