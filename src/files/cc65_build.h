/* Builds a source with the installed ca65 and ld65, for what the built-in assembler lacks. */
#ifndef KIMLAB_FILES_CC65_BUILD_H
#define KIMLAB_FILES_CC65_BUILD_H

#include "assembler/options.h"
#include "base/progress.h"
#include "files/assembly.h"
#include "host/path.h"

/* Fills in NAME.cfg for NAME.s, and tells whether it exists. */
bool cc65_find_config(const char *source, char config[PATH_SIZE]);

/* ld65 writes to whatever files a configuration names, and opening a source must write none. */
bool cc65_check_config(const char *path, Error *error);

/* The tools take a leading '-' for an option, and '@' for a file of options. */
void cc65_name_file(const char *path, char name[PATH_SIZE]);

/* Fills in two arguments for each -D and -I, and returns how many that makes. */
size_t cc65_list_options(const AsmOptions *options, const char **arguments);

/* The start of the first line that reports one, or else of all the messages. */
const char *cc65_first_error(const char *messages);

bool cc65_build(const char *path, const AsmOptions *options, const Progress *progress,
                Assembly *assembly, Error *error);

#endif
