#ifndef KIMLAB_HOST_WINDOWS_NODE_H
#define KIMLAB_HOST_WINDOWS_NODE_H

#include "host/system.h"
#include "host/windows/win32.h"

/* As much of a status as a folder's listing tells. */
NodeStatus node_status(DWORD attributes, FILETIME written, DWORD size_high, DWORD size_low);

#endif
