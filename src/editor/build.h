/* Builds a source as the editor has it, saved or not. */
#ifndef KIMLAB_EDITOR_BUILD_H
#define KIMLAB_EDITOR_BUILD_H

#include "files/assemble.h"
#include "script/call.h"

/* `layout` is room for a path, and must last as long as the result. */
AssembleHow build_how(const Call *call, const char *path, char layout[PATH_SIZE]);

#endif
