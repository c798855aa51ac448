/* Gives the selected machine the source lines of a program. */
#ifndef KIMLAB_FILES_SOURCE_LINES_H
#define KIMLAB_FILES_SOURCE_LINES_H

#include "assembler/result.h"
#include "host/host_file.h"
#include "lab/lab.h"

/* Adds to `map` from the --dbgfile of a build that has just run in the current folder. Files in
 * `skipped_folder` are left out. Once the bytes are placed, give it to lab_adopt_sources. */
void source_lines_from_build(const Buffer *debug_info, const char *skipped_folder, SourceMap *map);

/* The same from the built-in assembler. `read` gives the texts, as it gave them to that. */
void source_lines_from_assembler(const AsmResult *result, AsmReader *read, void *context,
                                 SourceMap *map);

/* By its extension. */
bool source_lines_is_debug_file(const char *path);

/* Takes the lines and the labels of a .dbg file: all of them, or on failure none. */
bool source_lines_read(Lab *lab, const HostFile *file, SourceOrigin origin, Error *error);

#endif
