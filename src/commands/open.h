/* What dropping a file on the window does. */
#ifndef KIMLAB_COMMANDS_OPEN_H
#define KIMLAB_COMMANDS_OPEN_H

#include "script/call.h"

bool open_file(const Call *call, const char *path);

#endif
