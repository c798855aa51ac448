/* What `snapshot load` and `open` share. */
#ifndef KIMLAB_COMMANDS_SNAPSHOTS_H
#define KIMLAB_COMMANDS_SNAPSHOTS_H

#include "host/host_file.h"
#include "script/call.h"

/* Asks first, if work would be lost. */
bool snapshots_load(const Call *call, const HostFile *file);

#endif
