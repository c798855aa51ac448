/* Builds a C program with the installed cc65, and the start-up and library of programs/c/. */
#ifndef KIMLAB_FILES_C_BUILD_H
#define KIMLAB_FILES_C_BUILD_H

#include "files/assembly.h"

/* By extension. */
bool c_build_is_source(const char *path);

/* The program starts at its lowest byte. Clear the assembly even on failure. */
bool c_build(const char *path, const AssembleHow *how, Assembly *assembly, Error *error);

#endif
