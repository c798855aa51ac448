/* Builds a source with the installed ca65 and ld65, for what the built-in assembler lacks. */
#ifndef KIMLAB_FILES_CC65_BUILD_H
#define KIMLAB_FILES_CC65_BUILD_H

#include "assembler/options.h"
#include "base/progress.h"
#include "files/assembly.h"
#include "host/path.h"

/* Fills in NAME.cfg for NAME.s, and tells whether it exists. */
bool cc65_find_config(const char *source, char config[PATH_SIZE]);

bool cc65_build(const char *path, const AsmOptions *options, const Progress *progress,
                Assembly *assembly, Error *error);

#endif
