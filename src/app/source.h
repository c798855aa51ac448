/* A source file as the input of `info` and `convert`. */
#ifndef KIMLAB_APP_SOURCE_H
#define KIMLAB_APP_SOURCE_H

#include "assembler/options.h"
#include "files/contents.h"

/* Shows the assembler's messages. NULL on failure. */
Contents *cli_assemble(const char *path, const AsmOptions *options, Error *error);

#endif
