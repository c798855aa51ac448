/* What dropping a file on the window does. */
#ifndef KIMLAB_LAB_FILES_OPEN_H
#define KIMLAB_LAB_FILES_OPEN_H

#include "lab/call.h"

bool open_file(const Call *call, const char *path);

#endif
